#include "ui/desktop/features/admin/warehouse_watcher.h"

#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/wording/wording.h"

#include <utility>

namespace allot::desktop {

namespace {

using namespace std::chrono_literals;
using Kind = StorageError::Kind;

/// How often to check for changes. A check needs no round trip to the server, and the interval
/// limits a busy warehouse to four refreshes a second.
constexpr auto usualPause = 250ms;
constexpr auto pauseAfterFailure = 1500ms;

Permission permissionOf(Role role) {
    if (role == Role::Viewer)
        return Permission::Viewer;
    return role == Role::Clerk ? Permission::Clerk : Permission::Manager;
}

} // namespace

WarehouseWatcher::WarehouseWatcher(Shell &shell) : QObject(shell.window()), m_shell(shell) {
    m_pause.setSingleShot(true);
    connect(&m_pause, &QTimer::timeout, this, &WarehouseWatcher::look);
    const Backend *backend = &shell.backend();
    connect(backend, &Backend::opened, this, &WarehouseWatcher::startAfresh);
    connect(backend, &Backend::closed, this, &WarehouseWatcher::startAfresh);
}

void WarehouseWatcher::forbidChanges() {
    m_isDamaged = true;
    m_shell.setPermission(Permission::Viewer);
}

void WarehouseWatcher::startAfresh() {
    m_pause.stop();
    m_looking.cancel();
    m_role = Role::Manager;
    m_shownFailure.clear();
    m_isDamaged = false;
    m_shell.hideBanner("outageBanner");
    m_shell.hideBanner("roleBanner");
    if (m_shell.backend().database())
        look();
}

void WarehouseWatcher::look() {
    m_looking = m_shell.backend().run(
        JobQueue::Watching, this,
        [mustAsk = !m_shownFailure.isEmpty() || !m_role](JobContext &context) {
            Administration &administration = context.database.administration();
            return administration.hasChanged() || mustAsk ? std::optional(administration.role())
                                                          : std::nullopt;
        },
        [this](const Result<std::optional<Role>> &news) { hear(news); });
}

void WarehouseWatcher::hear(const Result<std::optional<Role>> &news) {
    m_pause.start(news ? usualPause : pauseAfterFailure);
    if (!news)
        return hearOfFailure(news.error());
    if (!std::exchange(m_shownFailure, {}).isEmpty()) {
        m_shell.hideBanner("outageBanner");
        m_shell.showResult({tr("The connection is back."), Tone::Good});
    }
    if (*news) {
        showRole(*news);
        refreshScreens();
    }
}

void WarehouseWatcher::hearOfFailure(const Error &error) {
    const auto *failure = std::get_if<StorageError>(&error);
    const Kind kind = failure ? failure->kind() : Kind::Other;
    if (kind == Kind::NoRole)
        return showRole(std::nullopt);
    if (m_isDamaged || kind == Kind::Damaged || kind == Kind::Busy)
        return;
    const bool isOutage = kind == Kind::ConnectionLost || kind == Kind::Unreachable;
    const QString text =
        isOutage ? tr("The connection to the server is lost, so what you see may be out "
                      "of date. Allot is reconnecting; nothing that you have typed is lost.")
                 : wording::describe(error);
    if (std::exchange(m_shownFailure, text) != text)
        m_shell.showBanner("outageBanner", {text, Tone::Warning});
}

void WarehouseWatcher::showRole(std::optional<Role> role) {
    if (std::exchange(m_role, role) == role || m_isDamaged)
        return;
    m_shell.setPermission(role ? permissionOf(*role) : Permission::Anyone);
    Message message;
    if (!role) {
        message = {tr("Your role in this warehouse has been taken away. Ask a manager for one."),
                   Tone::Bad};
    } else if (role == Role::Viewer) {
        message.text = m_shell.backend().database()->address.isServer()
                           ? tr("You are a viewer here: you see everything, and change nothing.")
                           : tr("This warehouse's file is read-only, so nothing can be changed.");
        message.closable = true;
    }
    m_shell.showBanner("roleBanner", message);
}

void WarehouseWatcher::refreshScreens() {
    // A new refresh cancels the last one, so the next waits until the screens have been read.
    if (m_waitingForScreens.isPending())
        return;
    m_waitingForScreens = m_shell.backend().run(
        JobQueue::Reads, this, [](JobContext &) {},
        [this](const Result<> &) { emit m_shell.backend().changed(); });
}

} // namespace allot::desktop

#include "ui/desktop/features/admin/warehouse_chooser.h"

#include "app/admin/server_url.h"
#include "app/ports/administration.h"
#include "ui/desktop/features/admin/connect_dialog.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/backend/preferences.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/wording/administration.h"
#include "ui/wording/wording.h"

#include <QDir>
#include <QMenu>

#include <utility>

namespace allot::desktop {

namespace {

constexpr auto recentKey = "warehouse/recent";
constexpr auto usualKey = "warehouse/usual";
constexpr qsizetype mostRecent = 8;

/// The location as the settings keep it, without a password. Empty if it is an unreadable URL.
QString savedForm(const DatabaseAddress &address) {
    const QString location = wording::text(withoutSecrets(address.location).value_or(""));
    return address.isServer() ? location : QDir::cleanPath(QDir().absoluteFilePath(location));
}

} // namespace

WarehouseChooser::WarehouseChooser(Shell &shell)
    : QObject(shell.window()), m_shell(shell), m_recentMenu(new QMenu(shell.window())) {
    m_recentMenu->setObjectName("recentMenu");
    shell.openWarehouse = [this](const std::optional<DatabaseAddress> &named) {
        openAtStart(named);
    };
    connect(&shell.backend(), &Backend::opened, this, &WarehouseChooser::noteOpened);
    connect(&shell.backend(), &Backend::openFailed, this, &WarehouseChooser::noteFailure);
    addActions();
    listRecent();
}

QStringList WarehouseChooser::fileFilters() {
    return {tr("Allot warehouses (*.db)"), tr("All files (*)")};
}

void WarehouseChooser::addActions() {
    const auto add = [this](ActionSpec spec, std::function<void()> run) {
        spec.needs = Permission::Anyone;
        spec.menu = Menu::File;
        return m_shell.addAction(spec, std::move(run));
    };
    const auto askForFile = [this](const FileRequest &request, OpenMode mode) {
        m_shell.chooseFile(request, this, [this, mode](const QString &path) {
            choose({path.toStdString()}, mode);
        });
    };
    add({.name = "newDatabase", .text = tr("&New warehouse…"), .icon = "database", .position = 100},
        [=] {
            askForFile({tr("New warehouse"), fileFilters(), tr("warehouse.db")},
                       OpenMode::CreateIfMissing);
        });
    add({.name = "openDatabase",
         .text = tr("&Open warehouse…"),
         .icon = "folder-open",
         .shortcut = QKeySequence::Open,
         .position = 110},
        [=] {
            askForFile({tr("Open a warehouse"), fileFilters()}, OpenMode::Existing);
        });
    m_recentAction = add({.name = "recentDatabases", .text = tr("Open &recent"), .position = 120},
                         [this] { m_recentMenu->popup(m_shell.window()->geometry().center()); });
    m_recentAction->setMenu(m_recentMenu);
    add({.name = "connectDatabase",
         .text = tr("&Connect to a server…"),
         .icon = "server",
         .position = 130},
        [this] { askForServer(); });
}

void WarehouseChooser::choose(const DatabaseAddress &address, OpenMode mode) {
    m_chosen = address.location;
    m_shell.backend().open(address, mode);
}

void WarehouseChooser::openAtStart(const std::optional<DatabaseAddress> &named) {
    const std::string usual = m_shell.preferences().value(usualKey).toString().toStdString();
    if (named || usual.empty() || usual == m_shell.defaultAddress().location)
        m_shell.backend().open(named.value_or(m_shell.defaultAddress()), OpenMode::CreateIfMissing);
    else // A missing file is not created: its disk may only be unplugged.
        m_shell.backend().open({usual}, OpenMode::Existing);
}

void WarehouseChooser::askForServer(const std::optional<DatabaseAddress> &address,
                                    const std::optional<Error> &failure) {
    std::vector<ServerUrl> servers;
    for (const QString &location : recent()) {
        if (auto url = ServerUrl::parse(location.toStdString()))
            servers.push_back(std::move(*url));
    }
    auto *dialog = new ConnectDialog(m_shell, std::move(servers));
    if (const auto url = address ? ServerUrl::parse(address->location) : std::nullopt)
        dialog->fill(*url);
    if (failure)
        dialog->showFailure(*failure);
    connect(dialog, &QDialog::accepted, this, [this] {
        m_shell.preferences().setValue(usualKey, savedForm(m_shell.backend().database()->address));
    });
    dialog->open();
}

void WarehouseChooser::noteOpened() {
    const DatabaseAddress &address = m_shell.backend().database()->address;
    m_shell.hideBanner("shareBanner");
    if (!address.isServer())
        warnOfNetworkShare(address.location);

    const QString saved = savedForm(address);
    if (saved.isEmpty() || address.location == m_shell.sampleAddress().location)
        return;
    QStringList locations = recent();
    locations.removeAll(saved);
    locations.prepend(saved);
    m_shell.preferences().setValue(recentKey, locations.mid(0, mostRecent));
    if (std::exchange(m_chosen, {}) == address.location)
        m_shell.preferences().setValue(usualKey, saved);
    listRecent();
}

void WarehouseChooser::noteFailure(const DatabaseAddress &address, const Error &error) {
    if (address.isServer())
        askForServer(address, error);
}

void WarehouseChooser::warnOfNetworkShare(const std::string &file) {
    m_shell.backend().runOffThread(
        this,
        [file, files = m_shell.backend().services().warehouseFiles](const Progress &) {
            return files->isOnNetworkShare(file);
        },
        [this, file](const Result<bool> &isShared) {
            const ConnectedDatabase *open = m_shell.backend().database();
            if (!isShared.value_or(false) || !open || open->address.location != file)
                return;
            m_shell.showBanner("shareBanner", {wording::networkShareWarning(wording::text(file)),
                                               Tone::Warning,
                                               {{"shareConnectButton", tr("Connect to a server…"),
                                                 [this] { askForServer(); }}},
                                               true});
        });
}

void WarehouseChooser::listRecent() {
    m_recentMenu->clear();
    for (const QString &location : recent()) {
        const DatabaseAddress address{location.toStdString()};
        QString title = address.isServer() ? location : QDir::toNativeSeparators(location);
        m_recentMenu->addAction(title.replace(u'&', "&&"), this,
                                [this, address] { choose(address); });
    }
    m_recentAction->setAvailable(!m_recentMenu->isEmpty());
}

QStringList WarehouseChooser::recent() const {
    return m_shell.preferences().value(recentKey).toStringList();
}

} // namespace allot::desktop

#include "ui/desktop/features/importing/folder_watcher.h"

#include "app/importing/watching/folder_watch.h"
#include "app/message_bus.h"
#include "app/ports/clock.h"
#include "ui/desktop/features/importing/watch_dialog.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/backend/preferences.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/wording/importing.h"
#include "ui/wording/wording.h"

namespace allot::desktop {
namespace {

struct Looked {
    FolderWatch::Look look;
    QString lastResult;
};

} // namespace

FolderWatcher::FolderWatcher(Shell &shell) : QObject(&shell), m_shell(shell) {
    m_timer.setInterval(FolderWatch::settlingTime);
    connect(&m_timer, &QTimer::timeout, this, &FolderWatcher::look);
    connect(&shell.backend(), &Backend::opened, this, &FolderWatcher::restart);
    connect(&shell.backend(), &Backend::closed, this, &FolderWatcher::restart);
}

void FolderWatcher::askForFolder() {
    const QVariantList chosen = m_shell.preferences().value(preferenceKey()).toList();
    auto *dialog =
        new WatchDialog(m_shell.window(), chosen.value(0).toString(), chosen.value(1).toBool());
    connect(dialog, &WatchDialog::chosen, this,
            [this, key = preferenceKey()](const QString &folder, bool createsProducts) {
                m_shell.preferences().setValue(key, QVariantList{folder, createsProducts});
                m_shell.showResult({folder.isEmpty() ? tr("No folder is watched.")
                                                     : tr("Watching %1.").arg(folder)});
                restart();
            });
    dialog->open();
}

QString FolderWatcher::preferenceKey() const {
    return "watchedFolders/" +
           m_shell.backend().database()->displayName.toUtf8().toPercentEncoding();
}

void FolderWatcher::restart() {
    m_looking.stop();
    m_timer.stop();
    m_watch.reset();
    m_shell.hideBanner("watch");
    const QVariantList chosen = m_shell.backend().database()
                                    ? m_shell.preferences().value(preferenceKey()).toList()
                                    : QVariantList{};
    if (chosen.value(0).toString().isEmpty())
        return;
    const Services &services = m_shell.backend().services();
    m_watch = std::make_shared<FolderWatch>(
        services.openWatchedFolder(chosen[0].toString().toStdString()), services.files,
        chosen.value(1).toBool());
    m_timer.start();
    look();
}

void FolderWatcher::look() {
    if (m_looking.isPending() || m_shell.permission() < Permission::Clerk)
        return;
    const auto job = [watch = m_watch,
                      clock = m_shell.backend().services().clock](JobContext &context) {
        Looked looked;
        const FolderWatch::Desk desk{context.database, context.calendar,
                                     [&](const Command &command, const SendOptions &options) {
                                         return context.bus.send(command, options);
                                     },
                                     [&](const WatchedImport &result) {
                                         const QString text = wording::describe(result);
                                         looked.lastResult =
                                             wording::text(result.file.name) + ": " + text;
                                         return text.toStdString();
                                     },
                                     context.progress};
        looked.look = watch->look(desk, clock->now());
        return looked;
    };
    m_looking = m_shell.backend().run(
        JobQueue::Commands, this, job, [this, watch = m_watch](const Result<Looked> &looked) {
            if (looked && looked->look.changedAttention)
                emit m_shell.backend().changed();
            if (watch != m_watch)
                return;
            if (!looked)
                return m_shell.showBanner(
                    "watch",
                    {tr("The watched folder is waiting. %1").arg(wording::describe(looked.error())),
                     Tone::Warning});
            m_shell.hideBanner("watch");
            if (looked->look.failed > 0)
                m_shell.showResult({tr("%Ln file(s) could not be imported: see Attention.", nullptr,
                                       looked->look.failed),
                                    Tone::Warning});
            else if (!looked->lastResult.isEmpty())
                m_shell.showResult({looked->lastResult, Tone::Good});
        });
}

} // namespace allot::desktop

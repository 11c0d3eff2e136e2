#include "ui/desktop/features/admin/backups.h"

#include "ui/desktop/features/admin/warehouse_chooser.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/wording/administration.h"
#include "ui/wording/wording.h"

#include <QTimer>

#include <utility>

namespace allot::desktop {

namespace {

using namespace std::chrono_literals;
using Kind = StorageError::Kind;

/// The daily backup waits until the screens have loaded. It is then checked at intervals, so that a
/// window left open overnight also gets one.
constexpr auto firstDailyCheck = 10s;
constexpr auto laterDailyChecks = 10min;

bool is(const Error &error, Kind kind) {
    const auto *failure = std::get_if<StorageError>(&error);
    return failure && failure->kind() == kind;
}

} // namespace

Backups::Backups(Shell &shell, WarehouseChooser &chooser)
    : QObject(shell.window()), m_shell(shell), m_chooser(chooser), m_dailyTimer(new QTimer(this)) {
    m_dailyTimer->setObjectName("dailyBackupTimer");
    connect(m_dailyTimer, &QTimer::timeout, this, &Backups::backUpDaily);
    const Backend *backend = &shell.backend();
    connect(backend, &Backend::opened, this, &Backups::startAfresh);
    connect(backend, &Backend::closed, this, &Backups::startAfresh);
    connect(backend, &Backend::storageFailed, this, &Backups::noteFailure);
    // With its first bytes overwritten, a warehouse looks like any other program's file.
    connect(backend, &Backend::openFailed, this,
            [this](const DatabaseAddress &address, const Error &error) {
                if (!address.isServer() && (is(error, Kind::Damaged) || is(error, Kind::Foreign) ||
                                            is(error, Kind::Missing)))
                    offerNewestBackup(address.location);
            });

    shell.addAction(
        {.name = "backUp",
         .text = tr("&Back up…"),
         .icon = "database-backup",
         .needs = Permission::Viewer,
         .menu = Menu::File,
         .position = 400},
        [this] {
            const QString name =
                tr("allot-backup-%1.db").arg(wording::text(toIso(m_shell.backend().today())));
            m_shell.chooseFile({tr("Back up the warehouse"), WarehouseChooser::fileFilters(), name},
                               this, [this](const QString &file) { backUp(file); });
        });
    shell.addAction({.name = "restore",
                     .text = tr("Res&tore a backup…"),
                     .icon = "rotate-ccw",
                     .needs = Permission::Anyone,
                     .menu = Menu::File,
                     .position = 410},
                    [this] {
                        m_shell.chooseFile(
                            {tr("Restore a backup"), WarehouseChooser::fileFilters()}, this,
                            [this](const QString &file) { restore(file); });
                    });
}

void Backups::startAfresh() {
    for (const char *banner : {"backupBanner", "dailyBackupBanner", "damageBanner"})
        m_shell.hideBanner(banner);
    if (std::exchange(m_isBackingUp, false)) {
        m_shell.showBanner("backupBanner",
                           {tr("The backup was stopped, because its warehouse was closed."),
                            Tone::Warning,
                            {},
                            true});
    }
    if (!m_restored.isEmpty())
        m_shell.showResult({std::exchange(m_restored, {}), Tone::Good});
    m_isDamaged = false;
    m_dailyTimer->stop();
    const ConnectedDatabase *open = m_shell.backend().database();
    if (open && !open->address.isServer() &&
        open->address.location != m_shell.sampleAddress().location)
        m_dailyTimer->start(firstDailyCheck);
}

void Backups::backUp(const QString &file, Replace replace) {
    const Ticket job = m_shell.backend().run(
        JobQueue::LongJobs, this,
        [file = file.toStdString(), replace](JobContext &context) {
            return context.database.administration().backUp(file, context.progress, replace);
        },
        [this, file](const Result<AdminResult> &result) {
            m_isBackingUp = false;
            if (result && !*result && result->error().canBeOverruled())
                askWhetherToReplace(result->error());
            else if (conclude(result))
                m_shell.showResult({tr("Backed up to %1, and verified it.").arg(file), Tone::Good});
        });
    m_isBackingUp = true;
    follow(job, tr("Backing up… You can go on working."));
}

void Backups::askWhetherToReplace(const AdminRefusal &refusal) {
    const auto replace = [this, file = wording::text(refusal.subject)] {
        backUp(file, Replace::AnyWarehouse);
    };
    m_shell.showBanner("backupBanner", {wording::describe(refusal),
                                        Tone::Warning,
                                        {{"otherBackupNameButton", tr("Choose another name…"),
                                          [this] { m_shell.action("backUp")->trigger(); }},
                                         {"replaceBackupButton", tr("Replace it anyway"), replace}},
                                        true});
}

void Backups::backUpDaily() {
    m_dailyTimer->start(laterDailyChecks);
    if (m_daily.isPending() || m_shell.permission() < Permission::Clerk)
        return;
    m_daily = m_shell.backend().run(
        JobQueue::LongJobs, this,
        [](JobContext &context) {
            context.database.administration().backUpDaily(context.today, DailyBackup::Any);
        },
        [this](const Result<> &result) {
            if (result || is(result.error(), Kind::Damaged))
                return m_shell.hideBanner("dailyBackupBanner");
            m_shell.showBanner(
                "dailyBackupBanner",
                {tr("Today's backup could not be made. %1").arg(wording::describe(result.error())),
                 Tone::Warning,
                 {{"retryBackupButton", tr("Try again"), [this] { backUpDaily(); }}},
                 true});
        });
}

void Backups::restore(const QString &backup) {
    if (m_shell.permission() < Permission::Manager)
        return askWhereToRestore(backup);
    const Ticket job = m_shell.backend().run(
        JobQueue::Commands, this,
        [backup = backup.toStdString()](JobContext &context) {
            return context.database.administration().restore(backup, context.progress);
        },
        [this, backup](const Result<AdminResult> &result) {
            if (!result && is(result.error(), Kind::NotEmpty)) {
                m_shell.hideBanner("backupBanner");
                askWhereToRestore(backup);
            } else if (conclude(result, backup.toStdString())) {
                emit m_shell.backend().changed();
                m_shell.showResult({tr("Restored the warehouse from %1.").arg(backup), Tone::Good});
            }
        });
    follow(job, tr("Restoring…"));
}

void Backups::askWhereToRestore(const QString &backup) {
    const auto ask = [this, backup] {
        m_shell.chooseFile(
            {tr("Restore as a new warehouse"), WarehouseChooser::fileFilters(), tr("restored.db")},
            this, [this, backup](const QString &file) {
                restoreAs(backup.toStdString(), file.toStdString());
            });
    };
    if (!m_shell.backend().database())
        return ask();
    m_shell.showBanner("backupBanner",
                       {tr("A backup never replaces a warehouse that is in use. It can be restored "
                           "as a new one, or into an empty database on a server."),
                        Tone::Info,
                        {{"restoreAsButton", tr("Restore as a new warehouse…"), ask}},
                        true});
}

void Backups::restoreAs(const std::string &backup, const std::string &file) {
    const Ticket job = m_shell.backend().runOffThread(
        this,
        [backup, file, files = m_shell.backend().services().warehouseFiles](const Progress &) {
            return files->restoreAs(backup, file);
        },
        [this, backup, file](const Result<AdminResult> &result) {
            if (!conclude(result, backup))
                return;
            m_chooser.choose({file});
            m_restored = tr("Restored %1 as %2.").arg(wording::text(backup), wording::text(file));
        });
    follow(job, tr("Restoring…"), false);
}

void Backups::noteFailure(const StorageError &error) {
    const ConnectedDatabase *open = m_shell.backend().database();
    if (error.kind() != Kind::Damaged || !open ||
        wording::text(error.place()) != open->displayName || std::exchange(m_isDamaged, true))
        return;
    emit damageFound();
    m_shell.showBanner("damageBanner", {wording::describe(error), Tone::Bad});
    if (!open->address.isServer())
        offerNewestBackup(open->address.location);
}

void Backups::offerNewestBackup(const std::string &file) {
    m_shell.backend().runOffThread(
        this,
        [file, files = m_shell.backend().services().warehouseFiles](const Progress &) {
            return std::pair(files->newestBackupOf(file), files->unusedNameBeside(file));
        },
        [this, file](const Result<std::pair<std::optional<Backup>, std::string>> &found) {
            if (!found || !found->first)
                return;
            const auto restoreIt = [this, backup = found->first->file, name = found->second] {
                restoreAs(backup, name);
            };
            m_shell.showBanner("damageBanner",
                               {tr("%1 is damaged or missing. Its newest backup is from %2, and "
                                   "lacks whatever was entered after that. "
                                   "Restoring it makes a new file, and overwrites nothing.")
                                    .arg(wording::text(file), wording::text(found->first->day)),
                                Tone::Bad,
                                {{"restoreNewestButton", tr("Restore the backup"), restoreIt}}});
        });
}

void Backups::follow(const Ticket &job, const QString &text, bool canStop) {
    Message message{text};
    if (canStop)
        message.buttons.push_back({"stopBackupButton", tr("Stop"), [job] { job.stop(); }});
    m_shell.showBanner("backupBanner", message);
    job.onProgress([this](std::int64_t done, std::int64_t total) {
        if (done < total)
            m_shell.showResult(
                {tr("Copied %1 of %2 rows.").arg(wording::number(done), wording::number(total))});
    });
}

bool Backups::conclude(const Result<AdminResult> &result, const std::string &restored) {
    Message failure{.tone = Tone::Bad, .closable = true};
    if (!result) {
        const auto *error = std::get_if<StorageError>(&result.error());
        const bool blamesBackup = error && !restored.empty() && error->place() == restored;
        failure.text =
            blamesBackup ? wording::describeBadBackup(*error) : wording::describe(result.error());
        if (is(result.error(), Kind::Interrupted))
            failure.tone = Tone::Info;
    } else if (!*result) {
        failure.text = wording::describe(result->error());
    }
    m_shell.showResult({});
    m_shell.showBanner("backupBanner", failure);
    return failure.text.isEmpty();
}

} // namespace allot::desktop

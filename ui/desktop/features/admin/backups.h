#pragma once

#include "app/error.h"
#include "app/ports/administration.h"
#include "ui/desktop/framework/backend/ticket.h"

#include <QObject>

#include <string>

class QTimer;

namespace allot::desktop {

class Shell;
class WarehouseChooser;

/// Backs up and restores when the user asks, makes the daily backup, and offers the newest one in
/// place of a warehouse that is damaged.
class Backups final : public QObject {
    Q_OBJECT

public:
    Backups(Shell &shell, WarehouseChooser &chooser);

signals:
    /// The open warehouse has turned out to be damaged.
    void damageFound();

private:
    void startAfresh();
    void backUp(const QString &file, Replace replace = Replace::OlderBackup);
    void askWhetherToReplace(const AdminRefusal &refusal);
    void backUpDaily();
    void restore(const QString &backup);
    void askWhereToRestore(const QString &backup);
    void restoreAs(const std::string &backup, const std::string &file);
    void noteFailure(const StorageError &error);
    void offerNewestBackup(const std::string &file);

    /// Shows a job's progress, with a button that stops it if it can be stopped.
    void follow(const Ticket &job, const QString &text, bool canStop = true);
    /// Says why a job failed, and returns whether it succeeded.
    bool conclude(const Result<AdminResult> &result, const std::string &restored = {});

    Shell &m_shell;
    WarehouseChooser &m_chooser;
    QTimer *m_dailyTimer;
    Latest m_daily;
    QString m_restored; ///< The message to show once a restored warehouse has opened.
    bool m_isBackingUp = false;
    bool m_isDamaged = false;
};

} // namespace allot::desktop

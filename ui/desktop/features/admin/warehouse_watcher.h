#pragma once

#include "app/error.h"
#include "app/ports/administration.h"
#include "ui/desktop/framework/backend/ticket.h"

#include <QObject>
#include <QTimer>

#include <optional>

namespace allot::desktop {

class Shell;

/// Keeps the window in step with what happens elsewhere: other desks' changes, this user's role,
/// and a server that goes away and comes back.
class WarehouseWatcher final : public QObject {
    Q_OBJECT

public:
    explicit WarehouseWatcher(Shell &shell);

    /// Makes the window read-only until another warehouse opens: writing may worsen damage.
    void forbidChanges();

private:
    void startAfresh();
    void look();
    /// The user's role if anything has changed, and nothing otherwise.
    void hear(const Result<std::optional<Role>> &news);
    void hearOfFailure(const Error &error);
    void showRole(std::optional<Role> role);
    void refreshScreens();

    Shell &m_shell;
    QTimer m_pause;
    Latest m_looking;
    Latest m_waitingForScreens;
    std::optional<Role> m_role;
    QString m_shownFailure; ///< Empty while all is well.
    bool m_isDamaged = false;
};

} // namespace allot::desktop

#pragma once

#include "ui/desktop/framework/backend/ticket.h"

#include <QObject>
#include <QTimer>

#include <memory>

namespace allot {
class FolderWatch;
}

namespace allot::desktop {

class Shell;

/// While the window is open, looks after the folder that its user has chosen for this warehouse.
class FolderWatcher final : public QObject {
    Q_OBJECT

public:
    explicit FolderWatcher(Shell &shell);

    void askForFolder();

private:
    [[nodiscard]] QString preferenceKey() const;
    void restart();
    void look();

    Shell &m_shell;
    QTimer m_timer;
    std::shared_ptr<FolderWatch> m_watch; ///< Only the queue of commands uses it.
    Ticket m_looking;
};

} // namespace allot::desktop

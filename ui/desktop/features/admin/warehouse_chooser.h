#pragma once

#include "app/error.h"
#include "app/ports/database.h"

#include <QObject>
#include <QStringList>

#include <optional>

class QMenu;

namespace allot::desktop {

class ShellAction;
class Shell;

/// Opens warehouses, and remembers the recent ones. A saved URL never holds a password.
class WarehouseChooser final : public QObject {
    Q_OBJECT

public:
    explicit WarehouseChooser(Shell &shell);

    /// If the warehouse opens, it becomes the one that Allot starts with.
    void choose(const DatabaseAddress &address, OpenMode mode = OpenMode::Existing);
    [[nodiscard]] static QStringList fileFilters();

private:
    void addActions();
    void openAtStart(const std::optional<DatabaseAddress> &named);
    void askForServer(const std::optional<DatabaseAddress> &address = {},
                      const std::optional<Error> &failure = {});
    void noteOpened();
    void noteFailure(const DatabaseAddress &address, const Error &error);
    void warnOfNetworkShare(const std::string &file);
    void listRecent();
    [[nodiscard]] QStringList recent() const;

    Shell &m_shell;
    QMenu *m_recentMenu;
    ShellAction *m_recentAction = nullptr;
    std::string m_chosen; ///< The location that the user last asked for in the window.
};

} // namespace allot::desktop

#pragma once

#include <QAction>
#include <QKeySequence>

#include <any>
#include <cstdint>
#include <functional>
#include <typeindex>
#include <vector>

namespace allot::desktop {

/// Each permission includes those before it. While no warehouse is open, the user has Anyone.
enum class Permission : std::uint8_t { Anyone, Viewer, Clerk, Manager };

enum class Menu : std::uint8_t { None, File, Edit, Orders, Warehouse, View, Help };

struct ActionSpec {
    QString name; ///< Its object name.
    QString text;
    QString icon;
    QKeySequence shortcut;
    Permission needs = Permission::Clerk;
    Menu menu = Menu::None;
    /// The action's rank in its menu. A separator divides 199 from 200, and so on for each hundred.
    int position = 500;
    /// If above 0, the action's rank on the toolbar. An action on rows gets a button beside its
    /// table instead, or goes under "More" when there is no room.
    int button = 0;
    QString shortText; ///< For the button, if `text` is too long.
};

/// A command of the window. It is enabled while it is available and the user is permitted.
class ShellAction final : public QAction {
    Q_OBJECT

public:
    ShellAction(const ActionSpec &spec, QObject *parent);

    [[nodiscard]] const ActionSpec &spec() const { return m_spec; }
    void setAvailable(bool available);
    void grant(Permission permission);

private:
    ActionSpec m_spec;
    bool m_isAvailable = true;
    bool m_isPermitted = true;
};

/// An action on the selected rows of every table that lists `Row`s. Give it one of the two `run`s.
template <class Row>
struct RowAction {
    ActionSpec spec;
    std::function<bool(const Row &)> applies; ///< If empty, the action applies to every row.
    std::function<void(const Row &)> run;
    /// Gets the selected rows to which the action applies.
    std::function<void(const std::vector<Row> &)> runOnMany;
};

/// A RowAction of any type of row.
struct AnyRowAction {
    std::type_index rowType;
    ActionSpec spec;
    bool takesMany;
    std::function<bool(const std::any &)> applies;
    std::function<void(const std::vector<std::any> &)> run;

    template <class Row>
    static AnyRowAction from(const RowAction<Row> &action) {
        return {typeid(Row), action.spec, static_cast<bool>(action.runOnMany),
                [applies = action.applies](const std::any &row) {
                    return !applies || applies(std::any_cast<const Row &>(row));
                },
                [action](const std::vector<std::any> &records) {
                    std::vector<Row> rows;
                    rows.reserve(records.size());
                    for (const std::any &record : records)
                        rows.push_back(std::any_cast<const Row &>(record));
                    action.runOnMany ? action.runOnMany(rows) : action.run(rows.front());
                }};
    }
};

/// Puts an action among those of a menu or toolbar, after all of the same or a lower rank.
void insertByRank(QWidget *container, QAction *action, int rank, bool separatesHundreds = true);

} // namespace allot::desktop

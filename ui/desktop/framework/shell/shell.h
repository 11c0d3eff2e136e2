#pragma once

#include "app/history/entry.h"
#include "app/ports/database.h"
#include "app/row_keys.h"
#include "domain/warehouse/stocktake.h"
#include "ui/desktop/framework/look/widgets.h"
#include "ui/desktop/framework/shell/action.h"

#include <QObject>
#include <QPointer>

#include <functional>
#include <optional>
#include <variant>
#include <vector>

class QMenu;

namespace allot::desktop {

class Backend;
class MainWindow;
class Preferences;

/// Something that a screen can show.
using Destination =
    std::variant<OrderId, LineKey, BatchKey, ShipmentKey, Sku, LocationKey, StocktakeId, EntryId>;

struct ScreenSpec {
    QString name; ///< Its object name. The action that shows "orders" is "show-orders".
    QString title;
    QString icon;
    int position = 0;   ///< Its rank in the navigation; 0 leaves it out.
    QString group = {}; ///< The heading above it and its neighbours of the same group.
};

/// A tab of a product's detail pane.
struct ProductView {
    QString title;
    QWidget *widget;
    std::function<void(const Sku &)> show; ///< Called when another product is selected.
};

struct FileRequest {
    QString title;
    QStringList filters; ///< Such as "CSV file (*.csv)". A saved file gets the chosen one's suffix.
    QString saveAs;      ///< A suggested name. Empty: choose a file that exists.
};

/// The only interface through which a feature reaches the main window.
class Shell final : public QObject {
    Q_OBJECT

public:
    Shell(MainWindow &window, Backend &backend, Preferences &preferences);

    /// The parent for dialogs.
    [[nodiscard]] QWidget *window() const;
    [[nodiscard]] Backend &backend() const { return m_backend; }
    [[nodiscard]] Preferences &preferences() const { return m_preferences; }

    // Screens

    void addScreen(const ScreenSpec &spec, QWidget *screen);
    void showScreen(const QString &name);
    /// Shows the screen of the navigation that the user saw last, in this run or the one before.
    void showLastScreen();
    [[nodiscard]] QString currentScreen() const;
    /// A count beside the screen's name; 0 removes it.
    void setBadge(const QString &screen, std::int64_t count);
    void addProductView(const ProductView &view) { emit productViewAdded(view); }

    void goTo(const Destination &destination);
    /// Says how to go to one kind of Destination.
    template <class Key>
    void route(std::function<void(const Key &)> show) {
        m_routes.emplace_back([show = std::move(show)](const Destination &destination) {
            if (const auto *key = std::get_if<Key>(&destination))
                show(*key);
        });
    }

    // Commands

    /// Adds an action to the window or, given an `owner`, to that widget, which then owns it.
    ShellAction *addAction(const ActionSpec &spec, std::function<void()> run,
                           QWidget *owner = nullptr);
    void addSubmenu(Menu menu, int position, QMenu *submenu);
    template <class Row>
    void addRowAction(const RowAction<Row> &action) {
        emit rowActionAdded(m_rowActions.emplace_back(AnyRowAction::from(action)));
    }
    [[nodiscard]] const std::vector<AnyRowAction> &rowActions() const { return m_rowActions; }
    /// One action for each name. Where several share a name, an enabled one is preferred.
    [[nodiscard]] QList<ShellAction *> commands() const;
    /// Null if no action has that name.
    [[nodiscard]] ShellAction *action(const QString &name) const;
    /// Sets what the user may do. Opening a warehouse sets Manager, until the user's role is read.
    void setPermission(Permission permission);
    [[nodiscard]] Permission permission() const { return m_permission; }

    // Messages

    /// Shows a message in the status line. Outcomes of commands appear there without this call.
    void showResult(const Message &message);
    /// Shows a banner above the screens, until it is hidden or another of that name replaces it.
    void showBanner(const QString &name, const Message &message);
    void hideBanner(const QString &name) { showBanner(name, {}); }

    // Files and databases

    /// Calls `chosen` unless the user cancels.
    void chooseFile(const FileRequest &request, QObject *receiver,
                    std::function<void(const QString &path)> chosen);
    /// Answers the next chooseFile() without a dialog.
    void presetFile(const QString &path) { m_presetFile = path; }

    /// Opens the warehouse that the user named or, given none, the usual one. By default it calls
    /// Backend::open(). The admin feature replaces it with one that can ask for a password.
    std::function<void(const std::optional<DatabaseAddress> &)> openWarehouse;
    [[nodiscard]] DatabaseAddress defaultAddress() const;
    [[nodiscard]] DatabaseAddress sampleAddress() const;

signals:
    /// A file was dropped on the window, or named on the command line.
    void fileDropped(const QString &path);
    /// The window must be made again, in the language that the preferences now name.
    void languageChosen();
    void rowActionAdded(const allot::desktop::AnyRowAction &action);
    void productViewAdded(const allot::desktop::ProductView &view);

private:
    void showWarehouse();
    void nameWarehouse();

    MainWindow &m_window;
    Backend &m_backend;
    Preferences &m_preferences;
    std::vector<std::function<void(const Destination &)>> m_routes;
    std::vector<AnyRowAction> m_rowActions;
    QList<QPointer<ShellAction>> m_actions;
    Permission m_permission = Permission::Anyone;
    std::optional<QString> m_presetFile;
};

} // namespace allot::desktop

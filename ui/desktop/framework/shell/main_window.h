#pragma once

#include "ui/desktop/framework/look/widgets.h"
#include "ui/desktop/framework/shell/action.h"

#include <QMainWindow>

#include <cstdint>
#include <map>

class QStackedWidget;
class QToolBar;
class QVBoxLayout;

namespace allot::desktop {

class Navigation;
class Preferences;

/// The frame around the screens: menus, navigation, toolbar, banners and the status line. It
/// shows what the Shell tells it to.
class MainWindow final : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Preferences &preferences);

    /// `show` is null for a screen that is not in the navigation.
    void addScreen(QWidget *screen, ShellAction *show, const QString &group);
    void showScreen(const QString &name);
    void showLastScreen();
    [[nodiscard]] QString currentScreen() const;
    void setBadge(const QString &screen, std::int64_t count);
    void placeAction(ShellAction *action);
    void placeSubmenu(Menu menu, int position, QMenu *submenu);

    /// `name` is the one in its settings. The places say where it is stored.
    void showWarehouse(const QString &name, const QString &shortPlace, const QString &fullPlace);
    void showResult(const Message &message);
    void showBanner(const QString &name, const Message &message);

signals:
    void fileDropped(const QString &path);

protected:
    void closeEvent(QCloseEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    QLayout *makeSidebar();
    QLayout *makeContent();

    Preferences &m_preferences;
    std::map<Menu, QMenu *> m_menus;
    Navigation *m_navigation;
    Label *m_warehouse;
    Label *m_title;
    QToolBar *m_toolbar;
    QVBoxLayout *m_banners;
    QStackedWidget *m_screens;
    MessageBar *m_result;
};

} // namespace allot::desktop

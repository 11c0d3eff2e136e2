#include "ui/desktop/framework/shell/main_window.h"

#include "ui/desktop/framework/backend/preferences.h"
#include "ui/desktop/framework/look/theme.h"
#include "ui/desktop/framework/shell/navigation.h"

#include <QBoxLayout>
#include <QDragEnterEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QStackedWidget>
#include <QToolBar>
#include <QToolButton>

namespace allot::desktop {

namespace {

constexpr auto geometryKey = "window/geometry";
constexpr auto screenKey = "window/screen";
constexpr QSize firstSize{1366, 820};
constexpr int frameAllowance = 64;

QString droppedFile(const QMimeData *data) {
    const QList<QUrl> urls = data->urls();
    return urls.size() == 1 ? urls.first().toLocalFile() : QString();
}

QLabel *picture(const QIcon &icon, int side) {
    auto *label = new QLabel;
    label->setPixmap(icon.pixmap(side));
    return label;
}

} // namespace

MainWindow::MainWindow(Preferences &preferences)
    : m_preferences(preferences), m_navigation(new Navigation),
      m_warehouse(new Label({}, Tone::Muted)), m_title(Label::heading({}, 1.6)),
      m_toolbar(named(new QToolBar, "toolbar", tr("Toolbar"))), m_banners(new QVBoxLayout),
      m_screens(new QStackedWidget), m_result(new MessageBar("result")) {
    setObjectName("mainWindow");
    setWindowIcon(icon("allot"));
    setWindowTitle(QStringLiteral("Allot"));
    setAcceptDrops(true);
    m_menus = {{Menu::File, menuBar()->addMenu(tr("&File"))},
               {Menu::Edit, menuBar()->addMenu(tr("&Edit"))},
               {Menu::Orders, menuBar()->addMenu(tr("&Orders"))},
               {Menu::Warehouse, menuBar()->addMenu(tr("&Warehouse"))},
               {Menu::View, menuBar()->addMenu(tr("&View"))},
               {Menu::Help, menuBar()->addMenu(tr("&Help"))}};

    setCentralWidget(new QWidget);
    auto *layout = new QHBoxLayout(centralWidget());
    layout->setContentsMargins(12, 10, 14, 6);
    layout->setSpacing(14);
    layout->addLayout(makeSidebar());
    layout->addLayout(makeContent(), 1);

    if (!restoreGeometry(preferences.value(geometryKey).toByteArray())) {
        const QSize room = screen()->availableSize();
        resize(firstSize.boundedTo(room));
        // The window is maximized on a small screen, where its frame would hide the status line.
        if (room.width() < firstSize.width() + frameAllowance ||
            room.height() < firstSize.height() + frameAllowance)
            setWindowState(Qt::WindowMaximized);
    }
}

QLayout *MainWindow::makeSidebar() {
    auto *brand = new QHBoxLayout;
    brand->setContentsMargins(6, 4, 0, 8);
    brand->addWidget(picture(windowIcon(), 28));
    brand->addWidget(Label::heading(QStringLiteral("Allot"), 1.4), 1);

    m_warehouse->setObjectName("warehouseLabel");
    m_warehouse->setWordWrap(false);
    m_warehouse->setIndent(11);
    m_warehouse->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_warehouse->setMinimumHeight(fontMetrics().height() + 14);

    auto *sidebar = new QVBoxLayout;
    sidebar->addLayout(brand);
    sidebar->addWidget(m_navigation, 1);
    sidebar->addWidget(m_warehouse);
    return sidebar;
}

QLayout *MainWindow::makeContent() {
    m_title->setObjectName("screenTitle");
    m_title->setWordWrap(false);
    m_toolbar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_toolbar->setIconSize({16, 16});
    m_toolbar->layout()->setSpacing(6);
    auto *header = new QHBoxLayout;
    header->addWidget(m_title);
    header->addStretch();
    header->addWidget(m_toolbar);

    // The status line keeps its height while empty, so that showing a result moves no widget.
    m_result->setCompact();
    auto *status = new QHBoxLayout;
    status->addStrut(fontMetrics().height() + 14);
    status->addWidget(m_result, 1);
    status->addSpacing(1);

    auto *content = new QVBoxLayout;
    content->setSpacing(8);
    content->addLayout(header);
    content->addLayout(m_banners);
    content->addWidget(m_screens, 1);
    content->addLayout(status);
    return content;
}

void MainWindow::addScreen(QWidget *screen, ShellAction *show, const QString &group) {
    m_screens->addWidget(screen);
    if (show)
        m_navigation->addScreen(screen->objectName(), show, group);
}

void MainWindow::showScreen(const QString &name) {
    auto *screen = m_screens->findChild<QWidget *>(name, Qt::FindDirectChildrenOnly);
    if (!screen)
        return;
    m_screens->setCurrentWidget(screen);
    m_title->setText(screen->windowTitle());
    m_navigation->setCurrentScreen(name);
    orderTabsByLayout(this);
    if (!m_navigation->hasFocus())
        screen->setFocus();
    if (!m_navigation->selectedItems().isEmpty())
        m_preferences.setValue(screenKey, name);
}

void MainWindow::showLastScreen() {
    const QString last = m_preferences.value(screenKey).toString();
    const bool exists =
        !last.isEmpty() && m_screens->findChild<QWidget *>(last, Qt::FindDirectChildrenOnly);
    showScreen(exists ? last : QStringLiteral("orders"));
}

QString MainWindow::currentScreen() const {
    return m_screens->currentWidget() ? m_screens->currentWidget()->objectName() : QString();
}

void MainWindow::setBadge(const QString &screen, std::int64_t count) {
    m_navigation->setBadge(screen, count);
}

void MainWindow::placeAction(ShellAction *action) {
    const ActionSpec &spec = action->spec();
    addAction(action);
    if (spec.menu != Menu::None)
        insertByRank(m_menus.at(spec.menu), action, spec.position);
    if (spec.button <= 0)
        return;
    insertByRank(m_toolbar, action, spec.button, false);
    auto *button = qobject_cast<QToolButton *>(m_toolbar->widgetForAction(action));
    named(button, spec.name + "Tool", plainTitle(spec.text));
    button->setAutoRaise(false);
    button->setFocusPolicy(Qt::TabFocus);
}

void MainWindow::placeSubmenu(Menu menu, int position, QMenu *submenu) {
    insertByRank(m_menus.at(menu), submenu->menuAction(), position);
}

void MainWindow::showWarehouse(const QString &name, const QString &shortPlace,
                               const QString &fullPlace) {
    // A title reads "[*]" as a placeholder, unless it is doubled.
    const QString title = joined({name, shortPlace}).replace("[*]", "[*][*]");
    setWindowTitle(title.isEmpty() ? QStringLiteral("Allot") : title + QStringLiteral(" – Allot"));
    m_warehouse->setText(fontMetrics().elidedText(shortPlace, Qt::ElideMiddle,
                                                  m_navigation->sizeHint().width() - 12));
    m_warehouse->setToolTip(plainToolTip(fullPlace));
}

void MainWindow::showResult(const Message &message) {
    m_result->showMessage(message);
}

void MainWindow::showBanner(const QString &name, const Message &message) {
    auto *banner = centralWidget()->findChild<MessageBar *>(name, Qt::FindDirectChildrenOnly);
    if (!banner) {
        banner = new MessageBar(name);
        m_banners->addWidget(banner);
    }
    banner->showMessage(message);
}

void MainWindow::closeEvent(QCloseEvent *event) {
    m_preferences.setValue(geometryKey, saveGeometry());
    QMainWindow::closeEvent(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event) {
    if (!droppedFile(event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent *event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    emit fileDropped(droppedFile(event->mimeData()));
}

} // namespace allot::desktop

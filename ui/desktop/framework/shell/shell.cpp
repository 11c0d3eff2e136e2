#include "ui/desktop/framework/shell/shell.h"

#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/backend/preferences.h"
#include "ui/desktop/framework/shell/main_window.h"

#include <QDir>
#include <QFileDialog>
#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace allot::desktop {

namespace {

QString suffixOf(const QString &filter) {
    static const QRegularExpression pattern(QStringLiteral(R"(\*\.(\w+))"));
    return pattern.match(filter).captured(1);
}

/// Keeps the suffix of the name in step with the type that is chosen.
void followFilter(QFileDialog *dialog) {
    dialog->setDefaultSuffix(suffixOf(dialog->selectedNameFilter()));
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, [dialog](const QString &filter) {
        dialog->setDefaultSuffix(suffixOf(filter));
    });
}

} // namespace

Shell::Shell(MainWindow &window, Backend &backend, Preferences &preferences)
    : m_window(window), m_backend(backend), m_preferences(preferences) {
    openWarehouse = [this](const std::optional<DatabaseAddress> &address) {
        m_backend.open(address.value_or(defaultAddress()), OpenMode::CreateIfMissing);
    };
    connect(&backend, &Backend::opened, this, &Shell::showWarehouse);
    connect(&backend, &Backend::closed, this, &Shell::showWarehouse);
    connect(&backend, &Backend::settingsChanged, this, &Shell::nameWarehouse);
    connect(&window, &MainWindow::fileDropped, this, &Shell::fileDropped);
}

QWidget *Shell::window() const {
    return &m_window;
}

void Shell::showWarehouse() {
    setPermission(m_backend.database() ? Permission::Manager : Permission::Anyone);
    showResult({});
    nameWarehouse();
}

void Shell::nameWarehouse() {
    const ConnectedDatabase *warehouse = m_backend.database();
    if (!warehouse)
        return m_window.showWarehouse({}, {}, {});
    const QString &place = warehouse->displayName;
    m_window.showWarehouse(QString::fromStdString(warehouse->settings.name).simplified(),
                           warehouse->address.isServer() ? place : QFileInfo(place).fileName(),
                           place);
}

void Shell::addScreen(const ScreenSpec &spec, QWidget *screen) {
    ShellAction *show = nullptr;
    if (spec.position > 0) {
        show = addAction({.name = "show-" + spec.name,
                          .text = spec.title,
                          .icon = spec.icon,
                          .needs = Permission::Viewer,
                          .menu = Menu::View,
                          .position = spec.position},
                         [this, name = spec.name] { showScreen(name); });
    }
    screen->setObjectName(spec.name);
    screen->setWindowTitle(spec.title);
    m_window.addScreen(screen, show, spec.group);
}

void Shell::showScreen(const QString &name) {
    m_window.showScreen(name);
}

void Shell::showLastScreen() {
    m_window.showLastScreen();
}

QString Shell::currentScreen() const {
    return m_window.currentScreen();
}

void Shell::setBadge(const QString &screen, std::int64_t count) {
    m_window.setBadge(screen, count);
}

void Shell::goTo(const Destination &destination) {
    for (const auto &route : m_routes)
        route(destination);
}

ShellAction *Shell::addAction(const ActionSpec &spec, std::function<void()> run, QWidget *owner) {
    auto *action = new ShellAction(spec, owner ? owner : &m_window);
    action->grant(m_permission);
    connect(action, &QAction::triggered, this, std::move(run));
    m_actions.removeAll(nullptr);
    m_actions.append(action);
    if (owner)
        owner->addAction(action);
    else
        m_window.placeAction(action);
    return action;
}

void Shell::addSubmenu(Menu menu, int position, QMenu *submenu) {
    m_window.placeSubmenu(menu, position, submenu);
}

QList<ShellAction *> Shell::commands() const {
    QList<ShellAction *> commands;
    for (ShellAction *action : m_actions) {
        if (!action)
            continue;
        const auto namesake =
            std::ranges::find(commands, action->objectName(), &ShellAction::objectName);
        if (namesake == commands.end())
            commands.append(action);
        else if (action->isEnabled() && !(*namesake)->isEnabled())
            *namesake = action;
    }
    return commands;
}

ShellAction *Shell::action(const QString &name) const {
    const QList<ShellAction *> all = commands();
    const auto found = std::ranges::find(all, name, &ShellAction::objectName);
    return found == all.end() ? nullptr : *found;
}

void Shell::setPermission(Permission permission) {
    m_permission = permission;
    for (ShellAction *action : std::as_const(m_actions)) {
        if (action)
            action->grant(permission);
    }
}

void Shell::showResult(const Message &message) {
    m_window.showResult(message);
}

void Shell::showBanner(const QString &name, const Message &message) {
    m_window.showBanner(name, message);
}

void Shell::chooseFile(const FileRequest &request, QObject *receiver,
                       std::function<void(const QString &)> chosen) {
    if (const auto preset = std::exchange(m_presetFile, std::nullopt))
        return chosen(*preset);

    const QString folderKey = QStringLiteral("files/folder");
    auto *asker = qobject_cast<QWidget *>(receiver);
    auto *dialog = new QFileDialog(asker ? asker->window() : &m_window, request.title,
                                   m_preferences.value(folderKey, QDir::homePath()).toString());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setNameFilters(request.filters);
    if (request.saveAs.isEmpty()) {
        dialog->setFileMode(QFileDialog::ExistingFile);
    } else {
        dialog->setAcceptMode(QFileDialog::AcceptSave);
        dialog->selectFile(request.saveAs);
        followFilter(dialog);
    }
    connect(dialog, &QFileDialog::fileSelected, receiver,
            [this, folderKey, chosen = std::move(chosen)](const QString &path) {
                m_preferences.setValue(folderKey, QFileInfo(path).path());
                chosen(path);
            });
    dialog->open();
}

DatabaseAddress Shell::defaultAddress() const {
    return {m_backend.services().dataFolder + "/main.db"};
}

DatabaseAddress Shell::sampleAddress() const {
    return {m_backend.services().dataFolder + "/sample.db"};
}

} // namespace allot::desktop

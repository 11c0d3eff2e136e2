#include "ui/desktop/framework/shell/window_commands.h"

#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/backend/preferences.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tables/table_panel.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/language.h"

#include <QActionGroup>
#include <QMenu>
#include <QTimer>

#include <algorithm>

namespace allot::desktop {

namespace {

using namespace std::chrono_literals;

constexpr auto themeKey = "theme";
constexpr auto languageKey = "language";

/// A submenu of which one item is ticked.
class Choices {
public:
    Choices(Shell &shell, const QString &title, const QString &iconName, int position)
        : m_shell(shell), m_menu(new QMenu(title, shell.window())),
          m_group(new QActionGroup(m_menu)) {
        m_menu->setIcon(icon(iconName));
        shell.addSubmenu(Menu::View, position, m_menu);
    }

    void add(const QString &name, const QString &text, bool isChosen,
             std::function<void()> choose) {
        ShellAction *action = m_shell.addAction(
            {.name = name, .text = text, .needs = Permission::Anyone}, std::move(choose));
        action->setCheckable(true);
        action->setChecked(isChosen);
        m_menu->addAction(m_group->addAction(action));
    }

private:
    Shell &m_shell;
    QMenu *m_menu;
    QActionGroup *m_group;
};

void addThemes(Shell &shell) {
    Choices themes(shell, Tr::tr("&Theme"), "sun-moon", 800);
    const auto add = [&](const QString &name, const QString &text, Theme theme) {
        themes.add(name, text, theme == chosenTheme(shell.preferences()), [&shell, theme] {
            shell.preferences().setValue(themeKey, static_cast<int>(theme));
            applyTheme(theme);
        });
    };
    add("systemTheme", Tr::tr("The &system's theme"), Theme::System);
    add("lightTheme", Tr::tr("&Light theme"), Theme::Light);
    add("darkTheme", Tr::tr("&Dark theme"), Theme::Dark);
}

void addLanguages(Shell &shell) {
    Choices choices(shell, Tr::tr("&Language"), "languages", 810);
    auto languages = wording::languages();
    languages.insert(languages.begin(), {{}, Tr::tr("The &system's language")});
    for (const wording::Language &language : languages) {
        choices.add("language-" + language.code, language.name,
                    language.code == chosenLanguage(shell.preferences()),
                    [&shell, code = language.code] {
                        if (code == chosenLanguage(shell.preferences()))
                            return;
                        shell.preferences().setValue(languageKey, code);
                        emit shell.languageChosen();
                    });
    }
}

/// The table that has the focus, or else the screen's list.
TablePanel *tableInUse(QWidget *window) {
    QList<TablePanel *> tables = window->findChildren<TablePanel *>();
    tables.removeIf([window](const TablePanel *table) {
        return !table->isVisible() || table->window() != window;
    });
    const auto chosen = std::ranges::min_element(tables, {}, [window](const TablePanel *table) {
        return std::pair(!table->isAncestorOf(window->focusWidget()),
                         table->mapTo(window, QPoint()).x());
    });
    return chosen == tables.end() ? nullptr : *chosen;
}

void addTableCommands(Shell &shell) {
    const auto onTable = [&shell](void (TablePanel::*act)()) {
        return [&shell, act] {
            if (TablePanel *table = tableInUse(shell.window()))
                (table->*act)();
        };
    };
    shell.addAction({"exportTable", Tr::tr("E&xport table…"), "download", Qt::CTRL | Qt::Key_E,
                     Permission::Viewer, Menu::File, 290},
                    onTable(&TablePanel::exportTable));
    shell.addAction({"searchTable", Tr::tr("&Search this table"), "search", QKeySequence::Find,
                     Permission::Viewer, Menu::Edit, 590},
                    onTable(&TablePanel::focusSearch));
}

/// What is overdue or expired changes at midnight, though the database does not.
void refreshEachDay(Backend &backend) {
    auto *timer = new QTimer(&backend);
    QObject::connect(
        timer, &QTimer::timeout, &backend, [&backend, shown = backend.today()]() mutable {
            if (std::exchange(shown, backend.today()) != backend.today() && backend.database())
                emit backend.changed();
        });
    timer->start(1min);
}

} // namespace

void installWindowCommands(Shell &shell) {
    shell.addAction({"refresh", Tr::tr("&Refresh"), "refresh-cw", Qt::Key_F5, Permission::Viewer,
                     Menu::View, 700},
                    [&shell] { emit shell.backend().changed(); });
    shell.addAction({"quit", Tr::tr("&Quit"), "log-out", Qt::CTRL | Qt::Key_Q, Permission::Anyone,
                     Menu::File, 990},
                    [&shell] { shell.window()->close(); });
    addTableCommands(shell);
    addThemes(shell);
    addLanguages(shell);
    refreshEachDay(shell.backend());
}

Theme chosenTheme(const Preferences &preferences) {
    return static_cast<Theme>(preferences.value(themeKey).toInt());
}

QString chosenLanguage(const Preferences &preferences) {
    return preferences.value(languageKey).toString();
}

} // namespace allot::desktop

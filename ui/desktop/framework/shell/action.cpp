#include "ui/desktop/framework/shell/action.h"

#include "ui/desktop/framework/look/theme.h"
#include "ui/desktop/framework/look/widgets.h"

#include <QWidget>

#include <algorithm>

namespace allot::desktop {

ShellAction::ShellAction(const ActionSpec &spec, QObject *parent)
    : QAction(desktop::icon(spec.icon), spec.text, parent), m_spec(spec) {
    setObjectName(spec.name);
    setShortcut(spec.shortcut);
    setShortcutVisibleInContextMenu(true);
    setAutoRepeat(false);
    setIconText(spec.shortText.isEmpty() ? plainTitle(spec.text) : spec.shortText);
    const QString keys = spec.shortcut.toString(QKeySequence::NativeText);
    setToolTip(keys.isEmpty() ? plainTitle(spec.text) : plainTitle(spec.text) + "  (" + keys + ')');
}

void ShellAction::setAvailable(bool available) {
    m_isAvailable = available;
    setEnabled(m_isAvailable && m_isPermitted);
}

void ShellAction::grant(Permission permission) {
    m_isPermitted = permission >= m_spec.needs;
    setEnabled(m_isAvailable && m_isPermitted);
}

void insertByRank(QWidget *container, QAction *action, int rank, bool separatesHundreds) {
    // An action may be in several containers, with another rank in each.
    const QByteArray property = QByteArray("rankIn") + container->metaObject()->className();
    const auto insert = [&](QAction *inserted, int at) {
        const QList<QAction *> present = container->actions();
        const auto next = std::ranges::find_if(
            present, [&](const QAction *each) { return each->property(property).toInt() > at; });
        inserted->setProperty(property, at);
        container->insertAction(next == present.end() ? nullptr : *next, inserted);
    };
    if (separatesHundreds) {
        // A menu hides separators that lead, trail or follow one another.
        auto *separator = new QAction(container);
        separator->setSeparator(true);
        insert(separator, rank / 100 * 200);
    }
    insert(action, 2 * rank + 1);
}

} // namespace allot::desktop

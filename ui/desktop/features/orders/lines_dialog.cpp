#include "ui/desktop/features/orders/lines_dialog.h"

#include "ui/desktop/features/orders/lines_editor.h"
#include "ui/desktop/framework/shell/shell.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QPushButton>

namespace allot::desktop {

LinesDialog::LinesDialog(Shell &shell, const DialogSpec &spec)
    : CommandDialog(shell, spec), m_lines(new LinesEditor(shell.backend())) {
    addWide(m_lines, 1);
    blame = [this](const Error &error) { return m_lines->fieldAtFault(error); };
    connect(m_lines, &LinesEditor::edited, this, &CommandDialog::edited);
    warnBeforeDropping(tr("These lines are not saved. Cancel again to drop them."),
                       [this] { return !m_lines->isBlank(); });
}

void LinesDialog::keyPressEvent(QKeyEvent *event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    QWidget *current = focusWidget();
    if (!isEnter || !current || qobject_cast<QPushButton *>(current) ||
        m_lines->isPastTheLastLine())
        return CommandDialog::keyPressEvent(event);
    // Unlike focusNextChild(), a Tab also scrolls the next line into view.
    QKeyEvent tab(QEvent::KeyPress, Qt::Key_Tab, Qt::NoModifier);
    QCoreApplication::sendEvent(current, &tab);
}

} // namespace allot::desktop

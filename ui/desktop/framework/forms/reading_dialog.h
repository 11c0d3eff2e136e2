#pragma once

#include "ui/desktop/framework/look/widgets.h"

#include <QDialog>
#include <QPushButton>

class QDialogButtonBox;

namespace allot::desktop {

class Shell;

/// A title, something to read, and Close. It deletes itself when it closes.
class ReadingDialog final : public QDialog {
    Q_OBJECT

public:
    ReadingDialog(Shell &shell, const QString &name, const QString &title, QWidget *content);

    QPushButton *addButton(const QString &name, const QString &text);
    /// Adds a button that closes the dialog and goes on to something else.
    void offer(const Message::Button &next);

private:
    QDialogButtonBox *m_buttons;
};

} // namespace allot::desktop

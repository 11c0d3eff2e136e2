#include "ui/desktop/framework/forms/reading_dialog.h"

#include "ui/desktop/framework/shell/shell.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QPushButton>

namespace allot::desktop {

ReadingDialog::ReadingDialog(Shell &shell, const QString &name, const QString &title,
                             QWidget *content)
    : QDialog(shell.window()), m_buttons(new QDialogButtonBox) {
    setObjectName(name);
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    auto *close = makeButton<QPushButton>("dismissButton", tr("Close"));
    m_buttons->addButton(close, QDialogButtonBox::RejectRole);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    Label *heading = Label::heading(title, 1.3);
    heading->setMinimumWidth(1);
    auto *layout = new QVBoxLayout(this);
    layout->setSpacing(12);
    layout->addWidget(heading);
    layout->addWidget(content, 1);
    layout->addWidget(m_buttons);
    close->setDefault(true);
    orderTabsByLayout(this);
    resize(fontMetrics().horizontalAdvance(u'0') * 92, fontMetrics().height() * 30);
}

QPushButton *ReadingDialog::addButton(const QString &name, const QString &text) {
    auto *button = makeButton<QPushButton>(name, text);
    m_buttons->addButton(button, QDialogButtonBox::ActionRole);
    orderTabsByLayout(this);
    return button;
}

void ReadingDialog::offer(const Message::Button &next) {
    connect(addButton(next.name, next.text), &QPushButton::clicked, this,
            [this, press = next.press] {
                accept();
                press();
            });
}

} // namespace allot::desktop

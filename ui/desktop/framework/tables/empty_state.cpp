#include "ui/desktop/framework/tables/empty_state.h"

#include "ui/desktop/framework/look/theme.h"
#include "ui/desktop/framework/look/widgets.h"

#include <QBoxLayout>
#include <QPainter>
#include <QPushButton>

namespace allot::desktop {

EmptyState::EmptyState(const QString &name, QWidget *parent)
    : QWidget(parent), m_iconPlace(new QWidget), m_title(Label::heading({}, 1.15)),
      m_text(new Label({}, Tone::Muted)), m_buttons(new QHBoxLayout) {
    setObjectName(name);
    m_iconPlace->setFixedSize(56, 56);
    m_title->setObjectName(name + "Title");
    m_text->setObjectName(name + "Text");
    m_title->setAlignment(Qt::AlignCenter);
    m_text->setAlignment(Qt::AlignCenter);
    m_buttons->setAlignment(Qt::AlignCenter);

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(32, 4, 32, 4);
    layout->addStretch(2);
    layout->addWidget(m_iconPlace, 0, Qt::AlignCenter);
    layout->addWidget(m_title);
    layout->addWidget(m_text);
    layout->addSpacing(6);
    layout->addLayout(m_buttons);
    layout->addStretch(3);
}

void EmptyState::explain(const QString &iconName, const QString &title, const QString &text,
                         const QList<QAction *> &remedies) {
    m_iconName = iconName;
    m_iconPlace->setVisible(!iconName.isEmpty());
    m_title->setText(title);
    m_text->setText(text);
    update();
    if (std::exchange(m_remedies, remedies) == remedies)
        return;
    while (QLayoutItem *item = m_buttons->takeAt(0)) {
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    for (QAction *remedy : remedies)
        m_buttons->addWidget(buttonFor(remedy));
    orderTabsByLayout(window());
}

void EmptyState::paintEvent(QPaintEvent *) {
    if (m_iconName.isEmpty())
        return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(washOf(Tone::Info));
    painter.drawEllipse(m_iconPlace->geometry());
    icon(m_iconName, Tone::Info)
        .paint(&painter, m_iconPlace->geometry().adjusted(15, 15, -15, -15));
}

} // namespace allot::desktop

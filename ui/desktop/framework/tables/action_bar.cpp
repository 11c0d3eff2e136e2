#include "ui/desktop/framework/tables/action_bar.h"

#include "ui/desktop/framework/look/widgets.h"
#include "ui/desktop/framework/shell/action.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>

namespace allot::desktop {

ActionBar::ActionBar(const QString &tableName, QWidget *parent)
    : QWidget(parent), m_layout(new QHBoxLayout(this)), m_menu(new QMenu(this)),
      m_more(named(new QPushButton(tr("More")), tableName + "More", tr("More actions"))) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_more->setMenu(m_menu);
    m_more->setAutoDefault(false);
    m_more->hide();
    m_layout->setContentsMargins({});
    m_layout->setSpacing(6);
    m_layout->setSizeConstraint(QLayout::SetNoConstraint);
    m_layout->addWidget(m_more);
    m_layout->addStretch();
}

void ActionBar::add(ShellAction *action) {
    insertByRank(m_menu, action, action->spec().position);
    if (action->spec().button > 0) {
        const auto added = m_buttons.emplace(action->spec().button, buttonFor(action));
        m_layout->insertWidget(static_cast<int>(std::distance(m_buttons.begin(), added)),
                               added->second);
    }
    connect(action, &QAction::enabledChanged, this, &ActionBar::showWhatFits, Qt::QueuedConnection);
    showWhatFits();
}

void ActionBar::resizeEvent(QResizeEvent *) {
    showWhatFits();
}

void ActionBar::showWhatFits() {
    int room = width() - m_more->sizeHint().width();
    for (const auto &[rank, button] : m_buttons) {
        if (button->isEnabled())
            room -= button->sizeHint().width() + m_layout->spacing();
        button->setVisible(button->isEnabled() && room >= 0);
    }
    m_more->setVisible(!m_menu->isEmpty());
}

} // namespace allot::desktop

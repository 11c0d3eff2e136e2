#include "ui/desktop/framework/forms/offer_list.h"

#include "ui/desktop/framework/look/widgets.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListView>

namespace allot::desktop {

OfferList::OfferList(QLineEdit *editor, const QString &name, const QString &accessibleName)
    : QCompleter(editor), m_editor(editor) {
    setModel(&m_offers);
    setPopup(named(new QListView, name, accessibleName));
    popup()->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setCompletionMode(UnfilteredPopupCompletion);
    setCompletionRole(Qt::UserRole);
    setMaxVisibleItems(mostOffers);
    setWidget(editor);
    connect(this, qOverload<const QString &>(&QCompleter::activated), editor, &QLineEdit::setText);
}

void OfferList::offer(const std::vector<Offer> &offers) {
    m_offers.clear();
    for (const auto &[text, remark] : offers) {
        auto *item = new QStandardItem(text + "    " + remark);
        item->setData(text, Qt::UserRole);
        m_offers.appendRow(item);
    }
    if (offers.empty() || !m_editor->hasFocus())
        return popup()->hide();
    complete(QRect(0, 0, 2 * m_editor->width(), m_editor->height()));
}

bool OfferList::eventFilter(QObject *watched, QEvent *event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent *>(event)->key() : 0;
    const bool isEnter = key == Qt::Key_Return || key == Qt::Key_Enter;
    if ((!isEnter && key != Qt::Key_Tab) || watched != popup())
        return QCompleter::eventFilter(watched, event);
    // Only an offer that the user moved to is taken: a new text may begin like a known one.
    // Tab then goes on to the next field, but Enter does not confirm the dialog.
    const QModelIndex chosen = popup()->selectionModel()->selectedIndexes().value(0);
    if (chosen.isValid())
        m_editor->setText(chosen.data(Qt::UserRole).toString());
    emit closed();
    popup()->hide();
    if (!isEnter)
        QCoreApplication::sendEvent(m_editor, event);
    return true;
}

} // namespace allot::desktop

#include "ui/desktop/features/orders/order_fields.h"

#include "ui/desktop/framework/forms/command_dialog.h"
#include "ui/desktop/framework/forms/text_area.h"
#include "ui/desktop/framework/look/widgets.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>

namespace allot::desktop {

namespace {

constexpr int detailRows = 4;

/// `control` is the part of `widget` that takes the focus.
void addCaptioned(QBoxLayout *column, const QString &caption, QWidget *widget, QWidget *control) {
    auto *label = new QLabel(caption);
    label->setBuddy(control);
    control->setAccessibleName(plainTitle(caption));
    column->addWidget(label);
    column->addWidget(widget);
}

} // namespace

OrderFields::OrderFields(CommandDialog &dialog, const OrderTerms &terms,
                         const OrderDetails &details, Date today)
    : m_shownTerms(terms),
      m_customer(dialog.add(Tr::tr("C&ustomer"), textField("customerEdit", terms.customer))),
      m_neededBy(dialog.add(Tr::tr("&Needed by"),
                            optionalDateField("neededByEdit", today, terms.neededBy))),
      m_urgent(
          makeButton<QCheckBox>("urgentBox", Tr::tr("U&rgent: serve it before normal orders"))),
      m_panel(new QWidget), m_shipTo(new TextArea("shipToEdit", detailRows, details.shipTo)),
      m_phone(textField("phoneEdit", details.phone)), m_mail(textField("mailEdit", details.mail)),
      m_note(new TextArea("noteEdit", detailRows, details.note)), m_shownDetails(this->details()) {
    m_urgent->setChecked(terms.priority == Priority::Urgent);
    dialog.add(Tr::tr("Priority"), m_urgent);
    layOutDetails();
    for (const TextArea *area : {m_shipTo, m_note})
        QObject::connect(area, &TextArea::textChanged, &dialog, &CommandDialog::edited);
    for (const FieldBase *field : {m_phone, m_mail})
        QObject::connect(field, &FieldBase::edited, &dialog, &CommandDialog::edited);
}

void OrderFields::layOutDetails() const {
    auto *columns = new QHBoxLayout(m_panel);
    columns->setContentsMargins({});
    const auto addColumn = [columns](int stretch) {
        auto *column = new QVBoxLayout;
        column->setSpacing(2);
        column->setAlignment(Qt::AlignTop);
        columns->addLayout(column, stretch);
        return column;
    };
    addCaptioned(addColumn(1), Tr::tr("&Ship to"), m_shipTo, m_shipTo);
    QBoxLayout *contact = addColumn(0);
    addCaptioned(contact, Tr::tr("&Phone"), m_phone, m_phone->editor());
    addCaptioned(contact, Tr::tr("&Mail"), m_mail, m_mail->editor());
    addCaptioned(addColumn(1), Tr::tr("No&te, printed on the packing slip"), m_note, m_note);
}

OrderDetails OrderFields::details() const {
    return {m_shipTo->value(), m_phone->value(), m_mail->value(), m_note->value()};
}

void OrderFields::setDetails(const OrderDetails &details) const {
    const OrderDetails now = this->details();
    if (now.shipTo != details.shipTo)
        m_shipTo->setPlainText(wording::text(details.shipTo));
    if (now.phone != details.phone)
        m_phone->editor()->setText(wording::text(details.phone));
    if (now.mail != details.mail)
        m_mail->editor()->setText(wording::text(details.mail));
    if (now.note != details.note)
        m_note->setPlainText(wording::text(details.note));
}

void OrderFields::setEnabled(bool isEnabled) const {
    for (QWidget *widget : QWidgetList{m_customer, m_neededBy, m_urgent, m_panel})
        widget->setEnabled(isEnabled);
}

bool OrderFields::isBlank() const {
    return m_customer->isBlank() && m_neededBy->isBlank() && details() == OrderDetails{};
}

TermsChange OrderFields::change() const {
    const Priority priority = m_urgent->isChecked() ? Priority::Urgent : Priority::Normal;
    const OrderDetails typed = details();
    return {.customer = ifChanged(m_customer->value(), m_shownTerms.customer),
            .neededBy = ifChanged(m_neededBy->value(), m_shownTerms.neededBy),
            .priority = ifChanged(priority, m_shownTerms.priority),
            .shipTo = ifChanged(typed.shipTo, m_shownDetails.shipTo),
            .phone = ifChanged(typed.phone, m_shownDetails.phone),
            .mail = ifChanged(typed.mail, m_shownDetails.mail),
            .note = ifChanged(typed.note, m_shownDetails.note)};
}

} // namespace allot::desktop

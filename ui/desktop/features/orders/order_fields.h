#pragma once

#include "domain/orders/sales_order.h"
#include "ui/desktop/framework/forms/fields.h"

class QCheckBox;

namespace allot::desktop {

class CommandDialog;
class TextArea;

/// The fields of all that an order says besides its id and lines. The dialog owns the widgets.
class OrderFields {
public:
    /// Adds the customer, the day and the priority to the dialog's form.
    OrderFields(CommandDialog &dialog, const OrderTerms &terms, const OrderDetails &details,
                Date today);

    /// The address, phone, mail and note, for the dialog to place.
    [[nodiscard]] QWidget *detailsPanel() const { return m_panel; }
    [[nodiscard]] FieldBase *customer() const { return m_customer; }

    [[nodiscard]] OrderDetails details() const;
    /// Leaves alone a field that says the same already.
    void setDetails(const OrderDetails &details) const;
    void setEnabled(bool isEnabled) const;
    [[nodiscard]] bool isBlank() const;
    /// What the user changed. Only while every field can be read.
    [[nodiscard]] TermsChange change() const;

private:
    void layOutDetails() const;

    OrderTerms m_shownTerms;
    Field<std::string> *m_customer;
    Field<std::optional<Date>> *m_neededBy;
    QCheckBox *m_urgent;
    QWidget *m_panel;
    TextArea *m_shipTo;
    Field<std::string> *m_phone;
    Field<std::string> *m_mail;
    TextArea *m_note;
    OrderDetails m_shownDetails;
};

} // namespace allot::desktop

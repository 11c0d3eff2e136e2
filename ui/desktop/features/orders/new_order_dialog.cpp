#include "ui/desktop/features/orders/new_order_dialog.h"

#include "ui/desktop/features/lines/order_wording.h"
#include "ui/desktop/features/orders/lines_editor.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/forms/offer_list.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/wording/wording.h"

#include <QLineEdit>

namespace allot::desktop {

NewOrderDialog::NewOrderDialog(Shell &shell)
    : LinesDialog(shell,
                  {.name = "newOrderDialog",
                   .title = tr("New order"),
                   .subject = tr("Enter goes to the next field. In a blank line it saves the "
                                 "order, as Ctrl+Enter does anywhere."),
                   .confirm = tr("Enter order"),
                   .previewLook = PreviewLook::Folded}),
      m_presenter(shell.backend(), *this), m_order(add(tr("&Order"), orderField("orderEdit"))),
      m_fields(*this, {}, {}, shell.backend().today()),
      m_customers(
          new OfferList(m_fields.customer()->editor(), "customerOffers", tr("Known customers"))),
      m_aboutOrder(new MessageBar("aboutOrder")) {
    // Below the lines, so that an order without them takes no more keys.
    addWide(m_fields.detailsPanel());
    addWide(m_aboutOrder);
    warnBeforeDropping(tr("This order is not saved. Cancel again to drop it."),
                       [this] { return !lines().isBlank() || !m_fields.isBlank(); });
    setPreviewCheck([this](const Outcome &preview, bool isConfirming) {
        return m_presenter.acceptsPreview(preview, isConfirming);
    });

    connect(m_order, &FieldBase::edited, &m_presenter, &NewOrderPresenter::orderIdEdited);
    connect(m_fields.customer(), &FieldBase::edited, &m_presenter,
            &NewOrderPresenter::customerEdited);
    connect(this, &CommandDialog::succeeded, &shell,
            [&shell, this] { shell.goTo(m_order->value()); });

    m_presenter.start();
    ask([this] { return m_presenter.command(); });
}

std::optional<OrderId> NewOrderDialog::orderId() const {
    const auto id = m_order->read();
    return id ? std::optional(*id) : std::nullopt;
}

void NewOrderDialog::showOrderId(const OrderId &id) {
    m_order->editor()->setText(wording::text(id));
    if (focusWidget() == m_order->editor())
        m_order->editor()->selectAll();
}

void NewOrderDialog::showAboutOrderId(const Message &message) {
    if (m_aboutOrder->isAncestorOf(focusWidget()))
        m_order->editor()->setFocus();
    m_aboutOrder->showMessage(message);
}

void NewOrderDialog::refuseOrderId(const QString &problem) {
    m_order->editor()->setFocus();
    m_order->editor()->selectAll();
    m_order->showProblem(problem);
}

void NewOrderDialog::askForTerms(bool asks) {
    m_fields.setEnabled(asks);
    m_order->showProblem({});
    edited();
}

QString NewOrderDialog::customer() const {
    return m_fields.customer()->typed();
}

void NewOrderDialog::offerCustomers(const std::vector<KnownCustomer> &customers) {
    std::vector<OfferList::Offer> offers;
    offers.reserve(customers.size());
    for (const KnownCustomer &known : customers)
        offers.push_back({wording::text(known.name), addressInOneLine(known.details)});
    m_customers->offer(offers);
}

OrderDetails NewOrderDialog::details() const {
    return m_fields.details();
}

void NewOrderDialog::showDetails(const OrderDetails &details) {
    m_fields.setDetails(details);
}

std::vector<EnterOrder::Line> NewOrderDialog::typedLines() const {
    return lines().lines();
}

TermsChange NewOrderDialog::terms() const {
    return m_fields.change();
}

} // namespace allot::desktop

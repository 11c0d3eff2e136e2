#pragma once

#include "ui/desktop/features/orders/lines_dialog.h"
#include "ui/desktop/features/orders/new_order_presenter.h"
#include "ui/desktop/features/orders/order_fields.h"

namespace allot::desktop {

class OfferList;

/// It opens when it is made.
class NewOrderDialog final : public LinesDialog, private NewOrderView {
    Q_OBJECT

public:
    explicit NewOrderDialog(Shell &shell);

private:
    [[nodiscard]] std::optional<OrderId> orderId() const override;
    void showOrderId(const OrderId &id) override;
    void showAboutOrderId(const Message &message) override;
    void refuseOrderId(const QString &problem) override;
    void askForTerms(bool asks) override;
    [[nodiscard]] QString customer() const override;
    void offerCustomers(const std::vector<KnownCustomer> &customers) override;
    [[nodiscard]] OrderDetails details() const override;
    void showDetails(const OrderDetails &details) override;
    [[nodiscard]] std::vector<EnterOrder::Line> typedLines() const override;
    [[nodiscard]] TermsChange terms() const override;

    NewOrderPresenter m_presenter;
    Field<OrderId> *m_order;
    OrderFields m_fields;
    OfferList *m_customers;
    MessageBar *m_aboutOrder;
};

} // namespace allot::desktop

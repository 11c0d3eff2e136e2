#pragma once

#include "app/commands.h"
#include "app/orders/order_queries.h"
#include "ui/desktop/framework/backend/ticket.h"
#include "ui/desktop/framework/look/message.h"

#include <QObject>

#include <optional>
#include <vector>

namespace allot::desktop {

class WarehouseService;

class NewOrderView {
public:
    virtual ~NewOrderView() = default;

    /// Nothing while it cannot be read.
    [[nodiscard]] virtual std::optional<OrderId> orderId() const = 0;
    virtual void showOrderId(const OrderId &id) = 0;
    /// An empty message takes the last one back.
    virtual void showAboutOrderId(const Message &message) = 0;
    virtual void refuseOrderId(const QString &problem) = 0;
    /// Off: only lines are wanted, since the order has its terms already.
    virtual void askForTerms(bool asks) = 0;

    [[nodiscard]] virtual QString customer() const = 0;
    virtual void offerCustomers(const std::vector<KnownCustomer> &customers) = 0;
    [[nodiscard]] virtual OrderDetails details() const = 0;
    virtual void showDetails(const OrderDetails &details) = 0;

    // These two only while every field can be read.
    [[nodiscard]] virtual std::vector<EnterOrder::Line> typedLines() const = 0;
    [[nodiscard]] virtual TermsChange terms() const = 0;
};

/// Suggests a new order's id, completes its customer, and makes the command that a
/// CommandPresenter sends. Lines go into an order that exists only if the user says so.
class NewOrderPresenter final : public QObject {
    Q_OBJECT

public:
    NewOrderPresenter(WarehouseService &service, NewOrderView &view);

    /// Fills the view, which must be complete by now.
    void start();
    void orderIdEdited();
    void customerEdited();

    [[nodiscard]] Command command() const;
    /// The CommandPresenter's check. What is sent carries the versions of its preview, so an order
    /// that another desk enters at the last moment fails the next preview.
    [[nodiscard]] bool acceptsPreview(const Outcome &preview, bool isConfirming);

private:
    struct Namesake {
        OrderSummaryRow order;
        std::optional<OrderId> freeId;
    };

    void lookForNamesake();
    void showNamesake(const std::optional<Namesake> &namesake);
    void addToNamesake(const OrderId &id);
    /// Fills in the details of the typed customer, if that is a known one.
    bool completeDetails();

    WarehouseService &m_service;
    NewOrderView &m_view;
    bool m_addsToNamesake = false;
    Message m_shown;
    std::vector<KnownCustomer> m_customers;
    OrderDetails m_completed; ///< What was filled in for the user.
    Latest m_suggesting;
    Latest m_lookingForNamesake;
    Latest m_lookingForCustomers;
};

} // namespace allot::desktop

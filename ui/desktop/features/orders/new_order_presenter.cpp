#include "ui/desktop/features/orders/new_order_presenter.h"

#include "app/orders/order_suggestions.h"
#include "app/ports/queries.h"
#include "ui/desktop/framework/backend/warehouse_service.h"
#include "ui/wording/wording.h"

#include <algorithm>

namespace allot::desktop {

namespace {

/// More than are offered, since a short name may be part of many more recent ones.
constexpr int customersRead = 100;

} // namespace

NewOrderPresenter::NewOrderPresenter(WarehouseService &service, NewOrderView &view)
    : m_service(service), m_view(view) {
    connect(&service, &WarehouseService::changed, this, [this] {
        if (!m_lookingForNamesake.isPending())
            lookForNamesake();
    });
}

void NewOrderPresenter::start() {
    m_suggesting = m_service.read(
        this, [](Queries &queries, Date) { return suggestOrderId(queries); },
        [this](const Result<std::optional<OrderId>> &id) {
            if (id && *id)
                m_view.showOrderId(**id);
        });
}

void NewOrderPresenter::orderIdEdited() {
    m_suggesting.cancel();
    if (std::exchange(m_addsToNamesake, false))
        m_view.askForTerms(true);
    showNamesake(std::nullopt);
    lookForNamesake();
}

void NewOrderPresenter::lookForNamesake() {
    m_lookingForNamesake.cancel();
    const auto id = m_view.orderId();
    if (!id || m_addsToNamesake)
        return;
    m_lookingForNamesake = m_service.read(
        this,
        [id = *id](Queries &queries, Date today) -> std::optional<Namesake> {
            const auto orders = queries.list(OrderQuery{.orders = std::vector{id}}, today)->all();
            if (orders.empty())
                return std::nullopt;
            return Namesake{orders.front(), suggestOrderId(queries)};
        },
        [this](const Result<std::optional<Namesake>> &namesake) {
            if (namesake)
                showNamesake(*namesake);
        });
}

void NewOrderPresenter::showNamesake(const std::optional<Namesake> &namesake) {
    Message message{{}, Tone::Warning};
    if (namesake) {
        const OrderId &id = namesake->order.id;
        const QString customer = wording::text(namesake->order.terms.customer);
        message.text =
            customer.isEmpty()
                ? tr("There is already an order %1.").arg(wording::text(id))
                : tr("There is already an order %1, for %2.").arg(wording::text(id), customer);
        if (const auto free = namesake->freeId) {
            message.buttons.push_back({"useFreeIdButton",
                                       tr("Use %1").arg(wording::text(*free).replace(u'&', "&&")),
                                       [this, free] { m_view.showOrderId(*free); }});
        }
        message.buttons.push_back(
            {"addToOrderButton", tr("Add the lines to it"), [this, id] { addToNamesake(id); }});
    }
    // Showing it afresh at each change of the warehouse would take its buttons from under the
    // mouse.
    const bool isNews = message.text != m_shown.text ||
                        !std::ranges::equal(message.buttons, m_shown.buttons, {},
                                            &Message::Button::text, &Message::Button::text);
    m_shown = message;
    if (isNews)
        m_view.showAboutOrderId(message);
}

void NewOrderPresenter::addToNamesake(const OrderId &id) {
    m_addsToNamesake = true;
    m_lookingForNamesake.cancel();
    m_shown = {tr("The lines will be added to order %1, which keeps its customer and address.")
                   .arg(wording::text(id))};
    m_view.showAboutOrderId(m_shown);
    m_view.askForTerms(false);
}

bool NewOrderPresenter::acceptsPreview(const Outcome &preview, bool isConfirming) {
    const bool isNew = preview.versions.orders.empty();
    if (isNew || m_addsToNamesake)
        return true;
    lookForNamesake();
    if (isConfirming)
        m_view.refuseOrderId(tr("This id is taken, so nothing was saved."));
    return false;
}

void NewOrderPresenter::customerEdited() {
    // At once, so that one customer's address is never saved for another.
    completeDetails();
    m_lookingForCustomers = m_service.read(
        this,
        [typed = m_view.customer().trimmed().toStdString()](Queries &queries, Date) {
            return typed.empty() ? std::vector<KnownCustomer>{}
                                 : queries.completeCustomer(typed, customersRead);
        },
        [this](Result<std::vector<KnownCustomer>> customers) {
            m_customers = std::move(customers).value_or(std::vector<KnownCustomer>{});
            m_view.offerCustomers(completeDetails() ? std::vector<KnownCustomer>{} : m_customers);
        });
}

bool NewOrderPresenter::completeDetails() {
    const auto known =
        std::ranges::find(m_customers, foldedKey(m_view.customer().trimmed().toStdString()),
                          [](const KnownCustomer &customer) { return foldedKey(customer.name); });
    const OrderDetails last = known == m_customers.end() ? OrderDetails{} : known->details;
    for (const auto part : {&OrderDetails::shipTo, &OrderDetails::phone, &OrderDetails::mail}) {
        OrderDetails details = m_view.details();
        if (details.*part != m_completed.*part)
            continue; // The user typed it.
        details.*part = last.*part;
        m_view.showDetails(details);
        // Read back, since a field makes a plain space of a no-break one.
        m_completed.*part = m_view.details().*part;
    }
    return known != m_customers.end();
}

Command NewOrderPresenter::command() const {
    return EnterOrder{*m_view.orderId(), m_view.typedLines(),
                      m_addsToNamesake ? TermsChange{} : m_view.terms()};
}

} // namespace allot::desktop

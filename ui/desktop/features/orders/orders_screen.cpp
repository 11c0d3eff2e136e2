#include "ui/desktop/features/orders/orders_screen.h"

#include "ui/desktop/features/lines/line_table.h"
#include "ui/desktop/features/lines/order_remarks.h"
#include "ui/desktop/features/lines/order_wording.h"
#include "ui/desktop/features/orders/line_actions.h"
#include "ui/desktop/features/orders/line_parts_label.h"
#include "ui/desktop/features/orders/order_actions.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/shell/work_groups.h"
#include "ui/desktop/framework/tables/list_detail_screen.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

namespace allot::desktop {

namespace {

Cell neededByOf(const OrderSummaryRow &order) {
    Cell cell = order.terms.neededBy;
    if (order.late) {
        cell.text = Tr::tr("%1, late").arg(cell.text);
        cell.tone = Tone::Bad;
    }
    return cell;
}

TableSpec<OrderQuery> orderTableSpec() {
    using enum Column::Kind;
    using Sort = OrderQuery::Sort;
    using Filter = OrderQuery::Filter;
    return {
        .look =
            {"orders",
             Tr::tr("Orders"),
             Tr::tr("Search by order or customer"),
             {"shopping-cart",
              Tr::tr("No orders yet"),
              Tr::tr(
                  "Import a file of orders, or enter one by hand. Each line gets a batch at once."),
              {"importOrders", "newOrder"}}},
        .fields = {{{Tr::tr("Order")},
                    Sort::Order,
                    [](const OrderSummaryRow &row) { return row.id; }},
                   {{Tr::tr("Customer"), Elastic},
                    Sort::Customer,
                    [](const OrderSummaryRow &row) { return row.terms.customer; }},
                   {{Tr::tr("Lines"), Number},
                    Sort::Lines,
                    [](const OrderSummaryRow &row) { return row.lines; }},
                   {{Tr::tr("Units"), Number, true},
                    Sort::Quantity,
                    [](const OrderSummaryRow &row) { return row.quantity; }},
                   {{Tr::tr("Priority")},
                    Sort::Priority,
                    [](const OrderSummaryRow &row) { return priorityOf(row.terms.priority); }},
                   {{Tr::tr("Needed by")}, Sort::NeededBy, neededByOf},
                   {{Tr::tr("State")},
                    Sort::State,
                    [](const OrderSummaryRow &row) { return statusOf(row); }},
                   {{Tr::tr("Entered"), Text, true},
                    Sort::Entered,
                    [](const OrderSummaryRow &row) { return wording::text(row.enteredAt); }},
                   {{Tr::tr("Ship to"), Elastic, true},
                    std::nullopt,
                    [](const OrderSummaryRow &row) { return addressInOneLine(row.details); }},
                   {{Tr::tr("Note"), Elastic, true},
                    std::nullopt,
                    [](const OrderSummaryRow &row) { return row.details.note; }}},
        .filters = {{Tr::tr("All orders"), Filter::All},
                    {Tr::tr("Open orders"), Filter::Open},
                    {Tr::tr("Ready"), Filter::Ready},
                    {Tr::tr("Waiting"), Filter::Waiting},
                    {Tr::tr("Short"), Filter::Short},
                    {Tr::tr("Being picked"), Filter::Picking},
                    {Tr::tr("Urgent"), Filter::Urgent},
                    {Tr::tr("Later than needed"), Filter::Late},
                    {Tr::tr("Dispatched"), Filter::Dispatched},
                    {Tr::tr("Cancelled"), Filter::Cancelled}}};
}

Summary summaryOfOrder(const OrderSummaryRow &order) {
    auto remarks = remarksOf(order.details);
    remarks.push_back({Tr::tr("Entered"), wording::text(order.enteredAt)});
    return {wording::text(order.id),
            wording::text(order.terms.customer),
            statusOf(order),
            {{Tr::tr("Units"), order.quantity},
             {Tr::tr("Dispatched"), order.dispatched.isZero() ? Cell() : order.dispatched},
             {Tr::tr("Needed by"), neededByOf(order)},
             {Tr::tr("Priority"), priorityOf(order.terms.priority)}},
            {},
            std::move(remarks)};
}

class OrdersScreen final : public ListDetailScreen {
public:
    OrdersScreen(Shell &shell, Table<OrderQuery> *orders)
        : ListDetailScreen(shell, orders, 58), m_shell(shell), m_orders(orders),
          m_lines(makeLineTable(shell, "orderLines", LinesOf::Order)) {
        auto *parts = new LinePartsLabel(shell.backend());
        addDetail(parts, 0);
        connect(orders, &TablePanel::selectionChanged, parts,
                [parts, orders] { parts->showOrder(orders->currentKey()); });
        addDetail(m_lines);
        follow(orders, summaryOfOrder, [this](const OrderSummaryRow &order) {
            m_lines->setQuery(LineQuery{.orders = std::vector{order.id}});
        });
        connect(orders, &TablePanel::selectionChanged, this, &OrdersScreen::revealWantedLine);
        connect(orders, &TablePanel::activated, this, [this] { m_lines->setFocus(); });
    }

    void showOrder(const OrderId &order, std::optional<LineKey> line = {}) {
        m_wantedLine = std::move(line);
        m_orders->reveal(order);
        m_shell.showScreen(objectName());
    }

private:
    void revealWantedLine() {
        const OrderSummaryRow *order = m_orders->current();
        if (order && m_wantedLine && m_wantedLine->order == order->id) {
            m_lines->reveal(*std::exchange(m_wantedLine, std::nullopt));
            m_lines->setFocus();
        }
    }

    Shell &m_shell;
    Table<OrderQuery> *m_orders;
    Table<LineQuery> *m_lines;
    std::optional<LineKey> m_wantedLine;
};

} // namespace

void installOrders(Shell &shell) {
    addOrderActions(shell);
    addLineActions(shell);
    auto *screen = new OrdersScreen(shell, new Table<OrderQuery>(shell, orderTableSpec()));
    shell.addScreen({"orders", Tr::tr("Orders"), "shopping-cart", 20, work_groups::selling()},
                    screen);
    shell.route<OrderId>([screen](const OrderId &order) { screen->showOrder(order); });
    shell.route<LineKey>([screen](const LineKey &line) { screen->showOrder(line.order, line); });
}

} // namespace allot::desktop

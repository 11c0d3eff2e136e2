#include "app/orders/order_queries.h"

#include "adapters/sql/queries/expressions.h"
#include "adapters/sql/queries/sql_listing.h"
#include "adapters/sql/queries/sql_queries.h"
#include "adapters/sql/repositories/sql_orders.h"

namespace allot::sql {
namespace {

using OrderFilter = OrderQuery::Filter;
using OrderSort = OrderQuery::Sort;

/// For grouping most of the lines: this spelling keeps the index on orders out (see isAnyLine).
constexpr const char *unindexedKey = "l.order_key || ''";

/// The OrderState of a group of lines.
Fragment stateOfOrder(Date today) {
    static_assert(static_cast<int>(OrderState::Ready) == 0);
    static_assert(static_cast<int>(OrderState::Cancelled) == 6);
    return {"COALESCE(MAX(CASE WHEN l.state NOT IN {open} THEN NULL WHEN l.state = {backordered} "
            "THEN 4 WHEN ? THEN 3"
            " WHEN b.eta IS NULL THEN 0 WHEN b.eta < ? THEN 1 ELSE 2 END),"
            " MIN(CASE WHEN l.state = {dispatched} THEN 5 ELSE 6 END))",
            {isExpired(today), today}};
}

Fragment lineCount() {
    return sum("CASE WHEN l.part = 0 THEN 1 END");
}

Fragment quantityOfOrder() {
    return sum("CASE WHEN l.state <> {cancelled} THEN l.quantity END");
}

constexpr const char *lastEta = "MAX(CASE WHEN l.state IN {open} THEN b.eta END)";

Fragment ordersWithLine(const Fragment &condition, const Fragment &joins = {}) {
    return {"SELECT l.order_key FROM lines l ? WHERE ?", {joins, condition}};
}

/// `few` spares it the other orders' lines, unless it is empty.
Fragment ordersInState(OrderState first, OrderState last, Date today, const Fragment &few) {
    const Fragment all = last < OrderState::Dispatched ? isUnfinishedLine : isAnyLine;
    const Fragment &counted = few.isEmpty() ? all : few;
    return {"SELECT MIN(l.order_key) FROM lines l ? WHERE ? GROUP BY ? HAVING ? BETWEEN ? AND ?",
            {Fragment{joinBatchOfLine}, counted, Fragment{unindexedKey}, stateOfOrder(today), first,
             last}};
}

Fragment shortOrders(Date today) {
    return {"SELECT l.order_key FROM products p CROSS JOIN lines l WHERE l.product_id = p.id AND ?"
            " UNION ALL ?",
            {Fragment{isBackorder}, ordersWithLine(isOnExpiredBatch(today), joinBatchOfLine)}};
}

/// A statement that lists the keys of the orders that pass; none if all do, or for Open.
Fragment ordersOf(OrderFilter filter, Date today, const Fragment &few) {
    switch (filter) {
    case OrderFilter::All:
    case OrderFilter::Open:
        break;
    case OrderFilter::Ready:
        return ordersInState(OrderState::Ready, OrderState::Ready, today, few);
    case OrderFilter::Waiting:
        return ordersInState(OrderState::Overdue, OrderState::Waiting, today, few);
    case OrderFilter::Short:
        return shortOrders(today);
    case OrderFilter::Picking:
        return ordersWithLine({"? AND l.state = {picking}", {Fragment{isUnfinishedLine}}});
    case OrderFilter::Urgent:
        return ordersWithLine({"? AND l.urgent = 1", {Fragment{isUnfinishedLine}}});
    case OrderFilter::Late:
        return ordersWithLine(isLate(today), joinBatchOfLine);
    case OrderFilter::Dispatched:
        return ordersInState(OrderState::Dispatched, OrderState::Dispatched, today, few);
    case OrderFilter::Cancelled:
        return ordersInState(OrderState::Cancelled, OrderState::Cancelled, today, few);
    }
    return {};
}

/// The sort terms that add an order's lines up; none if the sort needs only the order itself.
std::vector<Fragment> totalsOf(OrderSort sort, Date today) {
    if (sort == OrderSort::Lines)
        return {lineCount()};
    if (sort == OrderSort::Quantity)
        return {quantityOfOrder()};
    if (sort == OrderSort::State)
        return {stateOfOrder(today), orFirstDay(lastEta)};
    return {};
}

/// `few` is a condition on `l` that the index on orders answers, or else empty.
void sortOrders(Selection &orders, OrderSort sort, Date today, const Fragment &few) {
    orders.order = {"o.sort_key"};
    if (sort == OrderSort::Customer)
        orders.orderFirstBy({orBlank("o.customer_key")});
    if (sort == OrderSort::NeededBy)
        orders.orderFirstBy({orLastDay("o.needed_by")});
    if (sort == OrderSort::Priority)
        orders.orderFirstBy({"1 - o.urgent"});
    if (sort == OrderSort::Entered)
        orders.orderFirstBy({"o.entered_ms"});

    const std::vector<Fragment> totals = totalsOf(sort, today);
    if (totals.empty())
        return;
    Fragment columns;
    orders.order.clear();
    for (std::size_t index = 0; index < totals.size(); ++index) {
        columns += {", ? AS ?", {totals[index], Fragment::numbered("total", index)}};
        orders.order.push_back(Fragment::numbered("t.total", index));
    }
    orders.order.emplace_back("o.sort_key");
    const bool readsIndex = !few.isEmpty() || sort == OrderSort::Lines;
    const Fragment counted = !few.isEmpty() ? few : readsIndex ? "TRUE" : isAnyLine;
    orders.from = {"(SELECT MIN(l.order_key) AS order_key ? FROM lines l ? WHERE ? GROUP BY ?) t"
                   " CROSS JOIN orders o",
                   {columns, Fragment{sort == OrderSort::State ? joinBatchOfLine : ""}, counted,
                    Fragment{readsIndex ? "l.order_key" : unindexedKey}}};
    orders.where.emplace_back("o.order_key = t.order_key");
    orders.isCostly = true;
}

OrderSummaryRow readOrder(Rows &rows, Date today) {
    OrderSummaryRow row{
        .id = rows.read<OrderId>(),
        .terms = {rows.read<std::string>(), rows.readOptional<Date>(), rows.read<Priority>()},
        .state = rows.read<OrderState>(),
        .lines = rows.read<std::int64_t>(),
        .quantity = rows.read<Quantity>(),
        .dispatched = rows.read<Quantity>(),
        .picking = rows.read<bool>(),
        .late = rows.read<bool>(),
        .details = readDetails(rows),
        .enteredAt = rows.read<Timestamp>(),
    };
    const bool isOnAList = rows.read<bool>();
    if (auto picker = rows.read<std::string>(); isOnAList)
        row.picker = std::move(picker);
    if (row.state == OrderState::Short || row.state == OrderState::Expired)
        row.promise = Promise{Promise::Kind::Short};
    else if (row.state < OrderState::Dispatched)
        row.promise = Promise::forEta(rows.readOptional<Date>(), today);
    return row;
}

Fragment isOrder(const OrderId &order) {
    return {"w.order_key = ?", {order.key()}};
}

bool hasOrder(Connection &connection, const std::string &key) {
    return connection.value<int>("SELECT 1 FROM orders WHERE order_key = ?", {key}).has_value();
}

Selection ordersMatching(Connection &connection, const OrderQuery &query, Date today) {
    Selection orders{.carried = "o.order_key", .from = "orders o"};
    // What the indexes on the order's key answer is asked of the lines too, to spare most of them.
    std::vector<Fragment> few;
    if (query.orders) {
        orders.where.push_back(isAmong("o.order_key", *query.orders));
        few.push_back(isAmong("l.order_key", *query.orders));
    }
    if (const std::string key = keyOfTyped(query.search);
        !key.empty() && hasOrder(connection, key)) {
        orders.where.push_back(startsWith("o.order_key", key));
        few.push_back(startsWith("l.order_key", key));
    } else {
        for (const Word &word : Word::split(query.search))
            orders.where.push_back(word.isIn({"o.order_key", "o.customer_key"}));
    }
    const Fragment fewLines = Fragment::join(few, " AND ");

    if (query.filter == OrderFilter::Open) {
        // Asked of each order in turn, so that the first rows need not wait for a set.
        orders.where.emplace_back(
            "EXISTS (SELECT 1 FROM lines l WHERE l.order_key = o.order_key AND l.finished = 0)");
    } else if (const Fragment passing = ordersOf(query.filter, today, fewLines);
               !passing.isEmpty()) {
        orders.where.push_back({"o.order_key IN (?)", {passing}});
        orders.isCostly = true;
    }
    orders.quickCount = countStatement(orders);
    sortOrders(orders, query.sort, today, fewLines);

    return orders;
}

} // namespace

std::vector<OrderId> SqlQueries::orderIds(const OrderQuery &query, Date today) {
    Selection orders = ordersMatching(m_connection, query, today);
    orders.carried = "o.order_id";
    std::vector<OrderId> ids;
    Sections{m_connection, {orders}, {"w.order_id"}, query.direction}.readAll([&](Rows &rows) {
        ids.push_back(rows.read<OrderId>());
        return true;
    });
    return ids;
}

ListingPtr<OrderSummaryRow> SqlQueries::list(const OrderQuery &query, Date today) {
    const Selection orders = ordersMatching(m_connection, query, today);
    const Projection shown{
        .columns = {"MIN(o.order_id), MIN(o.customer), MIN(o.needed_by), MIN(o.urgent),"
                    " ?, ?, ?, ?, ?, ?, MIN(o.ship_to), MIN(o.phone), MIN(o.mail), MIN(o.note),"
                    " MIN(o.entered_ms), ?, MIN(k.picker), ?",
                    {stateOfOrder(today), lineCount(), quantityOfOrder(),
                     sum("CASE WHEN l.state = {dispatched} THEN l.quantity END"),
                     any("l.state = {picking}"), any(isLate(today)),
                     any("k.order_serial IS NOT NULL"), Fragment{lastEta}}},
        .joins = {"LEFT JOIN orders o ON o.order_key = w.order_key"
                  " LEFT JOIN picks k ON k.order_serial = o.serial"
                  " LEFT JOIN lines l ON l.order_key = w.order_key ?",
                  {Fragment{joinBatchOfLine}}},
        .addsUp = true,
    };
    return std::make_unique<SqlListing<OrderSummaryRow>>(
        Sections{m_connection, {orders}, shown, query.direction}, readOrder, isOrder, today);
}

} // namespace allot::sql

#include "app/orders/order_queries.h"

#include "adapters/sql/queries/expressions.h"
#include "adapters/sql/queries/sql_listing.h"
#include "adapters/sql/queries/sql_queries.h"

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
    return {"COALESCE(MAX(CASE WHEN l.state > 2 THEN NULL WHEN l.state = 0 THEN 4 WHEN ? THEN 3"
            " WHEN b.eta IS NULL THEN 0 WHEN b.eta < ? THEN 1 ELSE 2 END),"
            " MIN(CASE WHEN l.state = 3 THEN 5 ELSE 6 END))",
            {isExpired(today), today}};
}

Fragment lineCount() {
    return sum("CASE WHEN l.part = 0 THEN 1 END");
}

Fragment quantityOfOrder() {
    return sum("CASE WHEN l.state < 4 THEN l.quantity END");
}

constexpr const char *lastEta = "MAX(CASE WHEN l.state < 3 THEN b.eta END)";

Fragment ordersWithLine(const Fragment &condition, const Fragment &joins = {}) {
    return {"SELECT l.order_key FROM lines l ? WHERE ?", {joins, condition}};
}

Fragment ordersWithWord(const Word &word) {
    return ordersWithLine(
        {"? AND (?)", {Fragment{isAnyLine}, word.isIn({"l.order_key", "l.customer_key"})}});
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

/// A statement that lists the keys of the orders that pass; none if all do.
Fragment ordersOf(OrderFilter filter, Date today, const Fragment &few) {
    switch (filter) {
    case OrderFilter::All:
        break;
    case OrderFilter::Open:
        return ordersWithLine(isUnfinishedLine);
    case OrderFilter::Ready:
        return ordersInState(OrderState::Ready, OrderState::Ready, today, few);
    case OrderFilter::Waiting:
        return ordersInState(OrderState::Overdue, OrderState::Waiting, today, few);
    case OrderFilter::Short:
        return shortOrders(today);
    case OrderFilter::Picking:
        return ordersWithLine({"? AND l.state = 2", {Fragment{isUnfinishedLine}}});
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

/// The terms that come before the order's key.
std::vector<Fragment> orderOf(OrderSort sort, Date today) {
    switch (sort) {
    case OrderSort::Order:
        break;
    case OrderSort::Customer:
        return {orBlank("MAX(l.customer_key)")};
    case OrderSort::Lines:
        return {lineCount()};
    case OrderSort::Quantity:
        return {quantityOfOrder()};
    case OrderSort::State:
        return {stateOfOrder(today), orFirstDay(lastEta)};
    case OrderSort::NeededBy:
        return {orLastDay("MIN(l.needed_by)")};
    case OrderSort::Priority:
        return {"1 - MAX(l.urgent)"};
    }
    return {};
}

/// Which orders a query lists.
struct Choice {
    std::vector<Fragment> indexed; ///< Conditions that the index on orders answers.
    std::vector<Fragment> sets;    ///< Statements, each of which lists the keys that pass it.

    [[nodiscard]] std::vector<Fragment> conditions(const Fragment &key) const {
        std::vector<Fragment> all = indexed;
        for (const Fragment &set : sets)
            all.push_back({"? IN (?)", {key, set}});
        return all;
    }
};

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
    };
    if (row.state == OrderState::Short)
        row.promise = Promise{Promise::Kind::Short};
    else if (row.state < OrderState::Dispatched)
        row.promise = Promise::forEta(rows.readOptional<Date>(), today);
    return row;
}

Fragment isOrder(const OrderId &order) {
    return {"w.order_key = ?", {order.key()}};
}

bool hasOrder(Connection &connection, const std::string &key) {
    return connection.value<int>("SELECT 1 FROM lines WHERE order_key = ? LIMIT 1", {key})
        .has_value();
}

} // namespace

ListingPtr<OrderSummaryRow> SqlQueries::list(const OrderQuery &query, Date today) {
    Choice choice;
    if (query.orders)
        choice.indexed.push_back(isAmong("l.order_key", *query.orders));
    if (const std::string key = keyOfTyped(query.search);
        !key.empty() && hasOrder(m_connection, key)) {
        choice.indexed.push_back(startsWith("l.order_key", key));
    } else {
        for (const Word &word : Word::split(query.search))
            choice.sets.push_back(ordersWithWord(word));
    }
    const Fragment few = Fragment::join(choice.indexed, " AND ");
    const bool readsIndexOnly = query.sort == OrderSort::Order;
    if (query.filter == OrderFilter::Open && readsIndexOnly)
        choice.indexed.emplace_back("l.finished = 0"); // The first rows need not wait for a set.
    else if (const Fragment passing = ordersOf(query.filter, today, few); !passing.isEmpty())
        choice.sets.push_back(passing);

    Selection orders{
        .carried = "l.order_key",
        .from = "lines l",
        .where = choice.conditions("l.order_key"),
        .groupBy = "l.order_key",
        .order = orderOf(query.sort, today),
        .isCostly = !choice.sets.empty(),
    };
    orders.quickCount = countStatement(orders);
    if (query.sort == OrderSort::State)
        orders.joins = joinBatchOfLine;
    if (!few.isEmpty() || readsIndexOnly || query.sort == OrderSort::Lines) {
        orders.order.emplace_back("l.order_key");
    } else {
        orders.carried = "MIN(l.order_key) AS order_key";
        orders.where = choice.conditions(unindexedKey);
        orders.where.emplace_back(isAnyLine);
        orders.groupBy = unindexedKey;
        orders.isCostly = true;
        orders.order.emplace_back("MIN(l.order_key)");
    }

    const Projection shown{
        .columns = {"MIN(l.order_id), MAX(l.customer), MIN(l.needed_by), MAX(l.urgent),"
                    " ?, ?, ?, ?, ?, ?, ?",
                    {stateOfOrder(today), lineCount(), quantityOfOrder(),
                     sum("CASE WHEN l.state = 3 THEN l.quantity END"), any("l.state = 2"),
                     any(isLate(today)), Fragment{lastEta}}},
        .joins = {"LEFT JOIN lines l ON l.order_key = w.order_key ?", {Fragment{joinBatchOfLine}}},
        .addsUp = true,
    };
    return std::make_unique<SqlListing<OrderSummaryRow>>(
        Sections{m_connection, {orders}, shown, query.direction}, readOrder, isOrder, today);
}

} // namespace allot::sql

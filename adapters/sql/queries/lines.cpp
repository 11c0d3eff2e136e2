#include "adapters/sql/queries/expressions.h"
#include "adapters/sql/queries/sql_listing.h"
#include "adapters/sql/queries/sql_queries.h"
#include "adapters/sql/repositories/stored_lists.h"
#include "app/orders/order_queries.h"

namespace allot::sql {
namespace {

using LineSort = LineQuery::Sort;

Fragment conditionOf(LineQuery::Filter filter) {
    using enum LineQuery::Filter;
    switch (filter) {
    case All:
        break;
    case Open:
        return "l.finished = 0 AND l.state IN {open}";
    case Placed:
        return "l.finished = 0 AND l.state IN {allocated}";
    case Picking:
        return "l.finished = 0 AND l.state = {picking}";
    case Backordered:
        return isBackorder;
    case Dispatched:
        return "l.state = {dispatched}";
    case Cancelled:
        return "l.state = {cancelled}";
    }
    return "TRUE";
}

Fragment isInLine(const Word &word) {
    return {"? OR ? OR EXISTS (SELECT 1 FROM batches b WHERE b.product_id = l.product_id"
            " AND b.number = l.batch_number AND ?)",
            {word.isIn({"l.order_key", "l.customer_key"}), word.isInProduct("l.product_id"),
             word.isIn({"b.reference_key"})}};
}

bool sortsByBatch(LineSort sort) {
    return sort == LineSort::Batch || sort == LineSort::Location || sort == LineSort::State;
}

void sortLines(Selection &lines, LineSort sort, Date today) {
    lines.order = {"p.sort_key", "l.finished", "l.number", "l.part"};
    switch (sort) {
    case LineSort::Sku:
        break;
    case LineSort::Order:
        lines.order = {sortKeyOfOrder("l.order_key"), "p.sort_key", "l.part"};
        break;
    case LineSort::Customer:
        lines.order = {orBlank("l.customer_key"), sortKeyOfOrder("l.order_key"), "p.sort_key",
                       "l.part"};
        break;
    case LineSort::Name:
        return lines.orderFirstBy({orBlank("p.name_key")});
    case LineSort::Quantity:
        return lines.orderFirstBy({"l.quantity"});
    case LineSort::Batch:
        return lines.orderFirstBy({orBlank("b.sort_key")});
    case LineSort::Location:
        return lines.orderFirstBy({orBlank("UPPER(b.location)")});
    case LineSort::State:
        return lines.orderFirstBy({{"CASE WHEN l.state IN {allocated} AND ? IS NOT TRUE THEN 0 "
                                    "WHEN l.state IN {open} THEN 1"
                                    " WHEN l.state = {dispatched} THEN 2 ELSE 3 END",
                                    {isExpired(today)}},
                                   orFirstDay("b.eta")});
    case LineSort::NeededBy:
        return lines.orderFirstBy({orLastDay("l.needed_by")});
    }
}

void narrow(Selection &lines, const LineQuery &query) {
    if (query.orders)
        lines.where.push_back(isAmong("l.order_key", *query.orders));
    if (query.exceptOrder)
        lines.where.push_back({"l.order_key <> ?", {query.exceptOrder->key()}});
    if (query.sku)
        lines.where.push_back({"l.product_id = ?", {idOf(*query.sku)}});
    if (const auto &batch = query.batch) {
        lines.where.push_back({"l.product_id = ? AND l.batch_number = (SELECT number FROM batches"
                               " WHERE reference_key = ? AND product_id = ?)",
                               {idOf(batch->sku), batch->reference.key(), idOf(batch->sku)}});
    }
    if (const auto &shipment = query.shipment) {
        const Fragment due{"FROM batches b WHERE ? AND b.eta = ?",
                           {belongsToShipment(shipment->shipment), shipment->eta}};
        lines.where.push_back({"l.product_id IN (SELECT b.product_id ?) AND l.finished = 0"
                               " AND (l.product_id, l.batch_number) IN"
                               " (SELECT b.product_id, b.number ?)",
                               {due, due}});
    }
    if (!query.orders && !query.sku && !query.batch && !query.shipment)
        lines.goByProduct("lines", "l");
}

LineRow readLine(Rows &rows, Date today) {
    LineRow row{
        .order = rows.read<OrderId>(),
        .terms = {rows.read<std::string>(), rows.readOptional<Date>(), rows.read<Priority>()},
        .sku = rows.read<Sku>(),
        .productName = rows.read<std::string>(),
        .part = rows.read<int>(),
        .parts = rows.read<int>(),
        .quantity = rows.read<Quantity>(),
        .lineQuantity = rows.read<Quantity>(),
        .state = rows.read<PartState>(),
        .expired = rows.read<bool>(),
        .placedByHand = rows.read<bool>(),
        .pickDisturbed = rows.read<bool>(),
    };
    if (auto sentTo = rows.read<std::string>(); row.state == PartState::Dispatched)
        row.sentTo = std::move(sentTo);
    if (auto reference = rows.readOptional<BatchRef>()) {
        row.batch = {std::move(*reference),    rows.readOptional<Date>(), rows.readOptional<Date>(),
                     rows.read<std::string>(), rows.read<std::string>(),  readBalances(rows)};
    }
    if (Part{.state = row.state}.isOpen())
        row.promise =
            row.batch && !row.expired ? Promise::forEta(row.batch->eta, today) : Promise{};
    return row;
}

Fragment isLine(const LineKey &key) {
    return {"w.order_key = ? AND w.product_id = ? AND w.part = ?",
            {key.order.key(), idOf(key.sku), key.part}};
}

/// A line may have left from one batch more than once. The dispatch of the part's size is its own.
Fragment customerOfDispatch() {
    const auto customer = [](const Fragment &condition) -> Fragment {
        return {"(SELECT COALESCE(d.customer, '') FROM orders o CROSS JOIN dispatches d"
                " CROSS JOIN dispatch_items i WHERE o.order_key = l.order_key"
                " AND d.order_serial = o.serial AND i.dispatch_number = d.number"
                " AND i.product_id = l.product_id AND i.batch_number = l.batch_number AND NOT ?"
                " AND ? ORDER BY d.number LIMIT 1)",
                {isVoid("d.number", "d.entry_id"), condition}};
    };
    return {"CASE WHEN l.state = {dispatched} THEN COALESCE(?, ?, l.customer) END",
            {customer("i.quantity = l.quantity"), customer("TRUE")}};
}

Fragment overParts(const Fragment &aggregate) {
    return {"(SELECT ? FROM lines o WHERE o.product_id = l.product_id AND o.finished = l.finished"
            " AND o.number = l.number)",
            {aggregate}};
}

} // namespace

ListingPtr<LineRow> SqlQueries::list(const LineQuery &query, Date today) {
    Selection lines{
        .carried = "l.product_id, l.finished, l.number, l.part, l.order_key",
        .from = "lines l JOIN products p ON p.id = l.product_id",
        .where = {conditionOf(query.filter)},
    };
    for (const Word &word : Word::split(query.search))
        lines.where.push_back(isInLine(word));
    narrow(lines, query);
    if (query.todo) {
        lines.from += joinBatchOfLine;
        lines.where.push_back(isLineOf(*query.todo, today));
    } else if (sortsByBatch(query.sort)) {
        lines.joins += joinBatchOfLine;
    }
    sortLines(lines, query.sort, today);

    const Projection shown{
        .columns = {"l.order_id, l.customer, l.needed_by, l.urgent, p.sku, p.name, l.part, ?,"
                    " l.quantity, ?, l.state, CASE WHEN l.state IN {open} AND ? THEN 1 ELSE 0 END,"
                    " l.placed_by_hand, l.pick_disturbed, ?,"
                    " b.reference, b.eta, b.expiry, b.lot, b.location, b.spread",
                    {overParts("COUNT(*)"), overParts(sum("o.quantity")), isExpired(today),
                     customerOfDispatch()}},
        .joins = {"LEFT JOIN lines l ON l.product_id = w.product_id AND l.finished = w.finished"
                  " AND l.number = w.number AND l.part = w.part"
                  " LEFT JOIN products p ON p.id = w.product_id ?",
                  {Fragment{joinBatchOfLine}}},
    };
    return std::make_unique<SqlListing<LineRow>>(
        Sections{m_connection, {lines}, shown, query.direction}, readLine, isLine, today);
}

} // namespace allot::sql

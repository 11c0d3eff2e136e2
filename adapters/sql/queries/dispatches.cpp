#include "adapters/sql/queries/expressions.h"
#include "adapters/sql/queries/sql_listing.h"
#include "adapters/sql/queries/sql_queries.h"
#include "adapters/sql/repositories/sql_orders.h"
#include "adapters/sql/repositories/stored_lists.h"
#include "app/dispatching/dispatch_queries.h"

namespace allot::sql {

namespace {

/// What readHeading() reads, from `dispatches d`.
constexpr const char *headingColumns =
    "d.number, d.at_ms, d.order_serial, d.order_id, d.customer, d.ship_to, d.phone, d.mail, d.note,"
    " d.carrier, d.tracking";

DispatchHeading readHeading(Rows &rows) {
    return {rows.read<DispatchNumber>(),
            rows.read<Timestamp>(),
            rows.read<OrderSerial>(),
            rows.read<OrderId>(),
            rows.read<std::string>(),
            readDetails(rows),
            {rows.read<std::string>(), rows.read<std::string>()}};
}

/// The conditions on `dispatches d` that both listings have.
template <class Query>
std::vector<Fragment> dispatchesOf(const Query &query) {
    std::vector<Fragment> conditions{isWithin("d.at_ms", query.period)};
    if (query.filter == DispatchQuery::Filter::Standing)
        conditions.push_back({"NOT ?", {isVoid("d.number", "d.entry_id")}});
    if (query.filter == DispatchQuery::Filter::Undone)
        conditions.push_back(isVoid("d.number", "d.entry_id"));
    if (query.order)
        conditions.push_back({"d.order_serial = (SELECT serial FROM orders WHERE order_key = ?)",
                              {query.order->key()}});
    if (query.number)
        conditions.push_back({"d.number = ?", {*query.number}});
    return conditions;
}

Fragment isInDispatch(const Word &word) {
    return {
        "CAST(d.number AS TEXT) = ? OR ? OR d.order_serial IN (SELECT serial FROM orders WHERE ?)"
        " OR d.number IN (SELECT dispatch_number FROM dispatch_items WHERE ?)",
        {word.key(), word.isIn({"d.order_key", "d.customer_key", "d.search_key"}),
         word.isIn({"order_key"}), word.isInProduct("product_id")}};
}

std::vector<Fragment> orderOf(DispatchQuery::Sort sort) {
    switch (sort) {
    case DispatchQuery::Sort::Time:
        break;
    case DispatchQuery::Sort::Number:
        return {"d.number"};
    case DispatchQuery::Sort::Order:
        return {"d.sort_key", "d.number"};
    case DispatchQuery::Sort::Customer:
        return {orBlank("d.customer_key"), "d.number"};
    case DispatchQuery::Sort::Carrier:
        return {orBlank("UPPER(d.carrier)"), "d.number"};
    }
    return {"d.at_ms", "d.number"};
}

DispatchRow readDispatch(Rows &rows, Date) {
    return {readHeading(rows),           rows.read<EntryId>(),      rows.read<std::string>(),
            rows.read<bool>(),           rows.read<std::int64_t>(), rows.read<Quantity>(),
            rows.readOptional<OrderId>()};
}

Fragment isDispatch(const DispatchNumber &number) {
    return {"w.number = ?", {number}};
}

DispatchItemRow readDispatchItem(Rows &rows, Date) {
    return {readHeading(rows),
            rows.read<int>(),
            {rows.read<Sku>(), rows.read<std::string>(), rows.read<Quantity>(),
             rows.read<BatchNumber>(), rows.read<BatchRef>(), rows.read<std::string>(),
             rows.readOptional<Date>(), readBalances(rows)},
            rows.read<Quantity>(),
            rows.read<bool>(),
            rows.readOptional<OrderId>()};
}

Fragment isDispatchItem(const DispatchItemKey &key) {
    return {"w.dispatch_number = ? AND w.position = ?", {key.dispatch, key.position}};
}

} // namespace

ListingPtr<DispatchRow> SqlQueries::list(const DispatchQuery &query, Date today) {
    Selection dispatches{
        .carried = "d.number",
        .from = "dispatches d",
        .where = dispatchesOf(query),
        .order = orderOf(query.sort),
    };
    for (const Word &word : Word::split(query.search))
        dispatches.where.push_back(isInDispatch(word));

    const Fragment ofItems = "FROM dispatch_items i WHERE i.dispatch_number = d.number";
    const Projection shown{
        .columns = {"?, d.entry_id, h.login, ?, (SELECT COUNT(DISTINCT i.product_id) ?),"
                    " (SELECT ? ?), o.order_id",
                    {Fragment{headingColumns}, isVoid("d.number", "d.entry_id"), ofItems,
                     sum("i.quantity"), ofItems}},
        .joins = "LEFT JOIN dispatches d ON d.number = w.number"
                 " LEFT JOIN history h ON h.id = d.entry_id"
                 " LEFT JOIN orders o ON o.serial = d.order_serial",
    };
    return std::make_unique<SqlListing<DispatchRow>>(
        Sections{m_connection, {dispatches}, shown, query.direction}, readDispatch, isDispatch,
        today);
}

ListingPtr<DispatchItemRow> SqlQueries::list(const DispatchItemQuery &query, Date today) {
    Selection items{
        .carried = "i.*",
        .from = "dispatches d JOIN dispatch_items i ON i.dispatch_number = d.number",
        .where = dispatchesOf(query),
        .order = {"d.number", "i.position"},
    };
    for (const Word &word : Word::split(query.search))
        items.where.push_back(
            {"? OR ?",
             {word.isInProduct("i.product_id"), word.isIn({"d.order_key", "d.customer_key"})}});
    if (query.orderSerial)
        items.where.push_back({"d.order_serial = ?", {*query.orderSerial}});
    if (query.sku)
        items.where.push_back({"i.product_id = ?", {idOf(*query.sku)}});
    if (query.lot) { // As the slip gave it, or as it has been corrected since.
        items.where.push_back(
            {"UPPER(i.lot) = UPPER(?) OR UPPER(?) = (SELECT UPPER(b.lot) FROM batches b"
             " WHERE b.product_id = i.product_id AND b.number = i.batch_number)",
             {*query.lot, *query.lot}});
    }
    if (query.batch)
        items.where.push_back({"UPPER(i.reference) = UPPER(?)", {query.batch->text()}});
    if (query.sort == DispatchItemQuery::Sort::Sku)
        items.orderFirstBy({orBlank("(SELECT sort_key FROM products WHERE id = i.product_id)")});
    if (query.sort == DispatchItemQuery::Sort::Quantity)
        items.orderFirstBy({"i.quantity"});

    const Projection shown{
        .columns = {"?, w.position, w.sku, w.name, w.quantity, w.batch_number, w.reference, w.lot,"
                    " w.expiry, w.locations, ?, ?, o.order_id",
                    {Fragment{headingColumns}, returnedOf("w"), isVoid("d.number", "d.entry_id")}},
        .joins = "LEFT JOIN dispatches d ON d.number = w.dispatch_number"
                 " LEFT JOIN orders o ON o.serial = d.order_serial",
    };
    return std::make_unique<SqlListing<DispatchItemRow>>(
        Sections{m_connection, {items}, shown, query.direction}, readDispatchItem, isDispatchItem,
        today);
}

} // namespace allot::sql

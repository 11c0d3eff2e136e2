#include "app/stock/batch_queries.h"

#include "adapters/sql/queries/expressions.h"
#include "adapters/sql/queries/sql_listing.h"
#include "adapters/sql/queries/sql_queries.h"
#include "adapters/sql/repositories/product_rows.h"
#include "app/natural_order.h"

namespace allot::sql {
namespace {

Fragment isInBatch(const Word &word) {
    return {"? OR ?",
            {word.isIn({"b.reference_key", "b.search_key"}), word.isInProduct("b.product_id")}};
}

// Batches

Fragment conditionOf(BatchQuery::Filter filter, Date today) {
    using enum BatchQuery::Filter;
    switch (filter) {
    case All:
        break;
    case Finished:
        return "b.finished = 1";
    case Current:
        return "b.finished = 0";
    case InWarehouse:
        return "b.finished = 0 AND b.eta IS NULL";
    case InTransit:
        return "b.finished = 0 AND b.eta IS NOT NULL";
    case Overdue:
        return {"b.finished = 0 AND b.eta < ?", {today}};
    case Held:
        return "b.finished = 0 AND b.hold_reason IS NOT NULL";
    case Expired:
        return {"b.finished = 0 AND b.expiry IS NOT NULL AND ?", {isExpired(today)}};
    }
    return "TRUE";
}

std::vector<Fragment> orderOf(BatchQuery::Sort sort, Date today) {
    const Fragment eta = orFirstDay("b.eta");
    const Fragment expiry = orLastDay("b.expiry");
    const auto by = [](const Fragment &term) {
        return std::vector<Fragment>{term, "p.sort_key", "b.number"};
    };
    switch (sort) {
    case BatchQuery::Sort::Sku:
        break;
    case BatchQuery::Sort::Reference:
        return {"b.sort_key", "p.sort_key"};
    case BatchQuery::Sort::Name:
        return by(orBlank("p.name_key"));
    case BatchQuery::Sort::Eta:
        return {eta, expiry, "p.sort_key", "b.number"};
    case BatchQuery::Sort::Quantity:
        return by("b.quantity");
    case BatchQuery::Sort::Remaining:
        return by("b.quantity - b.dispatched");
    case BatchQuery::Sort::Allocated:
        return by("b.allocated");
    case BatchQuery::Sort::Dispatched:
        return by("b.dispatched");
    case BatchQuery::Sort::Available:
        return by({"CASE WHEN b.hold_reason IS NOT NULL OR ? THEN 0"
                   " ELSE b.quantity - b.dispatched - b.allocated END",
                   {isExpired(today)}});
    case BatchQuery::Sort::Expiry:
        return by(expiry);
    case BatchQuery::Sort::Lot:
        return by(orBlank("UPPER(b.lot)"));
    case BatchQuery::Sort::Location:
        return by(orBlank("UPPER(b.location)"));
    }
    return {"p.sort_key", eta, expiry, "b.number"};
}

BatchRow readBatch(Rows &rows, Date today) {
    BatchRow row{
        .sku = rows.read<Sku>(),
        .productName = rows.read<std::string>(),
        .batch = {.number = rows.read<BatchNumber>(),
                  .reference = rows.read<BatchRef>(),
                  .shipment = rows.read<BatchRef>(),
                  .quantity = rows.read<Quantity>(),
                  .allocated = rows.read<Quantity>(),
                  .dispatched = rows.read<Quantity>(),
                  .eta = rows.readOptional<Date>(),
                  .expiry = rows.readOptional<Date>(),
                  .lot = rows.read<std::string>(),
                  .location = rows.read<std::string>(),
                  .hold = rows.readOptional<std::string>(),
                  .handling = rows.read<Handling>(),
                  .needsRecount = rows.read<bool>(),
                  .isReturned = rows.read<bool>()},
    };
    readPlaceAndOrigin(rows, row.batch);
    row.measures = readMeasures(rows);
    row.promise = Promise::forEta(row.batch.eta, today);
    row.expired = row.batch.isExpired(today);
    return row;
}

Fragment isBatch(const BatchKey &key) {
    return {"w.reference_key = ? AND w.product_id = ?", {key.reference.key(), idOf(key.sku)}};
}

// Shipments

Fragment conditionOf(ShipmentQuery::Filter filter, Date today) {
    using enum ShipmentQuery::Filter;
    switch (filter) {
    case All:
        break;
    case Overdue:
        return {"b.eta < ?", {today}};
    case Today:
        return {"b.eta = ?", {today}};
    case WithinAWeek:
        return {"b.eta <= ?", {addDays(today, 7)}};
    }
    return "TRUE";
}

Fragment ordersCompletedByArriving(Date today) {
    const Fragment awaitsMore =
        orderHasPart({"? OR o.state IN {allocated}"
                      " AND (b.eta, b.shipment_sort_key) > (c.eta, c.shipment_sort_key)",
                      {isShortPart(today)}});
    return {"(SELECT COUNT(DISTINCT l.order_key) FROM batches c CROSS JOIN lines l"
            " WHERE c.eta = b.eta AND c.shipment_sort_key = b.shipment_sort_key AND c.finished = 0"
            " AND l.product_id = c.product_id AND l.finished = 0 AND l.batch_number = c.number"
            " AND l.state IN {allocated} AND NOT ?)",
            {awaitsMore}};
}

/// The same for all shipments at once, as `t`, which is far quicker than one after the other.
Fragment joinOrdersCompleted(Date today) {
    const Fragment shipment = "CAST(b.eta AS TEXT) || b.shipment_sort_key";
    return {"LEFT JOIN (SELECT shipment, COUNT(*) AS orders"
            " FROM (SELECT MAX(?) AS shipment FROM lines l ? WHERE ? AND l.state IN {open}"
            " GROUP BY l.order_key || '' HAVING ? = 0) last GROUP BY shipment) t ON t.shipment = ?",
            {shipment, Fragment{joinBatchOfLine}, Fragment{isUnfinishedLine},
             any({"l.state = {backordered} OR ?", {isExpired(today)}}), shipment}};
}

constexpr const char *joinedOrdersCompleted = "COALESCE(MIN(t.orders), 0)";

std::vector<Fragment> orderOf(ShipmentQuery::Sort sort) {
    const Fragment name = "b.shipment_sort_key";
    switch (sort) {
    case ShipmentQuery::Sort::Eta:
        break;
    case ShipmentQuery::Sort::Reference:
        return {name, "b.eta"};
    case ShipmentQuery::Sort::Batches:
        return {"COUNT(*)", "b.eta", name};
    case ShipmentQuery::Sort::Quantity:
        return {sum("b.quantity"), "b.eta", name};
    case ShipmentQuery::Sort::Allocated:
        return {sum("b.allocated"), "b.eta", name};
    case ShipmentQuery::Sort::Completes:
        return {joinedOrdersCompleted, "b.eta", name};
    }
    return {"b.eta", name};
}

DueShipmentRow readShipment(Rows &rows, Date today) {
    DueShipmentRow row{
        .shipment = rows.read<BatchRef>(),
        .eta = rows.read<Date>(),
        .batches = rows.read<std::int64_t>(),
        .quantity = rows.read<Quantity>(),
        .allocated = rows.read<Quantity>(),
        .completes = rows.read<std::int64_t>(),
    };
    row.overdue = row.eta < today;
    return row;
}

Fragment isShipment(const ShipmentKey &key) {
    return {"w.eta = ? AND w.shipment_sort_key = ?", {key.eta, naturalKey(key.shipment.text())}};
}

} // namespace

ListingPtr<BatchRow> SqlQueries::list(const BatchQuery &query, Date today) {
    Selection batches{
        .carried = "b.product_id, b.number, b.reference_key",
        .from = "batches b",
        .joins = "JOIN products p ON p.id = b.product_id",
        .where = {conditionOf(query.filter, today)},
        .order = orderOf(query.sort, today),
    };
    for (const Word &word : Word::split(query.search))
        batches.where.push_back(isInBatch(word));
    if (query.sku)
        batches.where.push_back({"b.product_id = ?", {idOf(*query.sku)}});
    if (query.reference)
        batches.where.push_back({"b.reference_key = ?", {query.reference->key()}});
    if (query.shipment)
        batches.where.push_back(belongsToShipment(*query.shipment));
    if (query.eta)
        batches.where.push_back({"b.eta = ?", {*query.eta}});
    if (query.sort == BatchQuery::Sort::Sku && !query.sku && !query.reference && !query.shipment) {
        batches.quickCount = countStatement(batches);
        batches.goByProduct("batches", "b");
    }

    const Projection shown{
        .columns = "p.sku, p.name, b.number, b.reference, b.shipment, b.quantity, b.allocated,"
                   " b.dispatched, b.eta, b.expiry, b.lot, b.location, b.hold_reason, b.handling,"
                   " b.needs_recount, b.returned, b.spread, b.parent_number, b.origin_kind,"
                   " b.held_for_lot, p.unit, p.packs",
        .joins = "LEFT JOIN batches b ON b.product_id = w.product_id AND b.number = w.number"
                 " LEFT JOIN products p ON p.id = w.product_id",
    };
    return std::make_unique<SqlListing<BatchRow>>(
        Sections{m_connection, {batches}, shown, query.direction}, readBatch, isBatch, today);
}

ListingPtr<DueShipmentRow> SqlQueries::list(const ShipmentQuery &query, Date today) {
    const bool sortsByOrders = query.sort == ShipmentQuery::Sort::Completes;
    Fragment completes = query.countsCompleted ? ordersCompletedByArriving(today) : "0";
    if (sortsByOrders)
        completes = joinedOrdersCompleted;
    Selection shipments{
        .carried = {"b.eta, b.shipment_sort_key, ? AS completes", {completes}},
        .from = "batches b",
        .joins = sortsByOrders ? joinOrdersCompleted(today) : Fragment{},
        .where = {"b.finished = 0 AND b.eta IS NOT NULL", conditionOf(query.filter, today)},
        .groupBy = "b.eta, b.shipment_sort_key",
        .order = orderOf(query.sort),
        .isCostly = sortsByOrders,
    };
    for (const Word &word : Word::split(query.search)) {
        // One batch that has the word keeps its whole shipment, so that the sums stay right.
        shipments.where.push_back(
            {"(b.eta, b.shipment_sort_key) IN (SELECT b.eta, b.shipment_sort_key"
             " FROM batches b WHERE b.finished = 0 AND (?))",
             {isInBatch(word)}});
    }
    if (query.shipment)
        shipments.where.push_back(belongsToShipment(*query.shipment));

    const Projection shown{
        .columns = {"MIN(b.shipment), MIN(b.eta), COUNT(*), ?, ?, MIN(w.completes)",
                    {sum("b.quantity"), sum("b.allocated")}},
        .joins =
            "LEFT JOIN batches b ON b.eta = w.eta AND b.shipment_sort_key = w.shipment_sort_key"
            " AND b.finished = 0",
        .addsUp = true,
    };
    return std::make_unique<SqlListing<DueShipmentRow>>(
        Sections{m_connection, {shipments}, shown, query.direction}, readShipment, isShipment,
        today);
}

} // namespace allot::sql

#include "adapters/sql/queries/expressions.h"
#include "adapters/sql/queries/ledger_sums.h"
#include "adapters/sql/queries/sql_listing.h"
#include "adapters/sql/queries/sql_queries.h"
#include "adapters/sql/repositories/product_rows.h"
#include "adapters/sql/repositories/sql_history.h"
#include "adapters/sql/repositories/sql_settings.h"
#include "app/natural_order.h"
#include "app/stock/ledger_queries.h"

namespace allot::sql {

namespace {

/// The SKU of a product that may have been removed since; `p` is the product, if it is there.
Fragment skuEver(const Fragment &id) {
    return {"COALESCE(p.sku, (SELECT c.sku FROM product_changes c WHERE c.product_id = ? LIMIT 1))",
            {id}};
}

// Movements

Fragment conditionOf(MovementQuery::Filter filter) {
    using Reason = MovementReason;
    switch (filter) {
    case MovementQuery::Filter::All:
        break;
    case MovementQuery::Filter::Receipts:
        return {"m.reason = ?", {Reason::Receipt}};
    case MovementQuery::Filter::Dispatches:
        return {"m.reason = ?", {Reason::Dispatch}};
    case MovementQuery::Filter::Counts:
        return {"m.reason IN (?, ?)", {Reason::Count, Reason::Correction}};
    case MovementQuery::Filter::Moves:
        return {"m.reason = ?", {Reason::Move}};
    }
    return "TRUE";
}

Fragment isInMovement(const Word &word) {
    return {"? OR EXISTS (SELECT 1 FROM history h WHERE h.id = m.entry_id AND ?)",
            {word.isIn({"UPPER(m.reference)", "UPPER(m.from_location)", "UPPER(m.to_location)",
                        "UPPER(m.document)"}),
             word.isIn({"h.search_key"})}};
}

MovementRow readMovement(Rows &rows, Date) {

    MovementRow row{
        .place = {rows.read<std::int64_t>(), rows.read<Version>(), rows.read<int>()},
        .at = rows.read<Timestamp>(),
        .sku = rows.read<Sku>(),
        .movement = readStockMovement(rows),
        .balance = rows.read<Quantity>(),
    };
    if (rows.readOptional<EntryId>())
        row.entry = readEntry(rows);
    return row;
}

Fragment isMovement(const MovementKey &key) {
    return {"w.product_id = ? AND w.version = ? AND w.position = ?",
            {key.product, key.version, key.position}};
}

// Stock

/// The batches as they stood before a moment: the copy that the first later entry kept or, for a
/// batch that no entry has changed since, the batch itself.
Fragment batchesBefore(Timestamp moment) {
    const Fragment firstCopies{"SELECT r.product_id, r.number, MIN(r.entry_id) AS entry_id"
                               " FROM replaced_batches r JOIN history h ON h.id = r.entry_id"
                               " WHERE h.at_ms >= ? GROUP BY r.product_id, r.number",
                               {moment}};
    const Fragment columns =
        "b.product_id, b.number, b.reference, b.reference_key, b.sort_key, b.lot, b.expiry,"
        " b.hold_reason";
    return {"(WITH first_copies AS MATERIALIZED (?) SELECT ? FROM replaced_batches b"
            " JOIN first_copies f ON f.entry_id = b.entry_id AND f.product_id = b.product_id"
            " AND f.number = b.number UNION ALL SELECT ? FROM batches b LEFT JOIN first_copies f"
            " ON f.product_id = b.product_id AND f.number = b.number WHERE f.entry_id IS NULL)",
            {firstCopies, columns, columns}};
}

StockRow readStock(Rows &rows, Date) {
    return {{rows.read<std::int64_t>(), rows.read<BatchNumber>(), rows.read<std::string>()},
            rows.read<Sku>(),
            rows.read<std::string>(),
            rows.read<BatchRef>(),
            rows.read<Quantity>(),
            rows.read<std::string>(),
            rows.readOptional<Date>(),
            rows.readOptional<std::string>(),
            readMeasures(rows)};
}

Fragment isStock(const StockKey &key) {
    return {"w.product_id = ? AND w.batch_number = ? AND w.location = ?",
            {key.product, key.batch, key.location}};
}

} // namespace

Fragment ledgerSums(const Fragment &condition) {
    const auto side = [&](const char *location, const char *quantity,
                          const char *kind) -> Fragment {
        return {"SELECT m.product_id, m.batch_number, ? AS location, ? AS quantity FROM movements m"
                " WHERE ? = ? AND ?",
                {orBlank(location), Fragment{quantity}, Fragment{kind}, StockPlace::Kind::Location,
                 condition}};
    };
    return {"(SELECT product_id, batch_number, location, ? AS quantity FROM (? UNION ALL ?) sides"
            " GROUP BY product_id, batch_number, location HAVING SUM(quantity) <> 0)",
            {sum("quantity"), side("m.to_location", "m.quantity", "m.to_kind"),
             side("m.from_location", "-m.quantity", "m.from_kind")}};
}

StockMovement readStockMovement(Rows &rows) {
    const auto readPlace = [&] {
        return StockPlace{rows.read<StockPlace::Kind>(), rows.read<std::string>()};
    };
    return {rows.read<BatchNumber>(),
            rows.read<BatchRef>(),
            readPlace(),
            readPlace(),
            rows.read<Quantity>(),
            rows.read<MovementReason>(),
            rows.read<std::string>(),
            rows.readOptional<Quantity>()};
}

ListingPtr<MovementRow> SqlQueries::list(const MovementQuery &query, Date today) {
    Selection movements{
        .carried = "m.*",
        .from = "movements m",
        .where = {conditionOf(query.filter), isWithin("m.at_ms", query.period)},
        .order = {"m.at_ms", "m.product_id", "m.version", "m.position"},
    };
    for (const Word &word : Word::split(query.search))
        movements.where.push_back(isInMovement(word));
    if (query.sku && query.withRemovedProducts) {
        movements.where.push_back(
            {"m.product_id IN (SELECT ? UNION SELECT product_id FROM product_changes"
             " WHERE version = 0 AND (sku = ? OR UPPER(sku) = ?))",
             {idOf(*query.sku), query.sku->text(), query.sku->key()}});
    } else if (query.sku) {
        movements.where.push_back({"m.product_id = ?", {idOf(*query.sku)}});
        movements.order = {"m.version",
                           "m.position"}; // As stored, which for one product is by time.
    }

    const Projection shown{
        .columns = {"w.product_id, w.version, w.position, w.at_ms, ?, ?, w.balance, w.entry_id, ?",
                    {skuEver("w.product_id"), Fragment{movementColumns},
                     Fragment{entryColumns.data()}}},
        .joins = "LEFT JOIN products p ON p.id = w.product_id"
                 " LEFT JOIN history h ON h.id = w.entry_id",
    };
    return std::make_unique<SqlListing<MovementRow>>(
        Sections{m_connection, {movements}, shown, query.direction}, readMovement, isMovement,
        today);
}

ListingPtr<StockRow> SqlQueries::list(const StockQuery &query, Date today) {
    const Fragment sums = query.before ? ledgerSums({"m.at_ms < ?", {*query.before}}) : "balances";
    Selection stock{
        .carried = {"s.product_id, s.batch_number, s.location, ? AS sku, p.name, b.reference,"
                    " s.quantity, b.lot, b.expiry, b.hold_reason, p.unit, p.packs",
                    {skuEver("s.product_id")}},
        .from = {"? s JOIN ? b ON b.product_id = s.product_id AND b.number = s.batch_number"
                 " LEFT JOIN products p ON p.id = s.product_id",
                 {sums, query.before ? batchesBefore(*query.before) : "batches"}},
        .order = {orBlank("p.sort_key"), "s.product_id", "s.batch_number", "s.location"},
        .isCostly = query.before.has_value(),
    };
    for (const Word &word : Word::split(query.search))
        stock.where.push_back(word.isIn(
            {"p.sku_key", "p.name_key", "b.reference_key", "UPPER(b.lot)", "UPPER(s.location)"}));
    if (query.filter == StockQuery::Filter::Held)
        stock.where.emplace_back("b.hold_reason IS NOT NULL");
    if (query.filter == StockQuery::Filter::WithoutLocation)
        stock.where.emplace_back("s.location = ''");
    if (query.sku)
        stock.where.push_back({"s.product_id = ?", {idOf(*query.sku)}});
    if (query.location && !query.before)
        stock.where.push_back({"s.sort_key = ?", {naturalKey(*query.location)}});
    if (query.sort == StockQuery::Sort::Location)
        stock.orderFirstBy({query.before ? "UPPER(s.location)" : "s.sort_key"});
    if (query.sort == StockQuery::Sort::Quantity)
        stock.orderFirstBy({"s.quantity"});

    const Projection shown{"w.product_id, w.batch_number, w.location, w.sku, w.name, w.reference,"
                           " w.quantity, w.lot, w.expiry, w.hold_reason, w.unit, w.packs"};
    return std::make_unique<SqlListing<StockRow>>(
        Sections{m_connection, {stock}, shown, query.direction}, readStock, isStock, today);
}

std::vector<std::string> SqlQueries::completeLocation(std::string_view typed, int limit) {
    Fragment statement = "SELECT MIN(location) FROM balances WHERE sort_key > ''";
    for (const Word &word : Word::split(typed))
        statement += {" AND ?", {word.isIn({"location_key"})}};
    statement += {" GROUP BY sort_key ORDER BY sort_key LIMIT ?", {limit}};
    std::vector<std::string> locations;
    for (Rows rows = statement.run(m_connection); rows.next();)
        locations.push_back(rows.read<std::string>());
    return locations;
}

std::optional<Timestamp> SqlQueries::ledgerOpening() {
    return m_connection.value<Timestamp>(
        "SELECT at_ms FROM movements WHERE entry_id IS NULL LIMIT 1");
}

WarehouseSettings SqlQueries::settings() {
    return SqlSettings{m_connection}.load().settings;
}

} // namespace allot::sql

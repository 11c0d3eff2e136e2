#include "app/history/history_queries.h"

#include "adapters/sql/queries/expressions.h"
#include "adapters/sql/queries/sql_listing.h"
#include "adapters/sql/queries/sql_queries.h"
#include "adapters/sql/repositories/sql_history.h"

namespace allot::sql {
namespace {

// PostgreSQL may answer an EXISTS by hashing the whole table.
constexpr const char *hasDelays = "(SELECT 1 FROM delays d WHERE d.entry_id = h.id LIMIT 1)";

Fragment isOneOf(std::initializer_list<Action> actions) {
    Fragment::Keys names;
    for (const Action action : actions)
        names.emplace_back(nameOf(action));
    return isAmong("h.action", names);
}

// History

Fragment conditionOf(HistoryQuery::Filter filter) {
    using enum Action;
    switch (filter) {
    case HistoryQuery::Filter::All:
        break;
    case HistoryQuery::Filter::Orders:
        return isOneOf({Allocate, EnterOrder, ChangeOrder, RenameOrder, CancelOrder, AmendLine,
                        Reallocate, CancelLine, PlaceLine, TakePlace, Rebalance, Plan,
                        ImportOrders});
    case HistoryQuery::Filter::Batches:
        return isOneOf({AddBatch, ChangeBatch, CorrectBatch, CancelBatch, MoveShipment, OrderStock,
                        ImportShipments});
    case HistoryQuery::Filter::Warehouse:
        return isOneOf({Receive, Pick, PickShort, PutBack, Dispatch, Return, ReverseDispatch, Count,
                        Relocate, Hold, Release, HoldLot, ReleaseLot, StartStocktake,
                        StocktakeCount, PostStocktake, CancelStocktake, ImportStock});
    case HistoryQuery::Filter::Imports:
        return isOneOf({ImportShipments, ImportOrders, ImportStock, ImportProducts});
    case HistoryQuery::Filter::Undos:
        return "h.undoes IS NOT NULL";
    }
    return "TRUE";
}

std::vector<Fragment> orderOf(HistoryQuery::Sort sort) {
    switch (sort) {
    case HistoryQuery::Sort::Time:
        break;
    case HistoryQuery::Sort::User:
        return {"UPPER(h.login)", "h.id"};
    case HistoryQuery::Sort::Action:
        return {"h.action", "h.id"};
    case HistoryQuery::Sort::Subject:
        return {orBlank("UPPER(h.subject)"), "h.id"};
    }
    return {"h.id"};
}

/// The keys that the order with this one has gone by.
Fragment keysEverOf(const std::string &orderKey) {
    return {"(SELECT CAST(? AS TEXT) UNION SELECT r.order_key FROM replaced_orders r"
            " JOIN orders o ON o.serial = r.order_serial WHERE o.order_key = ?)",
            {orderKey, orderKey}};
}

/// Whether the entry entered, moved, changed or delayed a line of the order, changed the order, or
/// undid an entry that did.
Fragment touchedOrder(const std::string &orderKey) {
    const auto in = [&](const char *table) -> Fragment {
        return {"SELECT entry_id FROM ? WHERE order_key IN ?",
                {Fragment{table}, keysEverOf(orderKey)}};
    };
    const Fragment entered{"SELECT (SELECT c.entry_id FROM product_changes c"
                           " WHERE c.product_id = l.product_id AND c.next_line_after > l.number"
                           " AND c.next_line <= l.number ORDER BY c.next_line_after LIMIT 1)"
                           " FROM lines l WHERE l.order_key = ?",
                           {orderKey}};
    const Fragment entries = Fragment::join(
        {entered, in("moves"), in("delays"), in("replaced_lines"), in("replaced_orders")},
        " UNION ");
    return {"COALESCE(h.undoes, h.id) IN (?)", {entries}};
}

Fragment isInEntry(const Word &word) {
    return {"? OR h.id IN (SELECT entry_id FROM product_changes WHERE ?) OR ?",
            {word.isIn({"h.search_key", "UPPER(h.action)"}), word.isInProduct("product_id"),
             touchedOrder(word.key())}};
}

Fragment isFoundBy(std::string_view search) {
    std::vector<Fragment> conditions{"TRUE"};
    for (const Word &word : Word::split(search))
        conditions.push_back(isInEntry(word));
    const Fragment hasEveryWord{"(?)", {Fragment::join(conditions, ") AND (")}};
    // An order's id may have spaces in it.
    const bool hasSeveralWords = conditions.size() > 2;
    return hasSeveralWords ? Fragment{"? OR ?", {hasEveryWord, touchedOrder(keyOfTyped(search))}}
                           : hasEveryWord;
}

HistoryRow readHistory(Rows &rows, Date) {
    return {readEntry(rows), rows.read<bool>(), rows.read<bool>()};
}

Fragment isEntry(const EntryId &entry) {
    return {"w.id = ?", {entry}};
}

// Moves. Both kinds of them are a table `m` with the same columns.

constexpr const char *recordedMoves =
    "(SELECT entry_id, product_id, 0 AS from_file, 0 AS finished, 0 AS number, position, kind,"
    " order_key, order_id, quantity, from_batch, to_batch FROM moves) m";

/// The lines that a file entered have no moves of their own. Where such a line went is where its
/// first later move took it from or, if there is none, where it still is. If it had several parts,
/// they are those that this move's entry replaced.
Fragment linesOfFiles() {
    const Fragment later = "FROM moves v WHERE v.order_key = l.order_key"
                           " AND v.product_id = l.product_id AND v.entry_id > c.entry_id";
    return {"(SELECT c.entry_id, c.product_id, 1 AS from_file, l.finished, l.number,"
            " COALESCE(r.part, l.part) AS position, 0 AS kind, l.order_key, l.order_id,"
            " CASE WHEN r.part IS NOT NULL THEN r.quantity"
            " WHEN EXISTS (SELECT 1 ?) OR (SELECT MAX(o.part) FROM lines o"
            " WHERE o.order_key = l.order_key AND o.product_id = l.product_id) = 0"
            " THEN COALESCE(l.imported_quantity, l.quantity) ELSE l.quantity END AS quantity,"
            " CAST(NULL AS TEXT) AS from_batch,"
            " CASE WHEN r.part IS NULL AND EXISTS (SELECT 1 ?)"
            " THEN (SELECT v.from_batch ? ORDER BY v.entry_id, v.position LIMIT 1)"
            " ELSE (SELECT b.reference FROM batches b WHERE b.product_id = l.product_id"
            " AND b.number = CASE WHEN r.part IS NULL THEN l.batch_number ELSE r.batch_number END)"
            " END AS to_batch"
            " FROM product_changes c"
            " JOIN lines l ON l.product_id = c.product_id AND l.finished IN (0, 1)"
            " AND l.number >= c.next_line AND l.number < c.next_line_after"
            " LEFT JOIN replaced_lines r ON r.entry_id = (SELECT MIN(v.entry_id) ?)"
            " AND r.product_id = l.product_id AND r.number = l.number"
            " AND (SELECT MAX(o.part) FROM replaced_lines o WHERE o.entry_id = r.entry_id"
            " AND o.product_id = r.product_id AND o.number = r.number) > 0"
            " WHERE (SELECT h.action = ? AND NOT ? FROM history h WHERE h.id = c.entry_id)"
            " AND (l.part = 0 OR NOT EXISTS (SELECT 1 ?))) m",
            {later, later, later, later, std::string{nameOf(Action::ImportOrders)},
             isUndone("h.id"), later}};
}

Fragment conditionOf(MoveQuery::Filter filter) {
    using enum MoveQuery::Filter;
    switch (filter) {
    case All:
        break;
    case Entered:
        return "m.kind = 0";
    case Moved:
        return "m.kind = 1";
    case Backordered:
        return "m.kind IN (0, 1) AND m.to_batch IS NULL";
    }
    return "TRUE";
}

Selection movesIn(const Fragment &table, const MoveQuery &query) {
    Selection moves{.carried = "m.*", .from = table, .where = {conditionOf(query.filter)}};
    for (const Word &word : Word::split(query.search)) {
        moves.where.push_back(
            {"? OR ?", {word.isIn({"m.order_key"}), word.isInProduct("m.product_id")}});
    }
    if (query.entry)
        moves.where.push_back({"m.entry_id = ?", {*query.entry}});
    if (query.order)
        moves.where.push_back({"m.order_key IN ?", {keysEverOf(query.order->key())}});
    if (query.sku)
        moves.where.push_back({"m.product_id = ?", {idOf(*query.sku)}});
    return moves;
}

void sortMoves(Selection &moves, MoveQuery::Sort sort) {
    moves.order = {"u.entry_id", "u.from_file", "u.product_id",
                   "u.finished", "u.number",    "u.position"};
    switch (sort) {
    case MoveQuery::Sort::Time:
        break;
    case MoveQuery::Sort::Order:
        return moves.orderFirstBy({sortKeyOfOrder("u.order_key")});
    case MoveQuery::Sort::Sku:
        moves.joins = "LEFT JOIN products p ON p.id = u.product_id";
        return moves.orderFirstBy({orBlank("p.sort_key")});
    case MoveQuery::Sort::Quantity:
        return moves.orderFirstBy({"u.quantity"});
    case MoveQuery::Sort::From:
        return moves.orderFirstBy({orBlank("UPPER(u.from_batch)")});
    case MoveQuery::Sort::To:
        return moves.orderFirstBy({orBlank("UPPER(u.to_batch)")});
    }
}

MoveRow readMove(Rows &rows, Date) {
    return {
        .entry = readEntry(rows),
        .move = {rows.read<Move::Kind>(), rows.read<Sku>(), rows.read<OrderId>(),
                 rows.read<Quantity>(), rows.readOptional<BatchRef>(),
                 rows.readOptional<BatchRef>()},
        .position = rows.read<int>(),
        .fromFile = rows.read<bool>(),
    };
}

Fragment isMove(const MoveKey &key) {
    return {"w.entry_id = ? AND w.from_file = ? AND w.order_key = ? AND w.position = ? AND"
            " w.product_id = ?",
            {key.entry, static_cast<int>(key.fromFile), key.line.order.key(), key.line.part,
             idInEntry(key.line.sku, key.entry)}};
}

} // namespace

ListingPtr<HistoryRow> SqlQueries::list(const HistoryQuery &query, Date today) {
    Selection entries{
        .carried = "h.id",
        .from = "history h",
        .where = {conditionOf(query.filter), isWithin("h.at_ms", query.period),
                  isFoundBy(query.search)},
        .order = orderOf(query.sort),
    };
    if (query.sku) {
        entries.where.push_back(
            {"h.id IN (SELECT entry_id FROM product_changes WHERE product_id = ?)",
             {idOf(*query.sku)}});
    }

    const Projection shown{
        .columns = Fragment::join({entryColumns.data(), isUndone("h.id"), hasDelays}, ", "),
        .joins = "LEFT JOIN history h ON h.id = w.id",
    };
    return std::make_unique<SqlListing<HistoryRow>>(
        Sections{m_connection, {entries}, shown, query.direction}, readHistory, isEntry, today);
}

ListingPtr<MoveRow> SqlQueries::list(const MoveQuery &query, Date today) {
    std::vector sections{movesIn(recordedMoves, query), movesIn(linesOfFiles(), query)};
    if (query.entry && query.sort == MoveQuery::Sort::Time) {
        // In the order in which they are stored, so that a million lines need no sorting.
        sections.front().order = {"m.product_id", "m.position"};
        sections.back().order = {"m.product_id", "m.finished", "m.number", "m.position"};
    } else {
        sections = {unionOf(sections)};
        sortMoves(sections.front(), query.sort);
    }

    const Projection shown{
        .columns = {"?, w.kind, c.sku, w.order_id, w.quantity, w.from_batch, w.to_batch,"
                    " w.position, w.from_file",
                    {Fragment{entryColumns.data()}}},
        .joins = "LEFT JOIN history h ON h.id = w.entry_id LEFT JOIN product_changes c"
                 " ON c.entry_id = w.entry_id AND c.product_id = w.product_id",
    };
    return std::make_unique<SqlListing<MoveRow>>(
        Sections{m_connection, std::move(sections), shown, query.direction}, readMove, isMove,
        today);
}

} // namespace allot::sql

#include "adapters/sql/queries/expressions.h"
#include "adapters/sql/queries/sql_listing.h"
#include "adapters/sql/queries/sql_queries.h"
#include "adapters/sql/queries/stocktake_rows.h"
#include "adapters/sql/repositories/product_rows.h"
#include "adapters/sql/repositories/stored_lists.h"
#include "app/natural_order.h"
#include "app/stocktaking/scope.h"
#include "app/stocktaking/stocktake_queries.h"

namespace allot::sql {
namespace {

StocktakeRow readStocktakeRow(Rows &rows, Date) {
    return {readStocktake(rows), rows.read<Timestamp>(), rows.read<std::string>(),
            rows.read<std::int64_t>(), rows.read<std::int64_t>()};
}

Fragment isStocktake(const StocktakeId &id) {
    return {"w.id = ?", {id}};
}

// Counted lines and uncounted ones are each a table `s` with the same columns.
Fragment countedLines(StocktakeId stocktake) {
    return {"(SELECT c.product_id, c.sort_key, c.lot_key, c.location, c.lot, c.expected, c.counted,"
            " c.entry_id FROM stocktake_counts c WHERE c.stocktake_id = ? AND ?) s",
            {stocktake, isStandingCount()}};
}

Fragment uncountedLines(const Stocktake &stocktake, const Fragment &narrowing) {
    return {
        "(SELECT s.product_id, s.sort_key, s.lot_key, MIN(s.location) AS location,"
        " MIN(b.lot) AS lot, ? AS expected, CAST(NULL AS BIGINT) AS counted,"
        " CAST(NULL AS BIGINT) AS entry_id FROM balances s"
        " JOIN batches b ON b.product_id = s.product_id AND b.number = s.batch_number"
        " WHERE ? AND ? AND NOT EXISTS (SELECT 1 FROM stocktake_counts c WHERE c.stocktake_id = ?"
        " AND c.sort_key = s.sort_key AND c.product_id = s.product_id AND c.lot_key = s.lot_key"
        " AND NOT ?) GROUP BY s.sort_key, s.product_id, s.lot_key) s",
        {sum("s.quantity"), isInScope(stocktake.scope), narrowing, stocktake.id,
         isUndone("c.entry_id")}};
}

CountRow readCount(Rows &rows, Date) {
    return {{rows.read<Sku>(), rows.read<std::string>(), rows.read<std::string>()},
            rows.read<std::string>(),
            readMeasures(rows),
            rows.read<Quantity>(),
            rows.readOptional<Quantity>(),
            rows.read<std::string>(),
            rows.readOptional<Timestamp>(),
            rows.read<bool>()};
}

Fragment isCount(const CountKey &key) {
    return {"w.product_id = ? AND w.sort_key = ? AND w.lot_key = ?",
            {idOf(key.sku), naturalKey(key.location), foldedKey(key.lot)}};
}

} // namespace

Stocktake readStocktake(Rows &rows) {
    return {rows.read<StocktakeName>(),
            {rows.read<std::string>(), rows.read<std::string>(), rows.read<std::string>(),
             readSkus(rows)},
            rows.read<bool>(),
            rows.read<Stocktake::State>(),
            rows.read<StocktakeId>(),
            rows.read<Version>()};
}

Fragment isStandingCount() {
    return {"NOT ? AND NOT EXISTS (SELECT 1 FROM stocktake_counts n WHERE n.stocktake_id = "
            "c.stocktake_id"
            " AND n.sort_key = c.sort_key AND n.product_id = c.product_id AND n.lot_key = c.lot_key"
            " AND n.entry_id > c.entry_id AND NOT ?)",
            {isUndone("c.entry_id"), isUndone("n.entry_id")}};
}

Fragment isInScope(const StocktakeScope &scope) {
    Fragment condition = startsWith("s.location_key", foldedKey(scope.prefix));
    if (const WalkRange range = walkRangeOf(scope); !scope.first.empty() || !scope.last.empty())
        condition += {" AND s.sort_key >= ? AND s.sort_key < ?", {range.first, range.end}};
    if (!scope.skus.empty())
        condition += {" AND s.product_id IN ?", {idsOf(scope.skus)}};
    return condition;
}

ListingPtr<StocktakeRow> SqlQueries::list(const StocktakeQuery &query, Date today) {
    Selection stocktakes{.carried = "t.id", .from = "stocktakes t", .order = {"t.id"}};
    if (query.filter != StocktakeQuery::Filter::All)
        stocktakes.where.emplace_back(
            query.filter == StocktakeQuery::Filter::Open ? "t.state = 0" : "t.state <> 0");
    for (const Word &word : Word::split(query.search))
        stocktakes.where.push_back(word.isIn({"t.name_key"}));
    if (query.name)
        stocktakes.where.push_back({"t.name_key = ?", {query.name->key()}});
    if (query.sort == StocktakeQuery::Sort::Name)
        stocktakes.orderFirstBy({"t.name_key"});

    const Fragment counts{
        "SELECT COUNT(*) FROM stocktake_counts c WHERE c.stocktake_id = t.id AND ?",
        {isStandingCount()}};
    const Projection shown{
        .columns = {"?, h.at_ms, h.login, (?), (? AND c.counted <> c.expected)",
                    {Fragment{stocktakeColumns}, counts, counts}},
        .joins = "LEFT JOIN stocktakes t ON t.id = w.id LEFT JOIN history h ON h.id = w.id",
    };
    return std::make_unique<SqlListing<StocktakeRow>>(
        Sections{m_connection, {stocktakes}, shown, query.direction}, readStocktakeRow, isStocktake,
        today);
}

ListingPtr<CountRow> SqlQueries::list(const CountQuery &query, Date today) {
    using enum CountQuery::Filter;
    const Fragment narrowing =
        query.location ? Fragment{"s.sort_key = ?", {naturalKey(*query.location)}} : "TRUE";
    const auto linesIn = [&](const Fragment &table, const Fragment &condition) {
        Selection lines{.carried = "s.*", .from = table, .where = {narrowing, condition}};
        for (const Word &word : Word::split(query.search))
            lines.where.push_back({"? OR ?",
                                   {word.isIn({"UPPER(s.location)", "s.lot_key"}),
                                    word.isInProduct("s.product_id")}});
        return lines;
    };
    constexpr std::array conditions{"TRUE", "FALSE", "s.counted <> s.expected",
                                    "s.counted = s.expected"};
    std::vector parts{linesIn(countedLines(query.stocktake),
                              conditions.at(static_cast<std::size_t>(query.filter)))};
    if (query.filter == All || query.filter == Uncounted) {
        Rows open = Fragment{"SELECT ? FROM stocktakes t WHERE t.id = ? AND t.state = 0",
                             {Fragment{stocktakeColumns}, query.stocktake}}
                        .run(m_connection);
        if (open.next())
            parts.push_back(linesIn(uncountedLines(readStocktake(open), narrowing), "TRUE"));
    }

    Selection lines = unionOf(parts);
    lines.from += " JOIN products p ON p.id = u.product_id";
    lines.order = {"u.sort_key", "p.sort_key", "u.lot_key"};
    lines.quickCount = {};
    lines.isCostly = true;
    if (query.sort == CountQuery::Sort::Sku)
        lines.orderFirstBy({"p.sort_key"});
    if (query.sort == CountQuery::Sort::Difference)
        lines.orderFirstBy({"COALESCE(u.counted - u.expected, 0)"});
    const Projection shown{
        .columns =
            {"p.sku, w.location, w.lot, p.name, p.unit, p.packs, w.expected, w.counted, h.login,"
             " h.at_ms, (SELECT blind FROM stocktakes WHERE id = ?)",
             {query.stocktake}},
        .joins =
            "LEFT JOIN products p ON p.id = w.product_id LEFT JOIN history h ON h.id = w.entry_id",
    };
    return std::make_unique<SqlListing<CountRow>>(
        Sections{m_connection, {lines}, shown, query.direction}, readCount, isCount, today);
}

} // namespace allot::sql

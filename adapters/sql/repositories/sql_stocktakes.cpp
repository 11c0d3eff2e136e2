#include "adapters/sql/repositories/sql_stocktakes.h"

#include "adapters/sql/queries/expressions.h"
#include "adapters/sql/queries/ledger_sums.h"
#include "adapters/sql/queries/stocktake_rows.h"
#include "adapters/sql/repositories/stored_lists.h"
#include "app/natural_order.h"

namespace allot::sql {

std::optional<Stocktake> SqlStocktakes::find(const StocktakeName &name) {
    Rows rows =
        Fragment{"SELECT ? FROM stocktakes t WHERE t.name_key = ? ORDER BY t.id DESC LIMIT 1 ?",
                 {Fragment{stocktakeColumns}, name.key(),
                  Fragment{m_access == Access::Locking ? "{for_update}" : ""}}}
            .run(m_connection);
    return rows.next() ? std::optional{readStocktake(rows)} : std::nullopt;
}

void SqlStocktakes::save(EntryId entry, const Stocktake *before, const Stocktake *after) {
    if (!before) {
        const auto &[prefix, first, last, skus] = after->scope;
        m_connection.execute(
            "INSERT INTO stocktakes (id, version, state, name_key, name, blind, prefix, "
            "first_location, last_location, skus) VALUES (?, 1, ?, ?, ?, ?, ?, ?, ?, ?)",
            {entry, after->state, after->name.key(), after->name.text(), after->isBlind,
             nullIfEmpty(prefix), nullIfEmpty(first), nullIfEmpty(last),
             nullIfEmpty(storedText(skus))});
        return;
    }
    const std::int64_t written =
        after ? m_connection.execute("UPDATE stocktakes SET version = version + 1, state = ? "
                                     "WHERE id = ? AND version = ?",
                                     {after->state, before->id, before->version})
              : m_connection.execute("DELETE FROM stocktakes WHERE id = ? AND version = ?",
                                     {before->id, before->version});
    if (written != 1)
        throw StorageError{StorageError::Kind::Conflict, "A stocktake has changed meanwhile"};
}

void SqlStocktakes::add(EntryId entry, StocktakeId stocktake, std::span<const StockCount> counts) {
    for (const StockCount &count : counts) {
        m_connection.execute(
            "INSERT INTO stocktake_counts (stocktake_id, product_id, sort_key, lot_key, entry_id, "
            "location, lot, counted, expected, product_version, batches) "
            "VALUES (?, (SELECT id FROM products WHERE sku_key = ?), ?, ?, ?, ?, ?, ?, ?, ?, ?)",
            {stocktake, count.sku.key(), naturalKey(count.location), foldedKey(count.lot), entry,
             count.location, nullIfEmpty(count.lot), count.counted, count.expected, count.asOf,
             nullIfEmpty(storedText(count.batches))});
    }
}

std::vector<StockCount> SqlStocktakes::countsOf(StocktakeId stocktake) {
    const Fragment statement{
        "SELECT p.sku, c.location, c.lot, c.counted, c.expected, c.product_version, c.batches"
        " FROM stocktake_counts c JOIN products p ON p.id = c.product_id"
        " WHERE c.stocktake_id = ? AND ? ORDER BY c.entry_id, c.lot_key",
        {stocktake, isStandingCount()}};
    std::vector<StockCount> counts;
    for (Rows rows = statement.run(m_connection); rows.next();) {
        counts.push_back({rows.read<Sku>(), rows.read<std::string>(), rows.read<std::string>(),
                          rows.read<Quantity>(), rows.read<Quantity>(), rows.read<Version>(),
                          readReferences(rows)});
    }
    return counts;
}

std::vector<Sku> SqlStocktakes::skusWithin(const StocktakeScope &scope) {
    const Fragment statement{
        "SELECT sku FROM products WHERE id IN (SELECT s.product_id FROM balances s WHERE ?)",
        {isInScope(scope)}};
    std::vector<Sku> skus;
    for (Rows rows = statement.run(m_connection); rows.next();)
        skus.push_back(rows.read<Sku>());
    return skus;
}

std::map<Sku, std::vector<LaterMovement>> SqlStocktakes::movementsSince(StocktakeId stocktake,
                                                                        std::span<const Sku> skus) {
    // The last movement before the stocktake bounds each product's range of the ledger, so that
    // its long past is not read.
    const Fragment statement{
        "SELECT p.sku, w.version, ? FROM products p CROSS JOIN movements w"
        " WHERE ? AND w.product_id = p.id AND w.version > COALESCE((SELECT m.version FROM "
        "movements m"
        " WHERE m.product_id = p.id AND COALESCE(m.entry_id, 0) < ? ORDER BY m.version DESC LIMIT "
        "1), 0)"
        " AND NOT ? AND (SELECT h.undoes FROM history h WHERE h.id = w.entry_id) IS NULL"
        " ORDER BY w.product_id, w.version, w.position",
        {Fragment{movementColumns}, isAmong("p.sku_key", std::vector(skus.begin(), skus.end())),
         stocktake, isUndone("w.entry_id")}};
    std::map<Sku, std::vector<LaterMovement>> movements;
    for (Rows rows = statement.run(m_connection); rows.next();) {
        std::vector<LaterMovement> &ofProduct = movements[rows.read<Sku>()];
        ofProduct.push_back({rows.read<Version>(), readStockMovement(rows)});
    }
    return movements;
}

} // namespace allot::sql

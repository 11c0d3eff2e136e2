#include "adapters/sql/repositories/sql_lots.h"

namespace allot::sql {

HeldLots SqlLots::heldLots(std::optional<EntryId> ignored) {
    HeldLots lots;
    for (Rows rows = m_connection.query(
             "SELECT lot, reason FROM lot_holds l WHERE entry_id <> ? AND NOT EXISTS "
             "(SELECT 1 FROM history u WHERE u.undoes = l.entry_id) ORDER BY lot_key, entry_id",
             {ignored.value_or(EntryId{0})});
         rows.next();) {
        const auto lot = rows.read<std::string>();
        lots.set(lot, rows.readOptional<std::string>());
    }
    return lots;
}

void SqlLots::add(EntryId entry, const LotDecision &decision) {
    m_connection.execute(
        "INSERT INTO lot_holds (lot_key, entry_id, lot, reason) VALUES (?, ?, ?, ?)",
        {foldedKey(decision.lot), entry, decision.lot, decision.reason});
}

std::vector<Sku> SqlLots::skusWithLot(std::string_view lot) {
    const std::string key = foldedKey(lot);
    std::vector<Sku> skus;
    // Engines fold letter case in their own ways, so the lots are compared here.
    for (Rows rows = m_connection.query(
             "SELECT b.lot, p.sku FROM batches b JOIN products p ON p.id = b.product_id "
             "WHERE b.finished = 0 AND b.lot IS NOT NULL AND substr(b.search_key, 1, length(CAST(? "
             "AS TEXT))) = ?",
             {key, key});
         rows.next();) {
        if (foldedKey(rows.read<std::string>()) == key)
            skus.push_back(rows.read<Sku>());
    }
    return skus;
}

} // namespace allot::sql

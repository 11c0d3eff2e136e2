#include "adapters/sql/repositories/ledger_writer.h"

#include <map>

namespace allot::sql {

namespace {

std::map<ProductId, Timestamp> lastMovementTimes(Connection &connection,
                                                 std::span<const Saving> products) {
    std::vector<std::int64_t> ids;
    for (const Saving &product : products) {
        if (!product.isNew() && !product.stock.movements().empty())
            ids.push_back(static_cast<std::int64_t>(product.record.id));
    }
    std::map<ProductId, Timestamp> times;
    if (ids.empty())
        return times;
    for (Rows rows = connection.query(
             "SELECT p.id, (SELECT m.at_ms FROM movements m WHERE m.product_id = p.id "
             "ORDER BY m.version DESC, m.position DESC LIMIT 1) "
             "FROM products p WHERE p.id {in_numbers}",
             {ids});
         rows.next();) {
        const auto id = rows.read<ProductId>();
        times.emplace(id, rows.read<Timestamp>());
    }
    return times;
}

} // namespace

void writeMovements(Connection &connection, EntryId entry, Timestamp at,
                    std::span<const Saving> products) {
    auto lastTimes = lastMovementTimes(connection, products);
    Bulk insert{connection,
                {BulkWrite::Kind::Insert,
                 "movements",
                 {{"product_id"},
                  {"version"},
                  {"position"},
                  {"entry_id"},
                  {"at_ms"},
                  {"batch_number"},
                  {"reference", textColumn},
                  {"from_kind"},
                  {"from_location", textColumn},
                  {"to_kind"},
                  {"to_location", textColumn},
                  {"quantity"},
                  {"reason"},
                  {"document", textColumn},
                  {"expected"},
                  {"balance"}}}};
    for (const Saving &product : products) {
        const auto movements = product.stock.movements();
        if (movements.empty())
            continue;
        const auto version = static_cast<std::int64_t>(product.stock.header().version) + 1;
        const Timestamp time = std::max(at, lastTimes[product.record.id]);
        Quantity balance = product.change.product->totals().inWarehouse;
        for (const StockMovement &movement : movements)
            balance -= movement.change();

        int position = 0;
        for (const StockMovement &movement : movements) {
            balance += movement.change();
            insert.write({product.record.id, version, position++, entry, time, movement.batch,
                          movement.reference.text(), movement.from.kind,
                          nullIfEmpty(movement.from.location), movement.to.kind,
                          nullIfEmpty(movement.to.location), movement.quantity, movement.reason,
                          nullIfEmpty(movement.document), movement.expected, balance});
        }
    }
    insert.finish();
}

} // namespace allot::sql

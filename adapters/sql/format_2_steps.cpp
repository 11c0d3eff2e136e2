#include "adapters/sql/format_2_steps.h"

#include "adapters/sql/connection.h"
#include "adapters/sql/repositories/product_rows.h"
#include "app/natural_order.h"

#include <QDateTime>

namespace allot::sql {

namespace {

void fillSortKeysOfOrders(Connection &connection, const Progress &progress) {
    constexpr std::int64_t atOnce = 20'000;
    const auto last = connection.value<std::int64_t>("SELECT MAX(serial) FROM orders").value_or(0);
    for (std::int64_t done = 0; done < last; done += atOnce) {
        progress(done, last);
        std::vector<std::pair<std::int64_t, std::string>> keys;
        for (Rows rows = connection.query(
                 "SELECT serial, order_id FROM orders WHERE serial > ? AND serial <= ?",
                 {done, done + atOnce});
             rows.next();) {
            const auto serial = rows.read<std::int64_t>();
            keys.emplace_back(serial, naturalKey(rows.read<std::string>()));
        }
        Bulk update{connection,
                    {BulkWrite::Kind::Update, "orders", {{"serial"}, {"sort_key", textColumn}}, 1}};
        for (const auto &[serial, key] : keys)
            update.write({serial, key});
        update.finish();
    }
}

void fillSortKeysOfBatches(Connection &connection) {
    std::vector<std::pair<std::string, std::string>> names;
    for (Rows rows = connection.query("SELECT DISTINCT reference_key, shipment_key FROM batches");
         rows.next();) {
        auto reference = rows.read<std::string>();
        names.emplace_back(std::move(reference), rows.read<std::string>());
    }
    Bulk update{connection,
                {BulkWrite::Kind::Update,
                 "batches",
                 {{"reference_key", textColumn},
                  {"shipment_key", textColumn},
                  {"sort_key", textColumn},
                  {"shipment_sort_key", textColumn}},
                 2}};
    for (const auto &[reference, shipment] : names)
        update.write({reference, shipment, naturalKey(reference), naturalKey(shipment)});
    update.finish();
}

} // namespace

void fillSortKeys(Connection &connection, const Progress &progress) {
    fillSortKeysOfOrders(connection, progress);
    fillSortKeysOfBatches(connection);
}

void fillBalances(Connection &connection, const Progress & /*progress*/) {
    struct Shelved {
        ProductId product;
        BatchNumber batch;
        std::string lot;
        Balance balance;
    };
    std::vector<Shelved> all;
    for (Rows rows =
             connection.query("SELECT product_id, number, lot, location, quantity - dispatched "
                              "FROM batches WHERE eta IS NULL AND quantity > dispatched");
         rows.next();) {
        all.push_back({rows.read<ProductId>(),
                       rows.read<BatchNumber>(),
                       rows.read<std::string>(),
                       {rows.read<std::string>(), rows.read<Quantity>()}});
    }
    Bulk insert{connection, {BulkWrite::Kind::Insert, "balances", balanceColumns()}};
    for (const auto &[product, batch, lot, balance] : all)
        writeBalance(insert.writer(), product, batch, lot, balance);
    insert.finish();
}

void openLedger(Connection &connection, const Progress & /*progress*/) {
    connection.execute(R"(
        INSERT INTO movements (product_id, version, position, at_ms, batch_number, reference,
                               from_kind, to_kind, to_location, quantity, reason, balance)
        SELECT b.product_id, p.version, b.number, ?, b.number, b.reference,
               4, 0, b.location, b.quantity - b.dispatched, 0,
               SUM(b.quantity - b.dispatched) OVER (PARTITION BY b.product_id ORDER BY b.number)
        FROM batches b JOIN products p ON p.id = b.product_id
        WHERE b.eta IS NULL AND b.quantity > b.dispatched)",
                       {QDateTime::currentMSecsSinceEpoch()});
}

} // namespace allot::sql

#include "adapters/sql/queries/record_checks.h"

#include "adapters/sql/queries/expressions.h"
#include "adapters/sql/queries/ledger_sums.h"
#include "adapters/sql/repositories/stored_lists.h"
#include "app/history/action.h"
#include "app/natural_order.h"
#include "domain/warehouse/stock_movement.h"

#include <algorithm>

namespace allot::sql {

namespace {

/// Each row of the statement is a finding: a SKU, a subject, a stored and an actual number.
struct RecordProbe {
    Finding::Kind kind;
    Fragment statement;
};

std::vector<RecordProbe> orderProbes() {
    using enum Finding::Kind;
    return {
        {MissingOrder, R"(
            SELECT DISTINCT '', l.order_id, 0, 0 FROM lines l WHERE l.product_id > 0
            AND NOT EXISTS (SELECT 1 FROM orders o WHERE o.order_key = l.order_key))"},
        {OrderWithoutLines, R"(
            SELECT '', o.order_id, 0, 0 FROM orders o
            WHERE NOT EXISTS (SELECT 1 FROM lines l WHERE l.order_key = o.order_key))"},
        {OrderTermsDiffer, R"(
            SELECT DISTINCT p.sku, o.order_id, 0, 0 FROM products p CROSS JOIN lines l CROSS JOIN orders o
            WHERE l.product_id = p.id AND o.order_key = l.order_key
            AND (l.customer IS DISTINCT FROM o.customer OR l.needed_by IS DISTINCT FROM o.needed_by
                 OR l.urgent <> o.urgent))"},
        {OrderHistory, R"(
            SELECT '', o.order_id, 0, 0 FROM orders o
            WHERE o.stems_from IS NOT NULL AND NOT EXISTS (
                SELECT 1 FROM replaced_orders r WHERE r.entry_id = o.stems_from
                AND r.order_serial = o.serial AND r.order_id_after = o.order_id))"},
    };
}

/// Finds the batches for which two tables of quantities differ in some group.
Fragment batchesThatDiffer(const Fragment &stored, const Fragment &actual, const Fragment &group) {
    return {R"(
        SELECT p.sku, b.reference, t.stored, t.actual
        FROM (SELECT product_id, batch_number, SUM(stored) AS stored, SUM(actual) AS actual
              FROM (SELECT ?, quantity AS stored, 0 AS actual FROM ? s
                    UNION ALL SELECT ?, 0, quantity FROM ? a) both_sides
              GROUP BY ? HAVING SUM(stored) <> SUM(actual)) t
        LEFT JOIN products p ON p.id = t.product_id
        LEFT JOIN batches b ON b.product_id = t.product_id AND b.number = t.batch_number
        ORDER BY t.product_id, t.batch_number)",
            {group, stored, group, actual, group}};
}

std::vector<RecordProbe> stockProbes() {
    using enum Finding::Kind;
    const Fragment sent{"(SELECT i.* FROM dispatch_items i WHERE NOT ?)",
                        {isVoid("i.dispatch_number", "i.entry_id")}};
    return {
        {LedgerSum,
         batchesThatDiffer("balances", ledgerSums("TRUE"), "product_id, batch_number, location")},
        {LocationSum,
         batchesThatDiffer("(SELECT product_id, number AS batch_number, quantity - dispatched"
                           " AS quantity FROM batches WHERE eta IS NULL)",
                           "balances", "product_id, batch_number")},
        {LedgerBalance,
         {R"(
            SELECT p.sku, '', MIN(t.balance), MIN(t.total)
            FROM (SELECT product_id, balance,
                         SUM(CASE WHEN to_kind = ? THEN quantity ELSE 0 END
                             - CASE WHEN from_kind = ? THEN quantity ELSE 0 END)
                         OVER (PARTITION BY product_id ORDER BY version, position) AS total
                  FROM movements) t
            LEFT JOIN products p ON p.id = t.product_id
            WHERE t.balance <> t.total GROUP BY t.product_id, p.sku)",
          {StockPlace::Kind::Location, StockPlace::Kind::Location}}},
        {DispatchSum,
         batchesThatDiffer(
             "(SELECT product_id, number AS batch_number, dispatched AS quantity FROM batches)",
             sent, "product_id, batch_number")},
        {BrokenDispatch,
         {R"(
            SELECT '', CAST(d.number AS TEXT), 0, 0 FROM dispatches d
            WHERE NOT EXISTS (SELECT 1 FROM history h WHERE h.id = d.entry_id AND h.action = ?)
            OR NOT EXISTS (SELECT 1 FROM dispatch_items i
                           WHERE i.dispatch_number = d.number AND i.entry_id = d.entry_id)
            OR NOT (? OR EXISTS (SELECT 1 FROM orders o WHERE o.serial = d.order_serial)))",
          {std::string{nameOf(Action::Dispatch)}, isUndone("d.entry_id")}}},
        {ReturnedTooMany,
         {R"(
            SELECT sku, CAST(dispatch_number AS TEXT), returned, gone
            FROM (SELECT i.sku, i.dispatch_number, ? AS returned,
                         CASE WHEN ? THEN 0 ELSE i.quantity END AS gone
                  FROM dispatch_items i
                  WHERE i.dispatch_number IN (SELECT dispatch_number FROM returns)) t
            WHERE returned > gone)",
          {returnedOf("i"), isVoid("i.dispatch_number", "i.entry_id")}}},
        // Each change keeps the version before it, from 0 on.
        {SettingsHistory, R"(
            SELECT '', '', stored, actual
            FROM (SELECT (SELECT COALESCE(MAX(version), 0) FROM settings) AS stored,
                         (SELECT COALESCE(MAX(version) + 1, 0) FROM replaced_settings) AS actual) t
            WHERE stored <> actual)"},
    };
}

/// A batch names its locations, and `balances` repeats them.
void checkLocations(Connection &connection, std::vector<Finding> &findings) {
    for (Rows rows = connection.stream(
             "SELECT p.sku, b.reference, b.spread, b.location, s.location, s.quantity FROM "
             "balances s "
             "JOIN batches b ON b.product_id = s.product_id AND b.number = s.batch_number "
             "JOIN products p ON p.id = s.product_id");
         rows.next();) {
        Finding finding{Finding::Kind::BatchLocations, rows.read<std::string>(),
                        rows.read<std::string>()};
        const Balances spread = readBalances(rows);
        const auto location = rows.read<std::string>();
        const Balance stored{rows.read<std::string>(), rows.read<Quantity>()};
        if (spread.empty() ? location != stored.location : std::ranges::count(spread, stored) == 0)
            findings.push_back(std::move(finding));
    }
}

void checkKeysOfOrders(Connection &connection, std::vector<Finding> &findings) {
    for (Rows rows = connection.stream(
             "SELECT order_id, order_key, sort_key, customer, customer_key FROM orders");
         rows.next();) {
        const auto id = rows.read<std::string>();
        const auto key = rows.read<std::string>();
        const auto sortKey = rows.read<std::string>();
        const auto customer = rows.read<std::string>();
        if (foldedKey(id) != key || naturalKey(id) != sortKey ||
            foldedKey(customer) != rows.read<std::string>())
            findings.push_back({Finding::Kind::WrongKey, id, {}});
    }
}

} // namespace

void checkRecords(Connection &connection, std::vector<Finding> &findings) {
    for (const auto probesOf : {orderProbes, stockProbes}) {
        for (const RecordProbe &probe : probesOf()) {
            for (Rows rows = probe.statement.run(connection); rows.next();) {
                findings.push_back({probe.kind, rows.read<std::string>(), rows.read<std::string>(),
                                    rows.read<std::int64_t>(), rows.read<std::int64_t>()});
            }
        }
    }
    checkLocations(connection, findings);
    checkKeysOfOrders(connection, findings);
}

} // namespace allot::sql

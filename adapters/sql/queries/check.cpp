#include "adapters/sql/connection.h"
#include "adapters/sql/queries/record_checks.h"
#include "adapters/sql/queries/sql_queries.h"
#include "app/admin/finding.h"
#include "app/natural_order.h"

#include <array>

namespace allot::sql {
namespace {

/// Reads rows of a SKU, a subject, and then a stored and an actual number for each of `kinds`. The
/// pairs that differ are findings.
void compare(Connection &connection, std::initializer_list<Finding::Kind> kinds,
             std::string_view statement, std::vector<Finding> &findings) {
    for (Rows rows = connection.stream(statement); rows.next();) {
        const auto sku = rows.read<std::string>();
        const auto subject = rows.read<std::string>();
        for (const Finding::Kind kind : kinds) {
            const auto stored = rows.read<std::int64_t>();
            const auto actual = rows.read<std::int64_t>();
            if (stored != actual)
                findings.push_back({kind, sku, subject, stored, actual});
        }
    }
}

constexpr std::string_view batchTotals = R"(
    SELECT p.sku, b.reference,
        b.quantity, CASE WHEN t.placed + t.gone > b.quantity THEN t.placed + t.gone
                         ELSE b.quantity END,
        b.allocated, t.placed,
        b.dispatched, t.gone,
        b.finished, CASE WHEN b.quantity = b.dispatched THEN 1 ELSE 0 END,
        0, CASE WHEN b.hold_reason IS NOT NULL THEN t.placed END,
        0, CASE WHEN b.eta IS NOT NULL THEN t.gone END,
        b.quantity, h.quantity,
        b.dispatched, h.dispatched,
        b.number, CASE WHEN b.number >= p.next_batch THEN p.next_batch - 1 ELSE b.number END
    FROM batches b
    JOIN products p ON p.id = b.product_id
    LEFT JOIN (SELECT product_id, batch_number,
                   SUM(CASE WHEN state IN {allocated} THEN quantity ELSE 0 END) AS placed,
                   SUM(CASE WHEN state = {dispatched} THEN quantity ELSE 0 END) AS gone
               FROM lines GROUP BY product_id, batch_number) t
        ON t.product_id = b.product_id AND t.batch_number = b.number
    LEFT JOIN (SELECT product_id, batch_number,
                   SUM(quantity) AS quantity, SUM(dispatched) AS dispatched
               FROM stock_changes GROUP BY product_id, batch_number) h
        ON h.product_id = b.product_id AND h.batch_number = b.number
    ORDER BY p.sort_key, b.number)";

/// The history of a batch that is gone, since entering it was undone, adds up to nothing.
constexpr std::string_view vanishedBatches = R"(
    SELECT MIN(c.sku), MIN(s.reference), 0, SUM(s.quantity), 0, SUM(s.dispatched)
    FROM stock_changes s
    LEFT JOIN product_changes c ON c.entry_id = s.entry_id AND c.product_id = s.product_id
    WHERE NOT EXISTS (SELECT 1 FROM batches b
                      WHERE b.product_id = s.product_id AND b.number = s.batch_number)
    GROUP BY s.product_id, s.batch_number
    ORDER BY s.product_id, s.batch_number)";

constexpr std::string_view productTotals = R"(
    SELECT p.sku, '',
        p.in_warehouse, b.here, p.in_transit, b.coming, p.allocated, l.placed,
        p.backordered, l.short, p.backorders, l.backorders, p.version, c.version
    FROM products p
    LEFT JOIN (SELECT product_id,
                   SUM(CASE WHEN eta IS NULL THEN quantity - dispatched END) AS here,
                   SUM(CASE WHEN eta IS NOT NULL THEN quantity - dispatched END) AS coming
               FROM batches GROUP BY product_id) b ON b.product_id = p.id
    LEFT JOIN (SELECT product_id,
                   SUM(CASE WHEN state IN {allocated} THEN quantity END) AS placed,
                   SUM(CASE WHEN state = {backordered} THEN quantity END) AS short,
                   SUM(CASE WHEN state = {backordered} THEN 1 END) AS backorders
               FROM lines GROUP BY product_id) l ON l.product_id = p.id
    LEFT JOIN (SELECT product_id, MAX(version) + 1 AS version
               FROM product_changes GROUP BY product_id) c ON c.product_id = p.id
    ORDER BY p.sort_key)";

/// Its rows are a SKU and a subject, and each is a finding.
struct Probe {
    Finding::Kind kind;
    std::string_view statement;
};

constexpr auto probes = std::to_array<Probe>({
    {Finding::Kind::MissingProduct, R"(
        SELECT '', reference FROM batches b
        WHERE NOT EXISTS (SELECT 1 FROM products p WHERE p.id = b.product_id)
        UNION SELECT '', order_id FROM lines l
        WHERE NOT EXISTS (SELECT 1 FROM products p WHERE p.id = l.product_id))"},
    {Finding::Kind::MissingBatch, R"(
        SELECT DISTINCT p.sku, l.order_id FROM lines l JOIN products p ON p.id = l.product_id
        WHERE l.batch_number IS NOT NULL AND NOT EXISTS (SELECT 1 FROM batches b
            WHERE b.product_id = l.product_id AND b.number = l.batch_number))"},
    {Finding::Kind::LineState, R"(
        SELECT DISTINCT p.sku, l.order_id FROM lines l JOIN products p ON p.id = l.product_id
        WHERE l.state NOT IN {any_state} OR l.quantity NOT BETWEEN 1 AND 1000000000
            OR (l.batch_number IS NOT NULL) <> (l.state IN {with_batch}))"},
    // What has not been dispatched is wholly placed, or one backordered or cancelled part. Under
    // the flexible rule, or during a pick, placed parts may stand beside the backordered one.
    {Finding::Kind::LineParts, R"(
        SELECT p.sku, MIN(l.order_id) FROM lines l JOIN products p ON p.id = l.product_id
        LEFT JOIN settings s ON s.only_row = 1
        GROUP BY l.product_id, l.number, p.sku, p.allocation_rule, s.allocation_rule
        HAVING MIN(l.part) <> 0 OR MAX(l.part) <> COUNT(*) - 1
            OR MIN(l.order_key) <> MAX(l.order_key) OR MIN(l.finished) <> MAX(l.finished)
            OR SUM(CASE WHEN l.state IN {without_batch} THEN 1 ELSE 0 END) > 1
            OR (SUM(CASE WHEN l.state IN {allocated} THEN 1 ELSE 0 END) > 0
                AND SUM(CASE WHEN l.state = {cancelled} THEN 2
                             WHEN COALESCE(p.allocation_rule, s.allocation_rule) = 1 THEN 0
                             WHEN l.state = {backordered} THEN 1 ELSE 0 END)
                    > MAX(CASE WHEN l.state = {picking} THEN 1 ELSE 0 END)))"},
    {Finding::Kind::LineFinished, R"(
        SELECT p.sku, t.order_id
        FROM (SELECT product_id, MIN(order_id) AS order_id FROM lines
              GROUP BY product_id, finished, number
              HAVING finished <> MIN(CASE WHEN state IN {open} THEN 0 ELSE 1 END)) t
        JOIN products p ON p.id = t.product_id)"},
    {Finding::Kind::LineNumbering, R"(
        SELECT DISTINCT p.sku, l.order_id FROM products p CROSS JOIN lines l
        WHERE l.product_id = p.id AND l.number >= p.next_line)"},
    {Finding::Kind::PickedInTransit, R"(
        SELECT DISTINCT p.sku, l.order_id FROM lines l JOIN products p ON p.id = l.product_id
        JOIN batches b ON b.product_id = l.product_id AND b.number = l.batch_number
        WHERE l.state = {picking} AND b.eta IS NOT NULL)"},
    // Batches that expire are left out, so that the answer does not depend on the day. Under the
    // flexible rule so are their products: a line may be unable to wait for what is free.
    {Finding::Kind::BackorderFits, R"(
        SELECT p.sku, l.order_id
        FROM (SELECT product_id, MAX(quantity - dispatched - allocated) AS most,
                  SUM(quantity - dispatched - allocated) AS total
              FROM batches WHERE hold_reason IS NULL AND expiry IS NULL GROUP BY product_id) room
        JOIN products p ON p.id = room.product_id
        JOIN lines l ON l.product_id = room.product_id AND l.finished = 0
        LEFT JOIN settings s ON s.only_row = 1
        WHERE l.state = {backordered}
            AND CASE WHEN COALESCE(p.allocation_rule, s.allocation_rule) = 1
                         THEN room.total > 0 AND NOT EXISTS (SELECT 1 FROM batches b
                             WHERE b.product_id = p.id AND b.finished = 0 AND b.expiry IS NOT NULL)
                     WHEN p.splits_lines = 1 THEN l.quantity <= room.total
                     ELSE l.quantity <= room.most END)"},
});

/// Its rows are a SKU, a subject, and then two pairs of a text and its key.
constexpr auto spellings = std::to_array<std::string_view>({
    "SELECT sku, '', sku, sku_key, name, name_key FROM products",
    "SELECT p.sku, c.barcode, c.barcode, c.barcode_key, '', ''"
    " FROM barcodes c JOIN products p ON p.id = c.product_id",
    "SELECT p.sku, b.reference, b.reference, b.reference_key, b.shipment, b.shipment_key"
    " FROM products p CROSS JOIN batches b WHERE b.product_id = p.id",
    "SELECT p.sku, l.order_id, l.order_id, l.order_key, l.customer, l.customer_key"
    " FROM products p CROSS JOIN lines l WHERE l.product_id = p.id",
});

bool readsMatchingKey(Rows &rows) {
    const auto text = rows.read<std::string>();
    return foldedKey(text) == rows.read<std::string>();
}

} // namespace

std::vector<Finding> SqlQueries::check() {
    using enum Finding::Kind;
    const SqlTransaction snapshot{m_connection, Access::Snapshot};
    std::vector<Finding> findings;

    compare(m_connection,
            {Oversold, BatchAllocated, BatchDispatched, BatchFinished, HeldWithLines,
             DispatchedInTransit, HistoryQuantity, HistoryDispatched, BatchNumbering},
            batchTotals, findings);
    compare(m_connection, {HistoryQuantity, HistoryDispatched}, vanishedBatches, findings);
    compare(m_connection,
            {ProductInWarehouse, ProductInTransit, ProductAllocated, ProductBackordered,
             ProductBackorders, ProductVersion},
            productTotals, findings);

    for (const Probe &probe : probes) {
        for (Rows rows = m_connection.query(probe.statement); rows.next();)
            findings.push_back({probe.kind, rows.read<std::string>(), rows.read<std::string>()});
    }
    for (const std::string_view statement : spellings) {
        for (Rows rows = m_connection.stream(statement); rows.next();) {
            Finding finding{WrongKey, rows.read<std::string>(), rows.read<std::string>()};
            const bool first = readsMatchingKey(rows);
            if (!first || !readsMatchingKey(rows))
                findings.push_back(std::move(finding));
        }
    }
    for (Rows rows = m_connection.stream("SELECT sku, sort_key FROM products"); rows.next();) {
        const auto sku = rows.read<std::string>();
        if (naturalKey(sku) != rows.read<std::string>())
            findings.push_back({WrongKey, sku, {}});
    }
    checkRecords(m_connection, findings);
    return findings;
}

} // namespace allot::sql

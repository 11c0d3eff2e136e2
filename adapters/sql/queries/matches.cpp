#include "adapters/sql/queries/expressions.h"
#include "adapters/sql/queries/sql_queries.h"
#include "app/natural_order.h"
#include "app/scanning/match.h"

#include <limits>

namespace allot::sql {
namespace {

/// Gathers matches, a kind at a time.
class Finder {
public:
    Finder(Connection &connection, int limit) : m_connection(connection), m_limit(limit) {}

    void findOrders(const Fragment &condition) {
        const Fragment statement{
            "SELECT o.order_id, o.customer FROM orders o WHERE ? ORDER BY o.sort_key", {condition}};
        for (Rows rows = run(statement); rows.next();)
            m_matches.push_back({rows.read<OrderId>(), rows.read<std::string>()});
    }

    void findShipments(const Fragment &condition) {
        const Fragment statement{"SELECT MIN(b.shipment), b.eta FROM batches b"
                                 " WHERE ? AND b.finished = 0 AND b.eta IS NOT NULL"
                                 " GROUP BY b.eta, b.shipment_key ORDER BY b.eta, b.shipment_key",
                                 {condition}};
        for (Rows rows = run(statement); rows.next();)
            m_matches.push_back({ShipmentKey{rows.read<BatchRef>(), rows.read<Date>()}, {}});
    }

    /// Those that pass `first` come first.
    void findProducts(const Fragment &condition, const Fragment &first) {
        const Fragment statement{"SELECT p.sku, p.name FROM products p WHERE ?"
                                 " ORDER BY CASE WHEN ? THEN 0 ELSE 1 END, p.sort_key",
                                 {condition, first}};
        for (Rows rows = run(statement); rows.next();)
            m_matches.push_back({rows.read<Sku>(), rows.read<std::string>()});
    }

    void findBatches(const Fragment &condition) {
        const Fragment statement{"SELECT b.reference, p.sku, p.name FROM batches b"
                                 " LEFT JOIN products p ON p.id = b.product_id WHERE ?"
                                 " ORDER BY b.sort_key, p.sort_key",
                                 {condition}};
        for (Rows rows = run(statement); rows.next();) {
            m_matches.push_back(
                {BatchKey{rows.read<BatchRef>(), rows.read<Sku>()}, rows.read<std::string>()});
        }
    }

    void findLocations(const Fragment &condition) {
        const Fragment statement{
            "SELECT MIN(location) FROM balances WHERE ? GROUP BY sort_key ORDER BY sort_key",
            {condition}};
        for (Rows rows = run(statement); rows.next();)
            m_matches.push_back({LocationKey{rows.read<std::string>()}, {}});
    }

    [[nodiscard]] std::vector<Match> take() { return std::move(m_matches); }

private:
    [[nodiscard]] Rows run(const Fragment &statement) const {
        return Fragment{"? LIMIT ?", {statement, m_limit}}.run(m_connection);
    }

    Connection &m_connection;
    int m_limit;
    std::vector<Match> m_matches;
};

/// As a barcode, or a former SKU.
Fragment hasOtherCode(const std::string &key) {
    return {"SELECT product_id FROM barcodes WHERE barcode_key = ?"
            " UNION SELECT product_id FROM former_skus WHERE sku_key = ?",
            {key, key}};
}

} // namespace

std::vector<Match> SqlQueries::lookUp(std::string_view code) {
    const auto reference = BatchRef::parse(code);
    if (!reference)
        return {};
    const std::string &key = reference->key();

    Finder finder{m_connection, std::numeric_limits<int>::max()};
    finder.findOrders({"o.order_key = ?", {key}});
    finder.findShipments(belongsToShipment(*reference));
    finder.findProducts(
        {"p.id IN (SELECT id FROM products WHERE sku_key = ? UNION ?)", {key, hasOtherCode(key)}},
        {"p.sku_key = ?", {key}});
    finder.findBatches({"b.reference_key = ?", {key}});
    finder.findLocations({"sort_key = ?", {naturalKey(code)}});
    return finder.take();
}

std::vector<Match> SqlQueries::suggest(std::string_view typed, int limit) {
    const std::string key = keyOfTyped(typed);
    if (key.empty())
        return {};
    std::vector<Fragment> contains;
    for (const Word &word : Word::split(typed))
        contains.push_back(word.isIn({"p.sku_key", "p.name_key"}));

    Finder finder{m_connection, limit};
    finder.findOrders(startsWith("o.order_key", key));
    finder.findShipments(startsWith("b.shipment_key", key));
    finder.findProducts(
        {"(?) OR p.id IN (?)", {Fragment::join(contains, ") AND ("), hasOtherCode(key)}},
        startsWith("p.sku_key", key));
    finder.findBatches(startsWith("b.reference_key", key));
    finder.findLocations(startsWith("location_key", key));
    return finder.take();
}

} // namespace allot::sql

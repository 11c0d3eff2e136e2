#include "adapters/sql/repositories/sql_products.h"

#include <algorithm>
#include <iterator>
#include <set>
#include <unordered_set>

namespace allot::sql {
namespace {

/// Reads a product's id and then its SKU, which is parsed only the first time.
const Sku &readSkuOnce(Rows &rows, std::unordered_map<ProductId, Sku> &known) {
    const auto product = rows.read<ProductId>();
    const auto found = known.find(product);
    if (found == known.end())
        return known.emplace(product, rows.read<Sku>()).first->second;
    rows.skip();
    return found->second;
}

/// The finished batches from which these orders' lines were dispatched.
std::vector<std::int64_t> missingBatches(const ProductState &state,
                                         std::span<const OrderId> orders) {
    const std::unordered_set<OrderId> named{orders.begin(), orders.end()};
    std::set<std::int64_t> numbers;
    for (const OrderLine &line : state.lines) {
        for (const Part &part : line.parts) {
            if (part.state == PartState::Dispatched && named.contains(line.order.id))
                numbers.insert(static_cast<std::int64_t>(*part.batch));
        }
    }
    for (const Batch &batch : state.batches)
        numbers.erase(static_cast<std::int64_t>(batch.number));
    return {numbers.begin(), numbers.end()};
}

} // namespace

std::vector<ProductState> SqlProducts::load(std::span<const ProductRequest> requests) {
    std::vector<std::string_view> skus;
    std::vector<std::string_view> orders;
    std::vector<std::string_view> references;
    std::unordered_map<Sku, const ProductRequest *> requested;
    for (const ProductRequest &request : requests) {
        requested.emplace(request.sku, &request);
        skus.emplace_back(request.sku.key());
        std::ranges::copy(keysOf(std::span{request.orders}), std::back_inserter(orders));
        std::ranges::copy(keysOf(std::span{request.references}), std::back_inserter(references));
    }

    std::string headers =
        selectFrom(withProductSettings(
            {{"id"}, {"stems_from"}, {"sku"}, {"version"}, {"next_batch"}, {"next_line"}})) +
        "products WHERE sku_key {in_texts} ORDER BY sku_key";
    if (m_access == Access::Locking)
        headers += " {for_update}";

    std::vector<ProductState> states;
    std::vector<std::int64_t> ids;
    std::unordered_map<ProductId, std::size_t> positions;
    for (Rows rows = m_connection.query(headers, {skus}); rows.next();) {
        const ProductRecord record{rows.read<ProductId>(), rows.read<EntryId>()};
        positions.emplace(record.id, states.size());
        ids.push_back(static_cast<std::int64_t>(record.id));
        states.push_back({readProductHeader(rows)});
        m_loaded.insert_or_assign(states.back().header.sku, record);
    }
    if (states.empty())
        return states;
    const StateOf stateOf = [&](ProductId id) -> ProductState & {
        return states[positions.at(id)];
    };

    for (Rows rows = m_connection.query(
             "SELECT product_id, barcode FROM barcodes "
             "WHERE product_id {in_numbers} AND of_pack = 0 ORDER BY barcode_key",
             {ids});
         rows.next();) {
        ProductState &state = stateOf(rows.read<ProductId>());
        state.header.settings.barcodes.push_back(rows.read<Barcode>());
    }

    static const std::string batches = selectFrom(batchColumns()) + "batches WHERE ";
    readBatches(m_connection.query(batches + "product_id {in_numbers} AND finished = 0", {ids}),
                stateOf);
    if (!references.empty()) {
        // Further batches are few, so all are taken rather than matched by their stem.
        readBatches(m_connection.query(batches + "product_id {in_numbers} AND finished = 1 AND "
                                                 "(reference_key || '' {in_texts} "
                                                 "OR reference_key LIKE '%/%')",
                                       {ids, references}),
                    stateOf);
    }

    static const std::string lines = selectFrom(lineColumns()) + "lines WHERE ";
    readLines(m_connection.query(lines + "product_id {in_numbers} AND finished = 0 "
                                         "ORDER BY product_id, number, part",
                                 {ids}),
              stateOf);
    if (!orders.empty()) {
        // "+ 0" keeps the planner on the index of orders: a product's finished lines are endless.
        readLines(m_connection.query(lines + "order_key {in_texts} AND finished + 0 = 1 AND "
                                             "product_id + 0 {in_numbers} "
                                             "ORDER BY order_key, product_id, part",
                                     {orders, ids}),
                  stateOf);
    }

    for (std::size_t index = 0; index < states.size(); ++index) {
        if (const auto numbers =
                missingBatches(states[index], requested.at(states[index].header.sku)->orders);
            !numbers.empty()) {
            readBatches(m_connection.query(batches + "product_id = ? AND number {in_numbers}",
                                           {ids[index], numbers}),
                        stateOf);
        }
    }
    return states;
}

void SqlProducts::save(EntryId entry, Timestamp at, std::span<const ProductChange> changes) {
    saveProducts(m_connection, entry, at, changes, m_loaded);
}

/// Of an open line it reads only the index, which makes it several times as quick as linesOf().
std::vector<LineAtWork> SqlProducts::linesAtWorkOf(std::span<const OrderId> orders) {
    std::unordered_map<std::string_view, const OrderId *> ids;
    for (const OrderId &order : orders)
        ids.emplace(order.key(), &order);
    std::vector<LineAtWork> lines;
    std::unordered_map<ProductId, Sku> skus;
    Rows rows = m_connection.query(
        "SELECT order_key, product_id, (SELECT sku FROM products WHERE id = product_id), finished "
        "FROM lines WHERE order_key {in_texts} AND part = 0 "
        "AND (finished = 0 OR pick_disturbed = 1)",
        {keysOf(orders)});
    while (rows.next()) {
        const OrderId &order = *ids.at(rows.read<std::string>());
        lines.push_back(
            {.order = order, .sku = readSkuOnce(rows, skus), .isFinished = rows.read<bool>()});
    }
    return lines;
}

std::vector<LineSummary> SqlProducts::linesOf(std::span<const OrderId> orders) {
    std::vector<LineSummary> lines;
    std::unordered_map<ProductId, Sku> skus;
    Rows rows = m_connection.query(
        "SELECT part, quantity, state, product_id, (SELECT sku FROM products WHERE id = "
        "product_id), "
        "order_id, customer, needed_by, urgent, imported_customer, imported_needed_by, "
        "imported_urgent, number FROM lines WHERE order_key {in_texts} "
        "ORDER BY order_key, product_id, part",
        {keysOf(orders)});
    while (rows.next()) {
        const bool isFirstPart = rows.read<int>() == 0;
        const Part part{rows.read<Quantity>(), rows.read<PartState>()};
        if (isFirstPart || lines.empty()) {
            const Sku &sku = readSkuOnce(rows, skus);
            lines.push_back({Order{rows.read<OrderId>()}, sku});
            readTerms(rows, lines.back().order);
            lines.back().number = rows.read<LineNumber>();
        }
        if (part.isOpen())
            lines.back().open += part.quantity;
    }
    return lines;
}

std::vector<BatchSummary> SqlProducts::batchesOf(std::span<const BatchRef> shipments) {
    static const std::string select =
        "SELECT reference, shipment, (SELECT sku FROM products WHERE id = product_id), "
        "quantity - dispatched, eta, origin_kind, product_id, number FROM batches WHERE ";
    const auto keys = keysOf(shipments);
    std::vector<BatchSummary> batches;
    Rows rows = m_connection.query(select + "reference_key {in_texts} UNION " + select +
                                       "shipment_key {in_texts} AND shipment_key <> reference_key "
                                       "ORDER BY product_id, number",
                                   {keys, keys});
    while (rows.next()) {
        batches.push_back({rows.read<BatchRef>(), rows.read<BatchRef>(), rows.read<Sku>(),
                           rows.read<Quantity>(), rows.readOptional<Date>(),
                           rows.readOptional<Origin::Kind>() == Origin::Kind::Rest});
    }
    return batches;
}

std::vector<Sku> SqlProducts::skusWithOpenLines() {
    std::vector<Sku> skus;
    for (Rows rows =
             m_connection.query("SELECT sku FROM products WHERE allocated + backordered > 0");
         rows.next();)
        skus.push_back(rows.read<Sku>());
    return skus;
}

std::map<Sku, Sku> SqlProducts::presentCodesOf(std::span<const Sku> codes) {
    std::map<Sku, Sku> present;
    for (Rows rows =
             m_connection.query("SELECT f.sku_key, p.sku FROM former_skus f JOIN products p "
                                "ON p.id = f.product_id WHERE f.sku_key {in_texts}",
                                {keysOf(codes)});
         rows.next();) {
        auto former = rows.read<Sku>();
        present.emplace(std::move(former), rows.read<Sku>());
    }
    return present;
}

std::optional<Sku> SqlProducts::ownerOf(const Barcode &barcode) {
    return m_connection.value<Sku>(
        "SELECT sku FROM barcodes JOIN products ON id = product_id WHERE barcode_key = ?",
        {barcode.key()});
}

} // namespace allot::sql

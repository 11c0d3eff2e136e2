#include "adapters/sql/store/product_saver.h"

#include <map>

namespace allot::sql {
namespace {

using Kind = BulkWrite::Kind;

std::vector<Column> withEntry(std::vector<Column> columns) {
    columns.push_back({"entry_id"});
    return columns;
}

struct Saving {
    const ProductChange &change;
    const Stock &stock;
    ProductRecord record;
    std::vector<Change<Batch>> batches;
    std::vector<Change<OrderLine>> lines;

    [[nodiscard]] bool isNew() const { return stock.header().version == Version{0}; }
    [[nodiscard]] bool isRemoved() const { return !change.stemsFrom; }
};

class Saver {
public:
    Saver(Connection &connection, EntryId entry, std::span<const ProductChange> changes,
          const ProductRecords &loaded)
        : m_connection(connection), m_entry(entry) {
        for (const ProductChange &change : changes) {
            const Stock &stock = change.product->stock();
            const auto record = loaded.find(stock.sku());
            m_products.push_back({change, stock,
                                  record != loaded.end() ? record->second : ProductRecord{},
                                  stock.batches().changes(), stock.lines().changes()});
        }
    }

    // In the order that the foreign keys ask for.
    void save() {
        checkVersions();
        insertProducts();
        updateProducts();
        removeOldLines();
        writeBatches();
        writeLines();
        writeBarcodes();
        removeBatches();
        removeProducts();

        recordHeaders();
        recordMoves();
        recordStockChanges();
        recordReplaced();
    }

private:
    /// Also locks the products, in SKU order so that two desks cannot deadlock.
    void checkVersions() {
        std::vector<std::int64_t> ids;
        std::map<ProductId, Version> expected;
        for (const Saving &product : m_products) {
            if (product.isNew())
                continue;
            ids.push_back(static_cast<std::int64_t>(product.record.id));
            expected.emplace(product.record.id, product.stock.header().version);
        }
        if (ids.empty())
            return;
        std::map<ProductId, Version> found;
        for (Rows rows =
                 m_connection.query("SELECT id, version FROM products WHERE id {in_numbers} "
                                    "ORDER BY sku_key {for_update}",
                                    {ids});
             rows.next();) {
            const auto id = rows.read<ProductId>();
            found.emplace(id, rows.read<Version>());
        }
        if (found != expected)
            throw StorageError{StorageError::Kind::Conflict, "A product has changed meanwhile"};
    }

    static std::vector<Column> productColumns(std::vector<Column> first) {
        first.insert(first.end(), {{"name", textColumn},
                                   {"name_key", textColumn},
                                   {"splits_lines"},
                                   {"order_limit"},
                                   {"version"},
                                   {"next_batch"},
                                   {"next_line"},
                                   {"stems_from"},
                                   {"in_warehouse"},
                                   {"in_transit"},
                                   {"allocated"},
                                   {"backordered"},
                                   {"backorders"}});
        return first;
    }

    static void writeProduct(Bulk &bulk, std::vector<Value> row, const Saving &product) {
        const ProductHeader &header = product.stock.header();
        const ProductSettings &settings = header.settings;
        const std::string nameKey = foldedKey(settings.name);
        const ProductTotals totals = product.change.product->totals();
        row.insert(row.end(),
                   {nullIfEmpty(settings.name), nullIfEmpty(nameKey), settings.splitsLines,
                    settings.orderLimit, static_cast<std::int64_t>(header.version) + 1,
                    header.nextBatch, header.nextLine, product.change.stemsFrom, totals.inWarehouse,
                    totals.inTransit, totals.allocated, totals.backordered, totals.backorders});
        bulk.writer().write(row);
    }

    void insertProducts() {
        Bulk insert{m_connection,
                    {Kind::Insert, "products",
                     productColumns({{"sku_key", textColumn}, {"sku", textColumn}})}};
        std::vector<std::string_view> keys;
        std::map<std::string, ProductId *, std::less<>> ids;
        for (Saving &product : m_products) {
            if (!product.isNew())
                continue;
            const Sku &sku = product.stock.sku();
            writeProduct(insert, {sku.key(), sku.text()}, product);
            keys.emplace_back(sku.key());
            ids.emplace(sku.key(), &product.record.id);
        }
        insert.finish();
        if (keys.empty())
            return;
        for (Rows rows = m_connection.query(
                 "SELECT sku_key, id FROM products WHERE sku_key {in_texts}", {keys});
             rows.next();) {
            ProductId *id = ids.at(rows.read<std::string>());
            *id = rows.read<ProductId>();
        }
    }

    void updateProducts() {
        Bulk update{m_connection, {Kind::Update, "products", productColumns({{"id"}}), 1}};
        for (const Saving &product : m_products) {
            if (!product.isNew() && !product.isRemoved())
                writeProduct(update, {product.record.id}, product);
        }
        update.finish();
    }

    void removeProducts() {
        Bulk remove{m_connection, {Kind::Delete, "products", {{"id"}}, 1}};
        for (const Saving &product : m_products) {
            if (product.isRemoved())
                remove.write({product.record.id});
        }
        remove.finish();
    }

    /// A changed line is written afresh, since its parts and its place in the key may differ.
    void removeOldLines() {
        Bulk remove{m_connection,
                    {Kind::Delete, "lines", {{"product_id"}, {"finished"}, {"number"}}, 3}};
        for (const Saving &product : m_products) {
            for (const auto &[before, after] : product.lines) {
                if (before)
                    remove.write({product.record.id, before->isFinished(), before->number});
            }
        }
        remove.finish();
    }

    void writeLines() {
        Bulk insert{m_connection, {Kind::Insert, "lines", lineColumns()}};
        for (const Saving &product : m_products) {
            for (const auto &[before, after] : product.lines) {
                if (after)
                    writeLine(insert.writer(), product.record.id, *after);
            }
        }
        insert.finish();
    }

    void writeBatches() {
        Bulk insert{m_connection, {Kind::Insert, "batches", batchColumns()}};
        Bulk update{m_connection, {Kind::Update, "batches", batchColumns(), 2}};
        // The usual case, which touches no index.
        Bulk updateTotal{m_connection,
                         {Kind::Update, "batches", {{"product_id"}, {"number"}, {"allocated"}}, 2}};
        for (const Saving &product : m_products) {
            for (const auto &[before, after] : product.batches) {
                if (!before)
                    writeBatch(insert.writer(), product.record.id, *after);
                else if (after && differsBeyondAllocation(*before, *after))
                    writeBatch(update.writer(), product.record.id, *after);
                else if (after)
                    updateTotal.write({product.record.id, after->number, after->allocated});
            }
        }
        insert.finish();
        update.finish();
        updateTotal.finish();
    }

    void removeBatches() {
        Bulk remove{m_connection, {Kind::Delete, "batches", {{"product_id"}, {"number"}}, 2}};
        for (const Saving &product : m_products) {
            for (const auto &[before, after] : product.batches) {
                if (!after)
                    remove.write({product.record.id, before->number});
            }
        }
        remove.finish();
    }

    void writeBarcodes() {
        const auto differs = [](const Saving &product) {
            return product.stock.header().settings.barcodes !=
                   product.stock.originalHeader().settings.barcodes;
        };
        Bulk remove{m_connection, {Kind::Delete, "barcodes", {{"product_id"}}, 1}};
        for (const Saving &product : m_products) {
            if (differs(product))
                remove.write({product.record.id});
        }
        remove.finish();

        Bulk insert{m_connection,
                    {Kind::Insert,
                     "barcodes",
                     {{"barcode_key", textColumn}, {"barcode", textColumn}, {"product_id"}}}};
        for (const Saving &product : m_products) {
            for (const Barcode &barcode : product.stock.header().settings.barcodes) {
                if (differs(product))
                    insert.write({barcode.key(), barcode.text(), product.record.id});
            }
        }
        insert.finish();
    }

    void recordHeaders() {
        Bulk insert{m_connection,
                    {Kind::Insert,
                     "product_changes",
                     {{"entry_id"},
                      {"product_id"},
                      {"sku", textColumn},
                      {"name", textColumn},
                      {"splits_lines"},
                      {"order_limit"},
                      {"version"},
                      {"next_batch"},
                      {"next_line"},
                      {"barcodes", textColumn},
                      {"stemmed_from"},
                      {"next_line_after"}}}};
        for (const Saving &product : m_products) {
            const ProductHeader &before = product.stock.originalHeader();
            std::string barcodes;
            for (const Barcode &barcode : before.settings.barcodes)
                barcodes += barcode.text() + '\n';
            insert.write({m_entry, product.record.id, before.sku.text(),
                          nullIfEmpty(before.settings.name), before.settings.splitsLines,
                          before.settings.orderLimit, before.version, before.nextBatch,
                          before.nextLine, nullIfEmpty(barcodes), product.record.stemsFrom,
                          product.stock.header().nextLine});
        }
        insert.finish();
    }

    void recordMoves() {
        Bulk insert{m_connection,
                    {Kind::Insert,
                     "moves",
                     {{"entry_id"},
                      {"product_id"},
                      {"position"},
                      {"kind"},
                      {"order_key", textColumn},
                      {"order_id", textColumn},
                      {"quantity"},
                      {"from_batch", textColumn},
                      {"to_batch", textColumn}}}};
        const auto textOf = [](const std::optional<BatchRef> &reference) {
            return reference ? Value{reference->text()} : Value{};
        };
        for (const Saving &product : m_products) {
            int position = 0;
            for (const Move &move : product.change.moves) {
                insert.write({m_entry, product.record.id, position++, move.kind, move.order.key(),
                              move.order.text(), move.quantity, textOf(move.from),
                              textOf(move.to)});
            }
        }
        insert.finish();
    }

    void recordStockChanges() {
        Bulk insert{m_connection,
                    {Kind::Insert,
                     "stock_changes",
                     {{"entry_id"},
                      {"product_id"},
                      {"batch_number"},
                      {"reference", textColumn},
                      {"quantity"},
                      {"dispatched"}}}};
        for (const Saving &product : m_products) {
            for (const StockChange &change : stockChangesOf(product.stock)) {
                insert.write({m_entry, product.record.id, change.batch, change.reference.text(),
                              change.quantity, change.dispatched});
            }
        }
        insert.finish();
    }

    void recordReplaced() {
        Bulk batches{m_connection, {Kind::Insert, "replaced_batches", withEntry(batchColumns())}};
        Bulk lines{m_connection, {Kind::Insert, "replaced_lines", withEntry(lineColumns())}};
        for (const Saving &product : m_products) {
            if (product.change.stemsFrom != m_entry)
                continue; // An undo is not undone.
            const ProductState replaced = replacedStateOf(product.stock);
            for (const Batch &batch : replaced.batches)
                writeBatch(batches.writer(), product.record.id, batch, m_entry);
            for (const OrderLine &line : replaced.lines)
                writeLine(lines.writer(), product.record.id, line, m_entry);
        }
        batches.finish();
        lines.finish();
    }

    Connection &m_connection;
    EntryId m_entry;
    std::vector<Saving> m_products;
};

} // namespace

void saveProducts(Connection &connection, EntryId entry, std::span<const ProductChange> changes,
                  const ProductRecords &loaded) {
    Saver{connection, entry, changes, loaded}.save();
}

} // namespace allot::sql

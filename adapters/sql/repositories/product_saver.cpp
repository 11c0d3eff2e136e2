#include "adapters/sql/repositories/product_saver.h"

#include "adapters/sql/repositories/change_recorder.h"
#include "adapters/sql/repositories/ledger_writer.h"
#include "app/natural_order.h"

#include <map>

namespace allot::sql {
namespace {

class Saver {
public:
    Saver(Connection &connection, std::span<Saving> products)
        : m_connection(connection), m_products(products) {}

    // In the order that the foreign keys ask for.
    void save() {
        checkVersions();
        insertProducts();
        updateProducts();
        renameProducts();
        removeOldLines();
        writeBatches();
        writeBalances();
        writeLines();
        writeBarcodes();
        removeBatches();
        removeProducts();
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
        first.insert(first.end(), {{"name_key", textColumn},
                                   {"version"},
                                   {"next_batch"},
                                   {"next_line"},
                                   {"stems_from"},
                                   {"in_warehouse"},
                                   {"in_transit"},
                                   {"allocated"},
                                   {"backordered"},
                                   {"backorders"}});
        return withProductSettings(std::move(first));
    }

    static void writeProduct(Bulk &bulk, std::vector<Value> row, const Saving &product) {
        const ProductHeader &header = product.stock.header();
        const ProductSettings &settings = header.settings;
        const std::string nameKey = foldedKey(settings.name);
        const ProductTotals totals = product.change.product->totals();
        row.insert(row.end(),
                   {nullIfEmpty(nameKey), static_cast<std::int64_t>(header.version) + 1,
                    header.nextBatch, header.nextLine, product.change.stemsFrom, totals.inWarehouse,
                    totals.inTransit, totals.allocated, totals.backordered, totals.backorders});
        writeWithProductSettings(bulk.writer(), std::move(row), settings);
    }

    void insertProducts() {
        Bulk insert{
            m_connection,
            {BulkWrite::Kind::Insert, "products",
             productColumns(
                 {{"sku_key", textColumn}, {"sort_key", textColumn}, {"sku", textColumn}})}};
        std::vector<std::string_view> keys;
        std::map<std::string, ProductId *, std::less<>> ids;
        for (Saving &product : m_products) {
            if (!product.isNew())
                continue;
            const Sku &sku = product.stock.sku();
            const std::string sortKey = naturalKey(sku.text());
            writeProduct(insert, {sku.key(), sortKey, sku.text()}, product);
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
        Bulk update{m_connection,
                    {BulkWrite::Kind::Update, "products", productColumns({{"id"}}), 1}};
        for (const Saving &product : m_products) {
            if (!product.isNew() && !product.isRemoved())
                writeProduct(update, {product.record.id}, product);
        }
        update.finish();
    }

    void renameProducts() {
        for (const Saving &product : m_products) {
            const Sku &sku = product.stock.sku();
            if (sku.text() == product.stock.originalHeader().sku.text())
                continue;
            const ProductId id = product.record.id;
            m_connection.execute(
                "UPDATE products SET sku = ?, sku_key = ?, sort_key = ? WHERE id = ?",
                {sku.text(), sku.key(), naturalKey(sku.text()), id});
            m_connection.execute("DELETE FROM former_skus WHERE product_id = ?", {id});
            for (const Sku &former : product.stock.header().settings.formerSkus)
                m_connection.execute("INSERT INTO former_skus (sku_key, product_id) VALUES (?, ?)",
                                     {former.key(), id});
        }
    }

    void writeBalances() {
        const auto shelved = [](const Batch *batch) {
            return batch && batch->inWarehouse() ? std::pair{batch->lot, batch->balances()}
                                                 : std::pair<std::string, Balances>{};
        };
        Bulk remove{m_connection,
                    {BulkWrite::Kind::Delete, "balances", {{"product_id"}, {"batch_number"}}, 2}};
        std::vector<std::pair<ProductId, const Batch *>> changed;
        for (const Saving &product : m_products) {
            for (const auto &[before, after] : product.batches) {
                if (shelved(before) == shelved(after))
                    continue;
                if (before)
                    remove.write({product.record.id, before->number});
                if (after && after->inWarehouse())
                    changed.emplace_back(product.record.id, after);
            }
        }
        remove.finish();

        Bulk insert{m_connection, {BulkWrite::Kind::Insert, "balances", balanceColumns()}};
        for (const auto &[product, batch] : changed) {
            for (const Balance &balance : batch->balances())
                writeBalance(insert.writer(), product, batch->number, batch->lot, balance);
        }
        insert.finish();
    }

    void removeProducts() {
        Bulk remove{m_connection, {BulkWrite::Kind::Delete, "products", {{"id"}}, 1}};
        for (const Saving &product : m_products) {
            if (product.isRemoved())
                remove.write({product.record.id});
        }
        remove.finish();
    }

    /// A changed line is written afresh, since its parts and its place in the key may differ.
    /// With the whole key, SQLite deletes a row without first listing the matches.
    void removeOldLines() {
        Bulk remove{m_connection,
                    {BulkWrite::Kind::Delete,
                     "lines",
                     {{"product_id"}, {"finished"}, {"number"}, {"part"}},
                     4}};
        for (const Saving &product : m_products) {
            for (const auto &[before, after] : product.lines) {
                for (std::int64_t part = 0; before && part < std::ssize(before->parts); ++part)
                    remove.write({product.record.id, before->isFinished(), before->number, part});
            }
        }
        remove.finish();
    }

    void writeLines() {
        Bulk insert{m_connection, {BulkWrite::Kind::Insert, "lines", lineColumns()}};
        for (const Saving &product : m_products) {
            for (const auto &[before, after] : product.lines) {
                if (after)
                    writeLine(insert.writer(), product.record.id, *after);
            }
        }
        insert.finish();
    }

    void writeBatches() {
        Bulk insert{m_connection, {BulkWrite::Kind::Insert, "batches", batchColumns()}};
        Bulk update{m_connection, {BulkWrite::Kind::Update, "batches", batchColumns(), 2}};
        // The usual case, which touches no index.
        Bulk updateTotal{
            m_connection,
            {BulkWrite::Kind::Update, "batches", {{"product_id"}, {"number"}, {"allocated"}}, 2}};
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
        Bulk remove{m_connection,
                    {BulkWrite::Kind::Delete, "batches", {{"product_id"}, {"number"}}, 2}};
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
            const ProductSettings &now = product.stock.header().settings;
            const ProductSettings &before = product.stock.originalHeader().settings;
            return now.barcodes != before.barcodes || now.allBarcodes() != before.allBarcodes();
        };
        Bulk remove{m_connection, {BulkWrite::Kind::Delete, "barcodes", {{"product_id"}}, 1}};
        for (const Saving &product : m_products) {
            if (differs(product))
                remove.write({product.record.id});
        }
        remove.finish();

        Bulk insert{
            m_connection,
            {BulkWrite::Kind::Insert,
             "barcodes",
             {{"barcode_key", textColumn}, {"barcode", textColumn}, {"product_id"}, {"of_pack"}}}};
        for (const Saving &product : m_products) {
            if (!differs(product))
                continue;
            const ProductSettings &settings = product.stock.header().settings;
            for (const Barcode &barcode : settings.allBarcodes())
                insert.write({barcode.key(), barcode.text(), product.record.id,
                              std::ranges::count(settings.barcodes, barcode) == 0});
        }
        insert.finish();
    }

    Connection &m_connection;
    std::span<Saving> m_products;
};

} // namespace

void saveProducts(Connection &connection, EntryId entry, Timestamp at,
                  std::span<const ProductChange> changes, const ProductRecords &loaded) {
    std::vector<Saving> products;
    products.reserve(changes.size());
    for (const ProductChange &change : changes) {
        const Stock &stock = change.product->stock();
        const auto record = loaded.find(stock.originalHeader().sku);
        products.push_back({change, stock,
                            record != loaded.end() ? record->second : ProductRecord{},
                            stock.batches().changes(), stock.lines().changes()});
    }
    Saver{connection, products}.save();
    recordChanges(connection, entry, products);
    writeMovements(connection, entry, at, products);
}

} // namespace allot::sql

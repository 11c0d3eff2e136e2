#include "adapters/sql/repositories/change_recorder.h"

namespace allot::sql {
namespace {

std::vector<Column> withEntry(std::vector<Column> columns) {
    columns.push_back({"entry_id"});
    return columns;
}

void recordHeaders(Connection &connection, EntryId entry, std::span<const Saving> products) {
    Bulk insert{connection,
                {BulkWrite::Kind::Insert, "product_changes",
                 withProductSettings({{"entry_id"},
                                      {"product_id"},
                                      {"sku", textColumn},
                                      {"version"},
                                      {"next_batch"},
                                      {"next_line"},
                                      {"barcodes", textColumn},
                                      {"stemmed_from"},
                                      {"next_line_after"}})}};
    for (const Saving &product : products) {
        const ProductHeader &before = product.stock.originalHeader();
        std::string barcodes;
        for (const Barcode &barcode : before.settings.barcodes)
            barcodes += barcode.text() + '\n';
        writeWithProductSettings(insert.writer(),
                                 {entry, product.record.id, before.sku.text(), before.version,
                                  before.nextBatch, before.nextLine, nullIfEmpty(barcodes),
                                  product.record.stemsFrom, product.stock.header().nextLine},
                                 before.settings);
    }
    insert.finish();
}

void recordMoves(Connection &connection, EntryId entry, std::span<const Saving> products) {
    Bulk insert{connection,
                {BulkWrite::Kind::Insert,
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
    for (const Saving &product : products) {
        int position = 0;
        for (const Move &move : product.change.moves) {
            insert.write({entry, product.record.id, position++, move.kind, move.order.key(),
                          move.order.text(), move.quantity, textOf(move.from), textOf(move.to)});
        }
    }
    insert.finish();
}

void recordDelays(Connection &connection, EntryId entry, std::span<const Saving> products) {
    Bulk insert{connection,
                {BulkWrite::Kind::Insert,
                 "delays",
                 {{"entry_id"},
                  {"product_id"},
                  {"order_key", textColumn},
                  {"order_id", textColumn},
                  {"customer", textColumn},
                  {"customer_key", textColumn},
                  {"quantity"},
                  {"needed_by", dateColumn},
                  {"before_kind"},
                  {"before_day", dateColumn},
                  {"after_kind"},
                  {"after_day", dateColumn}}}};
    for (const Saving &product : products) {
        for (const PromiseChange &change : product.change.promises) {
            if (!change.isDelay())
                continue;
            const OrderTerms &terms = change.terms;
            const std::string customerKey = foldedKey(terms.customer);
            insert.write({entry, product.record.id, change.order.key(), change.order.text(),
                          nullIfEmpty(terms.customer), nullIfEmpty(customerKey), change.quantity,
                          terms.neededBy, change.before->kind, change.before->date,
                          change.after.kind, change.after.date});
        }
    }
    insert.finish();
}

void recordStockChanges(Connection &connection, EntryId entry, std::span<const Saving> products) {
    Bulk insert{connection,
                {BulkWrite::Kind::Insert,
                 "stock_changes",
                 {{"entry_id"},
                  {"product_id"},
                  {"batch_number"},
                  {"reference", textColumn},
                  {"quantity"},
                  {"dispatched"}}}};
    for (const Saving &product : products) {
        for (const StockChange &change : stockChangesOf(product.stock)) {
            insert.write({entry, product.record.id, change.batch, change.reference.text(),
                          change.quantity, change.dispatched});
        }
    }
    insert.finish();
}

void recordReplaced(Connection &connection, EntryId entry, std::span<const Saving> products) {
    Bulk batches{connection,
                 {BulkWrite::Kind::Insert, "replaced_batches", withEntry(batchColumns())}};
    Bulk lines{connection, {BulkWrite::Kind::Insert, "replaced_lines", withEntry(lineColumns())}};
    for (const Saving &product : products) {
        ProductState replaced = replacedStateOf(product.stock);
        // An undo is never undone. Its batches are kept to show the stock of an earlier day.
        if (product.change.stemsFrom != entry)
            replaced.lines.clear();
        for (const Batch &batch : replaced.batches)
            writeBatch(batches.writer(), product.record.id, batch, entry);
        for (const OrderLine &line : replaced.lines)
            writeLine(lines.writer(), product.record.id, line, entry);
    }
    batches.finish();
    lines.finish();
}

} // namespace

void recordChanges(Connection &connection, EntryId entry, std::span<const Saving> products) {
    recordHeaders(connection, entry, products);
    recordMoves(connection, entry, products);
    recordDelays(connection, entry, products);
    recordStockChanges(connection, entry, products);
    recordReplaced(connection, entry, products);
}

} // namespace allot::sql

#include "adapters/sql/repositories/product_rows.h"

#include "adapters/sql/repositories/stored_lists.h"
#include "app/natural_order.h"

#include <algorithm>

namespace allot::sql {
namespace {

/// The row's last value is the entry, which only the tables of replaced rows have.
void writeRow(RowWriter &writer, std::span<const Value> row, bool hasEntry) {
    writer.write(hasEntry ? row : row.first(row.size() - 1));
}

OrderTerms readOneSetOfTerms(Rows &rows) {
    return {rows.read<std::string>(), rows.readOptional<Date>(), rows.read<Priority>()};
}

} // namespace

const std::vector<Column> &batchColumns() {
    static const std::vector<Column> columns{{"product_id"},
                                             {"number"},
                                             {"finished"},
                                             {"reference_key", textColumn},
                                             {"shipment_key", textColumn},
                                             {"search_key", textColumn},
                                             {"sort_key", textColumn},
                                             {"shipment_sort_key", textColumn},
                                             {"reference", textColumn},
                                             {"shipment", textColumn},
                                             {"quantity"},
                                             {"allocated"},
                                             {"dispatched"},
                                             {"eta", dateColumn},
                                             {"expiry", dateColumn},
                                             {"lot", textColumn},
                                             {"location", textColumn},
                                             {"hold_reason", textColumn},
                                             {"handling"},
                                             {"needs_recount"},
                                             {"returned"},
                                             {"spread", textColumn},
                                             {"parent_number"},
                                             {"origin_kind"},
                                             {"held_for_lot"},
                                             {"imported_reference", textColumn},
                                             {"imported_quantity"},
                                             {"imported_eta", dateColumn},
                                             {"imported_expiry", dateColumn},
                                             {"imported_lot", textColumn},
                                             {"imported_location", textColumn}};
    return columns;
}

const std::vector<Column> &lineColumns() {
    static const std::vector<Column> columns{{"product_id"},
                                             {"finished"},
                                             {"number"},
                                             {"part"},
                                             {"quantity"},
                                             {"state"},
                                             {"batch_number"},
                                             {"order_key", textColumn},
                                             {"customer_key", textColumn},
                                             {"order_id", textColumn},
                                             {"customer", textColumn},
                                             {"needed_by", dateColumn},
                                             {"urgent"},
                                             {"imported_customer", textColumn},
                                             {"imported_needed_by", dateColumn},
                                             {"imported_urgent"},
                                             {"imported_quantity"},
                                             {"placed_by_hand"},
                                             {"pick_disturbed"}};
    return columns;
}

std::string selectFrom(const std::vector<Column> &columns) {
    // These follow from the other columns, and are there for the indexes.
    constexpr auto derived = std::to_array<std::string_view>(
        {"finished", "reference_key", "shipment_key", "search_key", "sort_key", "shipment_sort_key",
         "order_key", "customer_key"});
    std::string names;
    for (const Column &column : columns) {
        if (std::ranges::find(derived, column.name) == derived.end())
            names.append(names.empty() ? "" : ", ").append(column.name);
    }
    return "SELECT " + names + " FROM ";
}

void writeBatch(RowWriter &writer, ProductId product, const Batch &batch,
                std::optional<EntryId> replacedBy) {
    std::string searched = batch.lot + '\n' + batch.location;
    for (const Balance &balance : batch.spread)
        searched.append("\n").append(balance.location);
    const std::string searchKey = foldedKey(searched);
    const std::string spread = storedText(batch.spread);
    const std::string sortKey = naturalKey(batch.reference.text());
    const std::string shipmentSortKey = naturalKey(batch.shipment.text());
    const auto &file = batch.imported;
    const auto row = std::to_array<Value>({product,
                                           batch.number,
                                           batch.isFinished(),
                                           batch.reference.key(),
                                           batch.shipment.key(),
                                           nullIfEmpty(searchKey),
                                           sortKey,
                                           shipmentSortKey,
                                           batch.reference.text(),
                                           batch.shipment.text(),
                                           batch.quantity,
                                           batch.allocated,
                                           batch.dispatched,
                                           batch.eta,
                                           batch.expiry,
                                           nullIfEmpty(batch.lot),
                                           nullIfEmpty(batch.location),
                                           batch.hold,
                                           batch.handling,
                                           batch.needsRecount,
                                           batch.isReturned,
                                           nullIfEmpty(spread),
                                           batch.origin ? Value{batch.origin->parent} : Value{},
                                           batch.origin ? Value{batch.origin->kind} : Value{},
                                           batch.isHeldForLot,
                                           file ? Value{file->reference.text()} : Value{},
                                           file ? Value{file->quantity} : Value{},
                                           file ? Value{file->eta} : Value{},
                                           file ? Value{file->expiry} : Value{},
                                           file ? nullIfEmpty(file->lot) : Value{},
                                           file ? nullIfEmpty(file->location) : Value{},
                                           replacedBy});
    writeRow(writer, row, replacedBy.has_value());
}

void writeLine(RowWriter &writer, ProductId product, const OrderLine &line,
               std::optional<EntryId> replacedBy) {
    const auto &[id, terms, imported] = line.order;
    const std::string customerKey = foldedKey(terms.customer);
    const bool finished = line.isFinished();
    int position = 0;
    for (const Part &part : line.parts) {
        const auto row = std::to_array<Value>({product,
                                               finished,
                                               line.number,
                                               position++,
                                               part.quantity,
                                               part.state,
                                               part.batch,
                                               id.key(),
                                               nullIfEmpty(customerKey),
                                               id.text(),
                                               nullIfEmpty(terms.customer),
                                               terms.neededBy,
                                               terms.priority,
                                               nullIfEmpty(imported.customer),
                                               imported.neededBy,
                                               imported.priority,
                                               line.importedQuantity,
                                               line.placedByHand,
                                               line.pickDisturbed,
                                               replacedBy});
        writeRow(writer, row, replacedBy.has_value());
    }
}

const std::vector<Column> &balanceColumns() {
    static const std::vector<Column> columns{{"product_id"},
                                             {"batch_number"},
                                             {"location_key", textColumn},
                                             {"sort_key", textColumn},
                                             {"location", textColumn},
                                             {"lot_key", textColumn},
                                             {"quantity"}};
    return columns;
}

void writeBalance(RowWriter &writer, ProductId product, BatchNumber batch, const std::string &lot,
                  const Balance &balance) {
    writer.write(std::to_array<Value>({product, batch, foldedKey(balance.location),
                                       naturalKey(balance.location), balance.location,
                                       foldedKey(lot), balance.quantity}));
}

std::vector<Column> withProductSettings(std::vector<Column> first) {
    first.insert(first.end(), {{"name", textColumn},
                               {"splits_lines"},
                               {"order_limit"},
                               {"allocation_rule"},
                               {"shelf_life_days"},
                               {"unit", textColumn},
                               {"packs", textColumn},
                               {"supplier", textColumn},
                               {"lead_days"},
                               {"reorder_point"},
                               {"reorder_to"},
                               {"retired"},
                               {"former_skus", textColumn}});
    return first;
}

void writeWithProductSettings(RowWriter &writer, std::vector<Value> first,
                              const ProductSettings &settings) {
    const std::string packs = storedText(settings.measures.packs);
    const std::string formerSkus = storedText(settings.formerSkus);
    const BuyingTerms &terms = settings.buying;
    first.insert(first.end(), {nullIfEmpty(settings.name), settings.splitsLines,
                               settings.orderLimit, settings.rule, settings.shelfLifeDays,
                               nullIfEmpty(settings.measures.unit), nullIfEmpty(packs),
                               nullIfEmpty(terms.supplier), terms.leadDays, terms.reorderPoint,
                               terms.reorderTo, settings.isRetired, nullIfEmpty(formerSkus)});
    writer.write(first);
}

ProductSettings readProductSettings(Rows &rows) {
    return {.name = rows.read<std::string>(),
            .splitsLines = rows.read<bool>(),
            .orderLimit = rows.readOptional<Quantity>(),
            .rule = rows.readOptional<AllocationRule>(),
            .shelfLifeDays = rows.read<int>(),
            .measures = readMeasures(rows),
            .buying = readBuyingTerms(rows),
            .isRetired = rows.read<bool>(),
            .formerSkus = readSkus(rows)};
}

ProductHeader readProductHeader(Rows &rows) {
    ProductHeader header{.sku = rows.read<Sku>(),
                         .version = rows.read<Version>(),
                         .nextBatch = rows.read<BatchNumber>(),
                         .nextLine = rows.read<LineNumber>()};
    header.settings = readProductSettings(rows);
    return header;
}

Measures readMeasures(Rows &rows) {
    return {rows.read<std::string>(), readPacks(rows)};
}

BuyingTerms readBuyingTerms(Rows &rows) {
    return {rows.read<std::string>(), rows.read<int>(), rows.readOptional<Quantity>(),
            rows.readOptional<Quantity>()};
}

void readPlaceAndOrigin(Rows &rows, Batch &batch) {
    batch.spread = readBalances(rows);
    const auto parent = rows.readOptional<BatchNumber>();
    const auto kind = rows.read<Origin::Kind>();
    if (parent)
        batch.origin = {*parent, kind};
    batch.isHeldForLot = rows.read<bool>();
}

void readBatches(Rows rows, const StateOf &stateOf) {
    while (rows.next()) {
        ProductState &state = stateOf(rows.read<ProductId>());
        Batch batch{rows.read<BatchNumber>(),
                    rows.read<BatchRef>(),
                    rows.read<BatchRef>(),
                    rows.read<Quantity>(),
                    rows.read<Quantity>(),
                    rows.read<Quantity>(),
                    rows.readOptional<Date>(),
                    rows.readOptional<Date>(),
                    rows.read<std::string>(),
                    rows.read<std::string>(),
                    rows.readOptional<std::string>(),
                    rows.read<Handling>()};
        batch.needsRecount = rows.read<bool>();
        batch.isReturned = rows.read<bool>();
        readPlaceAndOrigin(rows, batch);
        if (auto reference = rows.readOptional<BatchRef>()) {
            batch.imported = Advice{std::move(*reference),     rows.read<Quantity>(),
                                    rows.readOptional<Date>(), rows.readOptional<Date>(),
                                    rows.read<std::string>(),  rows.read<std::string>()};
        }
        state.batches.push_back(std::move(batch));
    }
}

void readLines(Rows rows, const StateOf &stateOf) {
    while (rows.next()) {
        auto &lines = stateOf(rows.read<ProductId>()).lines;
        const auto number = rows.read<LineNumber>();
        const bool isFirstPart = rows.read<int>() == 0;
        const Part part{rows.read<Quantity>(), rows.read<PartState>(),
                        rows.readOptional<BatchNumber>()};
        if (!isFirstPart && !lines.empty() && lines.back().number == number) {
            lines.back().parts.push_back(part);
            continue;
        }
        OrderLine line{number, Order{rows.read<OrderId>()}, {part}};
        readTerms(rows, line.order);
        line.importedQuantity = rows.readOptional<Quantity>();
        line.placedByHand = rows.read<bool>();
        line.pickDisturbed = rows.read<bool>();
        lines.push_back(std::move(line));
    }
}

void readTerms(Rows &rows, Order &order) {
    order.terms = readOneSetOfTerms(rows);
    order.importedTerms = readOneSetOfTerms(rows);
}

} // namespace allot::sql

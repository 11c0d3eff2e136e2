#include "ui/cli/exported_tables.h"

#include "app/attention/attention_queries.h"
#include "app/buying/buying_queries.h"
#include "app/dispatching/dispatch_queries.h"
#include "app/history/history_queries.h"
#include "app/importing/file_news.h"
#include "app/importing/watching/shop_tables.h"
#include "app/orders/order_queries.h"
#include "app/ports/queries.h"
#include "app/products/product_queries.h"
#include "app/stock/batch_queries.h"
#include "app/stock/ledger_queries.h"
#include "app/stocktaking/stocktake_queries.h"
#include "ui/cli/call.h"
#include "ui/cli/rule_words.h"
#include "ui/wording/wording.h"

#include <QDateTime>

#include <array>

namespace allot::cli {
namespace {

using namespace std::string_view_literals;

// A cell only views its text, so each is made within the expression that writes its row.

TableCell cell(std::string_view text) {
    return text.empty() ? TableCell{} : TableCell{text};
}

template <class Tag>
TableCell cell(const Code<Tag> &code) {
    return std::string_view{code.text()};
}

TableCell cell(std::int64_t number) {
    return number;
}

TableCell cell(Quantity quantity) {
    return quantity.units();
}

TableCell cell(Date date) {
    return date;
}

TableCell cell(EntryId entry) {
    return static_cast<std::int64_t>(entry);
}

TableCell cell(DispatchNumber number) {
    return static_cast<std::int64_t>(number);
}

TableCell cell(MovementReason reason) {
    // Putting a quantity right is, to whoever adds the rows up, a count.
    constexpr std::array words{"opening"sv, "receipt"sv, "move"sv,  "dispatch"sv,
                               "count"sv,   "count"sv,   "return"sv};
    return words.at(static_cast<std::size_t>(reason));
}

TableCell cell(Priority priority) {
    return priority == Priority::Urgent ? "urgent"sv : "normal"sv;
}

/// In the words of `promise`.
TableCell cell(const Promise &promise) {
    constexpr std::array words{"now"sv, "overdue"sv, ""sv, "never"sv};
    return promise.date ? cell(*promise.date) : words.at(static_cast<std::size_t>(promise.kind));
}

TableCell cell(OrderState state) {
    constexpr std::array words{"ready"sv, "overdue"sv,    "waiting"sv,  "expired"sv,
                               "short"sv, "dispatched"sv, "cancelled"sv};
    return words.at(static_cast<std::size_t>(state));
}

TableCell cell(PartState state) {
    constexpr std::array words{"backordered"sv, "placed"sv, "picking"sv, "dispatched"sv,
                               "cancelled"sv};
    return words.at(static_cast<std::size_t>(state));
}

TableCell cell(Concern concern) {
    constexpr std::array words{"disturbed-pick"sv, "expired-line"sv, "overdue-shipment"sv,
                               "backorder"sv,      "late-order"sv,   "expiring-stock"sv,
                               "file-news"sv,      "waiting-file"sv};
    return words.at(static_cast<std::size_t>(concern));
}

template <class T>
TableCell cell(const std::optional<T> &value) {
    return value ? cell(*value) : TableCell{};
}

template <class... Values>
void writeRow(TableWriter &writer, const Values &...values) {
    writer.write(std::array{cell(values)...});
}

template <class Query, class Write>
void forEachRow(Queries &queries, const Query &query, const Calendar &calendar,
                const Write &write) {
    queries.list(query, calendar.today())->forEach([&](typename Query::Row &&row) {
        write(row);
        return true;
    });
}

template <class Query>
Table tableOf(std::string_view name, std::vector<std::string> header, const Query &query,
              void (*write)(TableWriter &, const typename Query::Row &)) {
    return {name, std::move(header),
            [=](Queries &queries, const Calendar &calendar, const Narrowing &, TableWriter &out) {
                forEachRow(queries, query, calendar, [&](const auto &row) { write(out, row); });
            }};
}

std::string inUtc(Timestamp time) {
    return QDateTime::fromMSecsSinceEpoch(time.time_since_epoch().count(), Qt::UTC)
        .toString(Qt::ISODate)
        .toStdString();
}

void writeStock(Queries &queries, const Calendar &calendar, const Narrowing &narrowing,
                TableWriter &out) {
    const StockQuery query{.before = calendar.days({}, narrowing.on).before};
    forEachRow(queries, query, calendar, [&](const StockRow &row) {
        writeRow(out, row.sku, row.reference, row.place.location, row.quantity, row.lot, row.expiry,
                 row.hold);
    });
}

/// A row for each location that a movement touches, so that the rows add up to the stock.
void writeMovements(Queries &queries, const Calendar &calendar, const Narrowing &narrowing,
                    TableWriter &out) {
    const MovementQuery query{.sku = narrowing.sku,
                              .period = calendar.days(narrowing.from, narrowing.to),
                              .withRemovedProducts = true};
    forEachRow(queries, query, calendar, [&](const MovementRow &row) {
        const StockMovement &movement = row.movement;
        const auto entry = row.entry ? std::optional{row.entry->id} : std::nullopt;
        const bool isOfOrder = movement.reason == MovementReason::Dispatch ||
                               movement.reason == MovementReason::Return;
        const std::string_view order = isOfOrder ? std::string_view{movement.document} : ""sv;
        const auto write = [&](const StockPlace &place, Quantity quantity) {
            if (place.isInside()) {
                writeRow(out, inUtc(row.at), entry, row.sku, movement.reference, place.location,
                         quantity, movement.reason, order, movement.expected);
            }
        };
        write(movement.from, Quantity{} - movement.quantity);
        write(movement.to, movement.quantity);
    });
}

Table tableOf(const ShopTable &table, std::vector<std::string_view> options = {}) {
    return {table.name, table.header,
            [write = table.write](Queries &queries, const Calendar &calendar,
                                  const Narrowing &narrowing, TableWriter &out) {
                write(queries, calendar, calendar.days(narrowing.from, narrowing.to), out);
            },
            std::move(options)};
}

void writeNews(Queries &queries, const Calendar &, const Narrowing &, TableWriter &out) {
    constexpr std::array causes{"not-dispatched"sv, "not-received"sv,  "has-left"sv,
                                "has-arrived"sv,    "was-cancelled"sv, "left-out"sv};
    for (const FileNews &news : queries.openNews()) {
        const auto row = news.row == RowNumber{}
                             ? std::nullopt
                             : std::optional{static_cast<std::int64_t>(news.row)};
        writeRow(out, news.id(),
                 news.cause ? causes.at(static_cast<std::size_t>(*news.cause)) : "waiting-file"sv,
                 news.file, row, news.order, news.batch, news.sku, news.quantity, news.date);
    }
}

/// Who still has what. Goods that have all come back are left out.
void writeRecall(Queries &queries, const Calendar &calendar, const Narrowing &narrowing,
                 TableWriter &out) {
    const DispatchItemQuery query{.sku = narrowing.sku, .lot = narrowing.lot};
    forEachRow(queries, query, calendar, [&](const DispatchItemRow &row) {
        const DispatchHeading &heading = row.heading;
        if (row.kept().isZero())
            return;
        writeRow(out, row.item.sku, row.item.lot, row.item.reference, row.kept(), heading.customer,
                 heading.details.shipTo, heading.details.phone, heading.details.mail,
                 calendar.dayOf(heading.at), heading.order, heading.number);
    });
}

void writeBatch(TableWriter &out, const BatchRow &row) {
    const Batch &batch = row.batch;
    writeRow(out, batch.reference, row.sku, batch.quantity, batch.eta, batch.allocated,
             batch.available(), batch.dispatched, row.productName, batch.lot, batch.expiry,
             batch.location, batch.hold, row.forSale());
}

void writeAllocation(TableWriter &out, const LineRow &row) {
    writeRow(out, row.order, row.sku, row.quantity, row.batch->reference, row.terms.customer,
             row.terms.neededBy, row.terms.priority);
}

void writeBackorder(TableWriter &out, const LineRow &row) {
    writeRow(out, row.order, row.sku, row.quantity, row.terms.customer, row.terms.neededBy,
             row.terms.priority);
}

void writeDispatched(TableWriter &out, const LineRow &row) {
    writeRow(out, row.order, row.sku, row.quantity, row.batch->reference,
             row.sentTo.value_or(row.terms.customer), row.batch->lot, row.batch->expiry);
}

void writeLine(TableWriter &out, const LineRow &row) {
    const auto batch = row.batch ? std::optional{row.batch->reference} : std::nullopt;
    writeRow(out, row.order, row.sku, row.quantity, batch, row.state, row.promise,
             row.terms.customer, row.terms.neededBy, row.terms.priority);
}

void writePurchases(Queries &queries, const Calendar &calendar, const Narrowing &,
                    TableWriter &out) {
    forEachRow(queries, PurchaseQuery{}, calendar, [&](const PurchaseRow &row) {
        const auto &[quantity, orderBy, toFree] = row.purchase;
        if (!toFree.isZero())
            warn(wording::adviceOnFreeStock(row.sku, toFree));
        if (!quantity.isZero())
            writeRow(out, row.terms.supplier, row.sku, quantity, orderBy, row.name,
                     row.measures.unit, toFree);
    });
}

/// The lines of every stocktake, the oldest first.
void writeStocktakes(Queries &queries, const Calendar &calendar, const Narrowing &,
                     TableWriter &out) {
    constexpr std::array states{"open"sv, "posted"sv, "cancelled"sv};
    const StocktakeQuery oldestFirst{.direction = Direction::Ascending};
    for (const StocktakeRow &each : queries.list(oldestFirst, calendar.today())->all()) {
        const Stocktake &stocktake = each.stocktake;
        forEachRow(
            queries, CountQuery{.stocktake = stocktake.id}, calendar, [&](const CountRow &row) {
                writeRow(out, stocktake.name, states.at(static_cast<std::size_t>(stocktake.state)),
                         row.place.location, row.place.sku, row.place.lot, row.shownExpected(),
                         row.counted, row.counted ? std::optional{row.difference()} : std::nullopt,
                         row.user, row.at ? inUtc(*row.at) : std::string{});
            });
    }
}

void writeProduct(TableWriter &out, const ProductRow &row) {
    QStringList packs;
    for (const Pack &pack : row.measures.packs)
        packs << wording::typedForm(pack);
    const BuyingTerms &terms = row.buying;
    writeRow(out, row.sku, static_cast<std::int64_t>(row.version), row.name, row.totals.inWarehouse,
             row.totals.inTransit, row.totals.allocated, row.available, row.totals.backordered,
             row.splitsLines ? "on"sv : "off"sv, row.orderLimit,
             row.ownRule ? wordFor(*row.ownRule) : "default"sv, std::int64_t{row.shelfLifeDays},
             row.measures.unit, packs.join(u", ").toStdString(), terms.supplier,
             std::int64_t{terms.leadDays}, terms.reorderPoint, terms.reorderTo,
             row.isRetired ? "yes"sv : "no"sv);
}

void writeShortage(TableWriter &out, const ShortageRow &row) {
    writeRow(out, row.sku, row.toBuy, row.neededBy, row.name, row.backordered, row.lines);
}

void writeOrder(TableWriter &out, const OrderSummaryRow &row) {
    writeRow(out, row.id, row.state, row.promise, row.lines, row.quantity, row.terms.customer,
             row.terms.neededBy, row.terms.priority, row.details.shipTo, row.details.note,
             row.details.phone, row.details.mail, inUtc(row.enteredAt));
}

void writeShipment(TableWriter &out, const DueShipmentRow &row) {
    writeRow(out, row.shipment, row.eta, row.batches, row.quantity, row.allocated);
}

void writeAttention(Queries &queries, const Calendar &calendar, const Narrowing &,
                    TableWriter &out) {
    queries.forEachConcern(calendar.today(), [&](const AttentionRow &row) {
        writeRow(out, row.concern, row.order, row.sku, row.batch, row.quantity, row.date,
                 row.neededBy, row.customer);
        return true;
    });
}

void writeEntry(TableWriter &out, const HistoryRow &row) {
    const auto &[id, at, user, act] = row.entry;
    writeRow(out, id, inUtc(at), user, nameOf(act.action), act.subject, act.sku, act.quantity,
             act.date, act.note, act.undoes);
}

void writeDelay(TableWriter &out, const DelayRow &row) {
    writeRow(out, row.entry, row.order, row.sku, row.quantity, row.before, row.after, row.customer,
             row.neededBy);
}

} // namespace

const std::vector<Table> &exportedTables() {
    using Lines = LineQuery::Filter;
    static const std::vector<Table> tables{
        tableOf("batches",
                {"ref", "sku", "qty", "eta", "allocated", "available", "dispatched", "name", "lot",
                 "expiry", "location", "hold", "for_sale"},
                BatchQuery{.filter = BatchQuery::Filter::All}, writeBatch),
        tableOf("allocations",
                {"orderid", "sku", "qty", "batchref", "customer", "needed_by", "priority"},
                LineQuery{.filter = Lines::Placed}, writeAllocation),
        tableOf("backorders", {"orderid", "sku", "qty", "customer", "needed_by", "priority"},
                LineQuery{.filter = Lines::Backordered}, writeBackorder),
        tableOf("dispatched", {"orderid", "sku", "qty", "batchref", "customer", "lot", "expiry"},
                LineQuery{.filter = Lines::Dispatched}, writeDispatched),
        tableOf("lines",
                {"orderid", "sku", "qty", "batchref", "state", "promise", "customer", "needed_by",
                 "priority"},
                LineQuery{}, writeLine),
        tableOf("orders",
                {"orderid", "state", "promise", "lines", "qty", "customer", "needed_by", "priority",
                 "ship_to", "note", "phone", "mail", "entered"},
                OrderQuery{}, writeOrder),
        tableOf("products",
                {"sku", "version", "name", "in_warehouse", "in_transit", "allocated", "available",
                 "backordered", "split", "order_limit", "rule", "shelf_life", "unit", "packs",
                 "supplier", "lead_days", "reorder_point", "reorder_to", "retired"},
                ProductQuery{}, writeProduct),
        tableOf("shortages", {"sku", "qty", "needed_by", "name", "backordered", "lines"},
                ShortageQuery{}, writeShortage),
        tableOf("shipments", {"ref", "eta", "batches", "qty", "allocated"}, ShipmentQuery{},
                writeShipment),
        {"attention",
         {"concern", "orderid", "sku", "ref", "qty", "date", "needed_by", "customer"},
         writeAttention},
        historyTable(),
        tableOf("delays",
                {"entry", "orderid", "sku", "qty", "before", "after", "customer", "needed_by"},
                DelayQuery{}, writeDelay),
        {"stock",
         {"sku", "batchref", "location", "qty", "lot", "expiry", "hold"},
         writeStock,
         {"on"}},
        {"movements",
         {"time", "entry", "sku", "batchref", "location", "qty", "kind", "orderid", "expected"},
         writeMovements,
         {"sku", "from", "to"}},
        tableOf(dispatchesTable(), {"from", "to"}),
        tableOf(availabilityTable()),
        {"news", {"id", "cause", "file", "row", "orderid", "ref", "sku", "qty", "date"}, writeNews},
        {"recall",
         {"sku", "lot", "batchref", "qty", "customer", "ship_to", "phone", "mail", "date",
          "orderid", "dispatch"},
         writeRecall,
         {"sku", "lot"}},
        {"purchases",
         {"supplier", "sku", "qty", "order_by", "name", "unit", "to_free"},
         writePurchases},
        {"stocktakes",
         {"stocktake", "state", "location", "sku", "lot", "expected", "counted", "difference",
          "user", "time"},
         writeStocktakes},
    };
    return tables;
}

Table historyTable() {
    return tableOf(
        "history",
        {"id", "time", "user", "action", "subject", "sku", "qty", "date", "note", "undoes"},
        HistoryQuery{.direction = Direction::Ascending}, writeEntry);
}

} // namespace allot::cli

#include "app/importing/watching/shop_tables.h"

#include "app/dispatching/dispatch_queries.h"
#include "app/ports/queries.h"
#include "app/ports/table_files.h"
#include "app/products/product_queries.h"
#include "app/stock/batch_queries.h"

#include <array>
#include <unordered_map>

namespace allot {
namespace {

struct SpareUnits {
    std::optional<Date> eta;
    std::optional<Date> expiry;
    Quantity quantity;
};

TableCell textCell(std::string_view text) {
    return text.empty() ? TableCell{} : TableCell{text};
}

TableCell dateCell(std::optional<Date> date) {
    return date ? TableCell{*date} : TableCell{};
}

/// An overdue shipment has no day that a shop could promise.
void writeAvailability(Queries &queries, const Calendar &calendar, const Period &,
                       TableWriter &out) {
    const Date today = calendar.today();
    std::unordered_map<Sku, std::vector<SpareUnits>> spare;
    queries.list(BatchQuery{}, today)->forEach([&](BatchRow &&row) {
        const Batch &batch = row.batch;
        if (batch.takesLines(today) && batch.available() > Quantity{} &&
            batch.eta.value_or(today) >= today)
            spare[row.sku].push_back({batch.eta, batch.expiry, batch.available()});
        return true;
    });
    queries.list(ProductQuery{}, today)->forEach([&](ProductRow &&product) {
        std::map<std::optional<Date>, Quantity> byDay{{std::nullopt, {}}};
        for (const auto &[eta, expiry, quantity] : spare[product.sku]) {
            if (!expiry || addDays(eta.value_or(today), product.shelfLifeDays) <= *expiry)
                byDay[eta] += quantity;
        }
        const auto next = std::next(byDay.begin());
        const bool hasNext = next != byDay.end();
        out.write(std::array{textCell(product.sku.text()), TableCell{byDay.begin()->second.units()},
                             hasNext ? dateCell(next->first) : TableCell{},
                             hasNext ? TableCell{next->second.units()} : TableCell{}});
        return true;
    });
}

void writeDispatchItems(Queries &queries, const Calendar &calendar, const Period &period,
                        TableWriter &out) {
    queries.list(DispatchItemQuery{.period = period}, calendar.today())
        ->forEach([&](DispatchItemRow &&row) {
            const DispatchHeading &heading = row.heading;
            const DispatchItem &item = row.item;
            out.write(
                std::array{TableCell{static_cast<std::int64_t>(heading.number)},
                           dateCell(calendar.dayOf(heading.at)), textCell(heading.order.text()),
                           textCell(item.sku.text()), TableCell{item.quantity.units()},
                           textCell(item.reference.text()), textCell(item.lot),
                           textCell(heading.customer), textCell(heading.carriage.carrier),
                           textCell(heading.carriage.tracking), dateCell(item.expiry),
                           textCell(heading.details.shipTo), TableCell{row.returned.units()}});
            return true;
        });
}

} // namespace

ShopTable availabilityTable() {
    return {"availability", {"sku", "now", "next_date", "next_qty"}, writeAvailability};
}

ShopTable dispatchesTable() {
    return {"dispatches",
            {"dispatch", "date", "orderid", "sku", "qty", "batchref", "lot", "customer", "carrier",
             "tracking", "expiry", "ship_to", "returned"},
            writeDispatchItems};
}

} // namespace allot

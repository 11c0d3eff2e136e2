#include "app/printing/paperwork.h"

#include "app/dispatching/dispatch_queries.h"
#include "app/natural_order.h"
#include "app/ports/queries.h"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>

namespace allot {
namespace {

/// Lines of one batch stay together, so that a picker visits each shelf once.
bool isFetchedBefore(const LineRow &a, const LineRow &b) {
    for (const auto order : {compareNaturally(a.batch->location, b.batch->location),
                             compareNaturally(a.sku.text(), b.sku.text()),
                             a.batch->reference <=> b.batch->reference}) {
        if (std::is_neq(order))
            return std::is_lt(order);
    }
    return std::is_lt(compareNaturally(a.order.text(), b.order.text()));
}

bool isOpen(const LineRow &line) {
    return line.promise.has_value();
}

/// A line may hold two parts of a batch, of which only one is marked as being picked.
void joinPartsOnOneBatch(std::vector<LineRow> &sorted) {
    std::vector<LineRow> joined;
    for (LineRow &line : sorted) {
        if (!joined.empty() && !isFetchedBefore(joined.back(), line))
            joined.back().quantity += line.quantity;
        else
            joined.push_back(std::move(line));
    }
    sorted = std::move(joined);
}

void cutByLocation(std::vector<LineRow> &lines, const std::map<OrderId, OrderPick> &picks) {
    std::map<std::pair<Sku, BatchRef>, Balances> stock;
    for (const LineRow &line : std::exchange(lines, {})) {
        const LineRow::Source &batch = *line.batch;
        if (batch.spread.empty()) {
            lines.push_back(line);
            continue;
        }
        const auto pick = picks.find(line.order);
        const Balances route = pick == picks.end()
                                   ? Balances{}
                                   : routeOf(pick->second.routesOf(line.sku), batch.reference);
        Balances &left = stock.try_emplace({line.sku, batch.reference}, batch.spread).first->second;
        const Balances stops = followRoute(route, left, line.quantity);
        left = without(left, stops);
        for (const auto &[location, quantity] : stops) {
            LineRow &stop = lines.emplace_back(line);
            stop.batch->location = location;
            stop.quantity = quantity;
        }
    }
    std::ranges::stable_sort(lines, isFetchedBefore);
}

std::vector<LineRow> linesOf(Queries &queries, std::vector<OrderId> orders, Date today) {
    const LineQuery query{.sort = LineQuery::Sort::Order, .orders = std::move(orders)};
    return queries.list(query, today)->all();
}

/// The slip of the newest dispatch that the query finds.
std::optional<PackingSlip> readNewestSlip(Queries &queries, const DispatchQuery &query,
                                          const Clock &clock) {
    const WarehouseSettings settings = queries.settings();
    const Calendar calendar{clock, settings.timeZone};
    const Date today = calendar.today();
    const auto found = queries.list(query, today)->rows({.limit = 1});
    if (found.empty() || !found.front().orderNow)
        return std::nullopt;
    const DispatchHeading &heading = found.front().heading;
    const OrderId &order = *found.front().orderNow;

    PackingSlip slip{{heading}, calendar.dayOf(heading.at), settings};
    std::map<Sku, PackingSlip::Owed> owed;
    const auto owe = [&](const Sku &sku, const std::string &name, Quantity quantity) {
        owed.try_emplace(sku, PackingSlip::Owed{sku, name}).first->second.quantity += quantity;
    };
    for (const DispatchItemRow &row :
         queries.list(DispatchItemQuery{.order = order}, today)->all()) {
        if (row.heading.number == heading.number)
            slip.dispatch.items.push_back(row.item);
        else if (row.heading.number > heading.number)
            owe(row.item.sku, row.item.productName, row.item.quantity);
    }
    for (const LineRow &line : linesOf(queries, {order}, today)) {
        if (isOpen(line))
            owe(line.sku, line.productName, line.quantity);
    }
    for (const auto &[sku, each] : owed)
        slip.toFollow.push_back(each);
    return slip;
}

} // namespace

bool isReady(const LineRow &line) {
    return line.batch && line.promise && line.promise->kind == Promise::Kind::Now && !line.expired;
}

PickList pickListOf(std::vector<LineRow> lines, Date today,
                    const std::map<OrderId, OrderPick> &picks) {
    PickList list{.day = today};
    std::set<OrderId> headed;
    for (LineRow &line : lines) {
        if (!isOpen(line))
            continue;
        if (headed.insert(line.order).second)
            list.orders.push_back({line.order, line.terms});
        (isReady(line) ? list.lines : list.notReady).push_back(std::move(line));
    }
    std::ranges::stable_sort(list.lines, isFetchedBefore);
    joinPartsOnOneBatch(list.lines);
    cutByLocation(list.lines, picks);
    std::ranges::stable_sort(list.orders, [](const auto &a, const auto &b) {
        return std::is_lt(compareNaturally(a.order.text(), b.order.text()));
    });
    return list;
}

PickList readPickList(Queries &queries, const std::vector<OrderId> &orders, Date today,
                      const std::map<OrderId, OrderPick> &picks) {
    PickList list = pickListOf(linesOf(queries, orders, today), today, picks);
    for (auto &[sku, settings] : queries.settingsOf(skusOf(list.lines)))
        list.measures.emplace(sku, std::move(settings.measures));
    return list;
}

std::optional<Stocktake> newestStocktake(Queries &queries, const StocktakeName &name, Date today) {
    const auto found = queries.list(StocktakeQuery{.name = name}, today)->rows({.limit = 1});
    return found.empty() ? std::nullopt : std::optional{found.front().stocktake};
}

CountSheet readCountSheet(Queries &queries, const Stocktake &stocktake, Date today) {
    std::vector<CountRow> lines = queries.list(CountQuery{.stocktake = stocktake.id}, today)->all();
    if (stocktake.state == Stocktake::State::Open)
        std::erase_if(lines, [](const CountRow &line) { return line.counted == line.expected; });
    return {stocktake, std::move(lines), today};
}

std::optional<PackingSlip> readPackingSlip(Queries &queries, const OrderId &order,
                                           const Clock &clock) {
    return readNewestSlip(queries, {.sort = DispatchQuery::Sort::Number, .order = order}, clock);
}

std::optional<PackingSlip> readPackingSlip(Queries &queries, DispatchNumber number,
                                           const Clock &clock) {
    return readNewestSlip(queries, {.number = number}, clock);
}

PackingSlips readPackingSlips(Queries &queries, std::span<const DispatchNumber> numbers,
                              const Clock &clock) {
    PackingSlips slips;
    for (const DispatchNumber number : numbers) {
        if (auto slip = readPackingSlip(queries, number, clock))
            slips.push_back(std::move(*slip));
    }
    return slips;
}

std::vector<BatchRow> readBatchesToLabel(Queries &queries, const BatchRef &reference,
                                         const std::optional<Sku> &sku, Date today) {
    std::map<std::pair<Sku, BatchNumber>, BatchRow> found;
    for (const BatchQuery &query : {BatchQuery{.sku = sku, .reference = reference},
                                    BatchQuery{.sku = sku, .shipment = reference}}) {
        for (const BatchRow &row : queries.list(query, today)->all())
            found.emplace(std::pair{row.sku, row.batch.number}, row);
    }
    std::vector<BatchRow> batches;
    batches.reserve(found.size());
    for (auto &[key, row] : found)
        batches.push_back(std::move(row));
    return batches;
}

} // namespace allot

#include "app/picking/routes.h"

#include <algorithm>

namespace allot {
namespace {

void planRoutesOver(const Batch &batch, const std::map<OrderId, OrderPick *> &picks,
                    const Product &product, std::span<const PickShare> stored) {
    struct Walker {
        OrderPick *pick;
        Balances ticks;
        Balances planned;
        Quantity wanted;
    };
    const Sku &sku = product.sku();
    std::vector<Walker> walkers;
    Balances unpicked = batch.balances();
    Balances planned;
    Quantity wanted;
    for (const auto &[order, pick] : picks) {
        const Balances ticks = ticksOf(*pick, sku, batch);
        const Quantity held = unitsOf(product.readyFor(order), batch.reference);
        const Balances route = with({}, routeOf(pick->routesOf(sku), batch.reference));
        const Quantity lacking = std::max(held - sumOf(ticks), Quantity{});
        walkers.push_back({pick, ticks, firstUnits(without(route, ticks), lacking), lacking});
        unpicked = without(unpicked, ticks);
        planned = with(planned, walkers.back().planned);
        wanted += lacking;
    }

    Balances unclaimed = unpicked;
    for (const PickShare &share : stored) {
        if (share.sku == sku && share.batch == batch.reference && !picks.contains(share.order))
            unclaimed = without(unclaimed, share.route);
    }
    Balances stops = followRoute(followRoute(planned, unclaimed, wanted), unpicked, wanted);
    for (Walker &walker : walkers) {
        const Balances own = followRoute(walker.planned, stops, walker.wanted);
        stops = without(stops, own);
        walker.ticks.insert(walker.ticks.end(), own.begin(), own.end());
        walker.pick->setRoute(sku, batch.reference, std::move(walker.ticks));
    }
}

} // namespace

Routes pickedFrom(const Stock &stock, std::span<const PickShare> shares) {
    Routes picked;
    for (const PickShare &share : shares) {
        const Batch *batch = share.sku == stock.sku() ? stock.find(share.batch) : nullptr;
        if (!batch)
            continue;
        Balances &all = picked[batch->reference];
        all = with(all, followRoute(share.route, without(batch->balances(), all), share.picked));
    }
    return picked;
}

Balances ticksOf(const OrderPick &pick, const Sku &sku, const Batch &batch) {
    return followRoute(routeOf(pick.routesOf(sku), batch.reference), batch.balances(),
                       pick.pickedOf(sku, batch.reference));
}

bool liesInSeveralLocations(const Product &product) {
    return std::ranges::any_of(product.stock().batches().items(),
                               [](const Batch &batch) { return !batch.spread.empty(); });
}

void planRoutes(const std::map<OrderId, OrderPick *> &picks, const Product &product,
                std::span<const PickShare> stored) {
    for (const Batch &batch : product.stock().batches().items()) {
        if (!batch.spread.empty() && batch.inWarehouse())
            planRoutesOver(batch, picks, product, stored);
    }
}

} // namespace allot

#pragma once

#include "app/outcome.h"
#include "domain/product.h"
#include "domain/warehouse/order_pick.h"

#include <vector>

namespace allot {

/// What was picked for the order beyond what its line now holds, and can send, of each batch.
[[nodiscard]] inline std::vector<StalePick>
stalePicksOf(const OrderPick &pick, const OrderId &order, const Product &product) {
    std::vector<StalePick> stale;
    for (const auto &[batch, picked] : pick.pickedOf(product.sku())) {
        if (const Quantity held = unitsOf(product.readyFor(order), batch); picked > held)
            stale.push_back({order, product.sku(), {batch, picked - held}});
    }
    return stale;
}

/// Takes their ticks away, and says in the outcome that the goods are to be put back.
inline void dropStalePicks(OrderPick &pick, const OrderId &order, const Product &product,
                           Outcome &outcome) {
    for (StalePick &stale : stalePicksOf(pick, order, product)) {
        const auto &[batch, surplus] = stale.units;
        pick.setPicked(stale.sku, {batch, pick.pickedOf(stale.sku, batch) - surplus});
        outcome.toPutBack.push_back(std::move(stale));
    }
}

} // namespace allot

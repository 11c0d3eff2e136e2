#pragma once

#include "app/ports/pick_repository.h"
#include "domain/product.h"

namespace allot {

// Which locations a pick list names, for batches that lie in several.

/// Where the ticked units of each of the product's batches were taken from.
[[nodiscard]] Routes pickedFrom(const Stock &stock, std::span<const PickShare> shares);

/// The same for one order and one batch.
[[nodiscard]] Balances ticksOf(const OrderPick &pick, const Sku &sku, const Batch &batch);

[[nodiscard]] bool liesInSeveralLocations(const Product &product);

/// Gives the orders of one list their routes: the fewest locations for all of them together. What
/// they have picked or were sent for stays, and stock that other lists were sent for is left alone.
void planRoutes(const std::map<OrderId, OrderPick *> &picks, const Product &product,
                std::span<const PickShare> stored);

} // namespace allot

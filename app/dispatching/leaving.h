#pragma once

#include "app/dispatching/dispatch_commands.h"
#include "app/orders/order_lines.h"
#include "domain/warehouse/order_pick.h"

#include <vector>

namespace allot {

/// What is to leave of one line.
struct Leaving {
    Product *product;
    std::optional<std::vector<BatchUnits>> units; ///< None: all that is ready.
};

/// Decides what leaves of an order, and changes nothing. `pick` is null if it is on no list.
[[nodiscard]] Result<std::vector<Leaving>>
whatLeaves(const DispatchOrder &command, const OrderAtWork &loaded, const OrderPick *pick);

} // namespace allot

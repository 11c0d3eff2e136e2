#pragma once

#include "app/orders/order_queries.h"
#include "app/outcome.h"

#include <cstdint>
#include <vector>

namespace allot {

/// What keeps the open units of a line from leaving.
enum class Hindrance : std::uint8_t {
    OutOfStock,
    Expired,
    InTransit,
    PickChanged,
    NotPicked,
    RestOfOrder, ///< They are ready, but other lines of their order are not.
    NotChosen,
};

struct Staying {
    LineRow line; ///< With the quantity that stays.
    Hindrance hindrance;
};

/// What a dispatch leaves behind of its orders' open parts. `pickedOrders` have ticks.
[[nodiscard]] std::vector<Staying> whatStays(std::vector<LineRow> openParts, const Outcome &preview,
                                             const std::vector<OrderId> &pickedOrders);

} // namespace allot

#pragma once

#include "domain/detail/plan/order_book.h"
#include "domain/planning/contest.h"

#include <utility>

namespace allot::planning {

/// The contest among the orders that could be on time and are not guaranteed to be, and the order
/// behind each candidate. It is exact where lines may split and nothing expires. Otherwise it is
/// close: it does not see, for one, how whole lines pack into batches.
[[nodiscard]] std::pair<Contest, std::vector<OrderIndex>> contestFor(const OrderBook &book,
                                                                     Guarantee guarantee);

} // namespace allot::planning

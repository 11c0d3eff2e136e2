#pragma once

#include "app/commands.h"

#include <vector>

namespace allot::desktop {

/// The commands that fill an empty database with an invented furniture warehouse, as of a day. It
/// has something of everything: backorders, a late order, an overdue shipment, held and expiring
/// stock, a split line, and stock that only rebalancing can use.
[[nodiscard]] std::vector<Command> sampleWarehouse(Date today);

} // namespace allot::desktop

#pragma once

#include "domain/orders/sales_order.h"
#include "ui/desktop/framework/tables/list_detail_screen.h"

#include <vector>

namespace allot::desktop {

/// The address, contact and note, for a detail pane.
[[nodiscard]] std::vector<Summary::Fact> remarksOf(const OrderDetails &details);

} // namespace allot::desktop

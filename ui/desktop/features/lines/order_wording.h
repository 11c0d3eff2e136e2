#pragma once

#include "app/orders/order_queries.h"
#include "ui/desktop/framework/tables/cell.h"

namespace allot::desktop {

/// As "Waiting, 4 Mar 2027".
[[nodiscard]] Cell statusOf(const OrderSummaryRow &order);
/// As "Due 4 Mar 2027".
[[nodiscard]] Cell statusOf(const LineRow &line);
/// When stock can be had: "On the shelf", "Due 4 Mar 2027", "Overdue" or "Short".
[[nodiscard]] Cell statusOf(const Promise &promise);
[[nodiscard]] Cell priorityOf(Priority priority);
[[nodiscard]] QString addressInOneLine(const OrderDetails &details);
/// As "12 × OAK-CHAIR in order SO-1042".
[[nodiscard]] QString describe(const LineRow &line);

} // namespace allot::desktop

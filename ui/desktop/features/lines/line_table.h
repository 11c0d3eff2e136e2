#pragma once

#include "app/orders/order_queries.h"
#include "ui/desktop/framework/tables/table.h"

#include <cstdint>

namespace allot::desktop {

/// What all lines of a table have in common. Those columns start hidden. A Choice is among
/// the lines of a product, with what is needed to weigh them.
enum class LinesOf : std::uint8_t { Order, Batch, Product, Choice, Anything };

/// Order lines for a detail pane. It is empty until it is given a query.
[[nodiscard]] TableSpec<LineQuery> lineTableSpec(const QString &name, LinesOf scope);
/// Such a table, in which a double click goes from an order's line to its batch, and from any
/// other line to its order.
[[nodiscard]] Table<LineQuery> *makeLineTable(Shell &shell, const QString &name, LinesOf scope);

} // namespace allot::desktop

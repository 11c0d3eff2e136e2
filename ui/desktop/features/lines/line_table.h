#pragma once

#include "app/orders/order_queries.h"
#include "ui/desktop/framework/tables/table.h"

#include <cstdint>

namespace allot::desktop {

/// What all lines of a table have in common; that column starts hidden. Choice lists one product's
/// lines, with the columns that help the user to choose one.
enum class LinesOf : std::uint8_t { Order, Batch, Product, Choice, Anything };

/// Order lines for a detail pane. It is empty until it is given a query.
[[nodiscard]] TableSpec<LineQuery> lineTableSpec(const QString &name, LinesOf scope);
/// A table of lineTableSpec(). A double click goes from an order's line to its batch, and from any
/// other line to its order.
[[nodiscard]] Table<LineQuery> *makeLineTable(Shell &shell, const QString &name, LinesOf scope);

} // namespace allot::desktop

#pragma once

#include "app/stock/batch_queries.h"
#include "ui/desktop/framework/tables/table.h"

#include <cstdint>

namespace allot::desktop {

/// What all batches of a table have in common; that column starts hidden.
enum class BatchesOf : std::uint8_t { Product, Anything };

[[nodiscard]] TableSpec<BatchQuery> batchTableSpec(const QString &name, BatchesOf scope);
/// Where a batch is, or why it takes no lines.
[[nodiscard]] Cell statusOf(const BatchRow &row);

} // namespace allot::desktop

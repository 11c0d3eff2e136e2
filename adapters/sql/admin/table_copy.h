#pragma once

#include "app/ports/progress.h"

#include <array>
#include <string_view>

namespace allot::sql {

class Connection;

/// All of a warehouse, each table after those that it refers to.
inline constexpr auto warehouseTables = std::to_array<std::string_view>({
    "history",
    "products",
    "barcodes",
    "batches",
    "lines",
    "product_changes",
    "moves",
    "delays",
    "stock_changes",
    "replaced_batches",
    "replaced_lines",
    "import_profiles",
});

/// Copies a warehouse into an empty one of either engine, row for row, inside the caller's
/// transactions. Throws Interrupted if `progress` asks to stop.
void copyWarehouse(Connection &source, Connection &target, const Progress &progress);

} // namespace allot::sql

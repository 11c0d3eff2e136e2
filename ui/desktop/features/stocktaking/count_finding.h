#pragma once

#include "app/stocktaking/stocktake_queries.h"
#include "ui/desktop/framework/tables/cell.h"

namespace allot::desktop {

/// How a line's count compares with the books.
[[nodiscard]] Cell findingOf(const CountRow &row);

} // namespace allot::desktop

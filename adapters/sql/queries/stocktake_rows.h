#pragma once

#include "adapters/sql/queries/fragment.h"
#include "domain/warehouse/stocktake.h"

namespace allot::sql {

/// What readStocktake() reads, from `stocktakes t`.
inline constexpr const char *stocktakeColumns =
    "t.name, t.prefix, t.first_location, t.last_location, t.skus, t.blind, t.state, t.id, "
    "t.version";
[[nodiscard]] Stocktake readStocktake(Rows &rows);

/// Whether `stocktake_counts c` is neither undone nor counted again.
[[nodiscard]] Fragment isStandingCount();
/// Whether `balances s` is.
[[nodiscard]] Fragment isInScope(const StocktakeScope &scope);

} // namespace allot::sql

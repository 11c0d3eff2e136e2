#pragma once

#include "domain/warehouse/stocktake.h"

namespace allot {

/// The naturalKey() of a scope's locations is from `first`, and before `end`.
struct WalkRange {
    std::string first;
    std::string end;
};

[[nodiscard]] WalkRange walkRangeOf(const StocktakeScope &scope);
[[nodiscard]] bool coversLocation(const StocktakeScope &scope, std::string_view location);

} // namespace allot

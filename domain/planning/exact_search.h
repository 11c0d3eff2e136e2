#pragma once

#include "domain/planning/packing.h"

namespace allot::planning {

enum class Goal : std::uint8_t { FillBackorders, LeastCost };

/// Tries every packing of a small problem, by branch and bound, and takes the best one if it beats
/// the present one. It leaves a large problem alone, and gives up after a fixed number of steps.
void searchExactly(Packing &packing, Goal goal);

} // namespace allot::planning

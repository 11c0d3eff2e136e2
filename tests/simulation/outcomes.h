#pragma once

#include "app/outcome.h"
#include "warehouse.h"

#include <span>
#include <string>

namespace allot::simulation {

/// Throws Disagreement.
void require(bool condition, const std::string &complaint);

/// All that an outcome tells the user, for comparing a preview with the change that follows.
[[nodiscard]] std::string told(const Outcome &outcome);

/// Checks that the outcome lists every line that moved and every promise that changed, and no
/// others, and that each new backorder was announced.
void checkOutcome(const Outcome &outcome, std::span<const OutOfStock> announced, Warehouse before,
                  Warehouse after, Date today);

} // namespace allot::simulation

#pragma once

#include "domain/quantity.h"

#include <vector>

namespace allot::desktop {

/// Two to five round figures for a chart's axis, from 0 to at least `highest`.
[[nodiscard]] std::vector<Quantity> ticksUpTo(Quantity highest);

} // namespace allot::desktop

#pragma once

#include "domain/planning/packing.h"

namespace allot::planning {

/// Lowers the packing's cost as far as a bounded search can: it fills backorders, urgent ones
/// first, and then brings promises forward. Every item stays where the packing allows it.
void repack(Packing &packing);

/// Moves items straight to cheaper bins that have room, which includes going back home, until no
/// more can. After it, an item is away from home only for its own good or to make way for another.
void settle(Packing &packing);

} // namespace allot::planning

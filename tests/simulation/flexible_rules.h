#pragma once

#include "rules.h"

/// The flexible rule, written the slow and obvious way: unit by unit, with no index.
namespace allot::simulation::flexible {

/// Gives a line that is wholly backordered what is free, with nobody giving way.
void place(const Rules &rules, Demand &demand);
/// Tries short and late lines, then brings promises forward, until nothing moves.
void serve(const Rules &rules);

/// Gives the line this many open units.
void amend(const Rules &rules, Demand &demand, Units open);
void evict(const Rules &rules, const Pile &pile, Units room);
void takePlace(const Rules &rules, Demand &demand, Demand &other);

} // namespace allot::simulation::flexible

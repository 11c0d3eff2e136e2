#pragma once

#include "app/ports/progress.h"
#include "domain/code.h"
#include "domain/date.h"

#include <vector>

namespace allot {

class MessageBus;
class Planner;
class Queries;

/// What could be had with no more stock.
struct Gains {
    int ordersByPlanning = 0; ///< That come to be on time, with every promise kept.
    // Rebalancing is tried only if a plan gains nothing.
    std::vector<Sku> worthRebalancing;
    int backordersByRebalancing = 0;
    int linesByFlexibleRule = 0; ///< That get an earlier promise.
};

/// Finds them by previews, and saves nothing. It is meant to run unasked, so the solver gets one
/// second, and a very large warehouse is tried only for rebalancing. What fails gains nothing.
[[nodiscard]] Gains findGains(MessageBus &bus, Queries &queries, const Planner &planner, Date today,
                              const Progress &progress);

} // namespace allot

#pragma once

#include "app/ports/progress.h"
#include "domain/planning/contest.h"

#include <chrono>

namespace allot {

/// A solver that chooses which orders are to be on time. Nothing relies on its answer being right.
/// It may be used from any thread.
class Planner {
public:
    virtual ~Planner() = default;

    /// The best choice that it finds within the time limit, beginning with `start`, which fits.
    /// Progress is in milliseconds of the limit. Told to stop, it returns the best so far.
    [[nodiscard]] virtual Choice improve(const Contest &contest, const Choice &start,
                                         std::chrono::milliseconds limit,
                                         const Progress &progress) const = 0;
};

} // namespace allot

#pragma once

#include "app/ports/planner.h"

namespace allot {

/// The planner on COIN-OR's Cbc and Clp. Unless time runs out, the same contest gets the same
/// answer.
class CbcPlanner : public Planner {
public:
    [[nodiscard]] Choice improve(const Contest &contest, const Choice &start,
                                 std::chrono::milliseconds limit,
                                 const Progress &progress) const override;
};

} // namespace allot

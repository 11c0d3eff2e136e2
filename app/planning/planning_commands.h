#pragma once

#include "app/use_case.h"
#include "domain/planning/plan.h"

#include <memory>
#include <vector>

namespace allot {

struct Rebalance {
    std::vector<Sku> skus; ///< None: every product with open lines.

    [[nodiscard]] Act act() const;
};
Result<Outcome> handle(const Rebalance &command, UnitOfWork &work);

/// Moves lines as a plan says; see make_plan.h. If the stock has changed so that the plan's
/// guarantees would not hold, it is refused with a PlanFault.
struct FollowPlan {
    std::shared_ptr<const Plan> plan;

    [[nodiscard]] Act act() const;
};
Result<Outcome> handle(const FollowPlan &command, UnitOfWork &work);

} // namespace allot

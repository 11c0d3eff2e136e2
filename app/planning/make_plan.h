#pragma once

#include "app/error.h"
#include "app/outcome.h"
#include "app/planning/planning_commands.h"
#include "app/ports/progress.h"

#include <chrono>
#include <optional>
#include <string>

// Making a plan saves nothing and holds no lock. Sending its command applies it.

namespace allot {

class MessageBus;
class Planner;

/// Another desk may change the stock while the solver runs, so a refused plan is made again.
inline constexpr int mostPlanTries = 3;

struct PlanRequest {
    Guarantee guarantee = Guarantee::AllOrders;
    /// For the solver. Reading the stock comes before it, and placing the lines after it.
    std::chrono::milliseconds timeLimit = std::chrono::seconds{5};
};

struct MadePlan {
    FollowPlan command;
    /// If known: no plan with as many urgent orders on time has more orders on time than this.
    std::optional<std::int64_t> bound;
    /// What went wrong with the solver, if anything. The plan then comes from the greedy choice.
    std::optional<std::string> solverFailure;
};

struct PlanPreview {
    MadePlan made;
    Outcome outcome; ///< Its `plan` has the orders gained and losing, and how many are on time.
};

/// Plans on a snapshot of all open orders. If `progress` says so, it ends with Stopped.
[[nodiscard]] Result<MadePlan> makePlan(MessageBus &bus, const Planner &planner,
                                        const PlanRequest &request, const Progress &progress = {});
/// The same, and what its command would do.
[[nodiscard]] Result<PlanPreview> previewPlan(MessageBus &bus, const Planner &planner,
                                              const PlanRequest &request,
                                              const Progress &progress = {});

} // namespace allot

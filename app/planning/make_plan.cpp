#include "app/planning/make_plan.h"

#include "app/message_bus.h"
#include "app/ports/planner.h"
#include "app/products/many_products.h"
#include "domain/planning/planning_problem.h"

#include <algorithm>

namespace allot {
namespace {

/// The progress of a stage that runs from one percentage of the whole job to another.
Progress stageOf(const Progress &whole, std::int64_t from, std::int64_t to) {
    return [&whole, from, to](std::int64_t done, std::int64_t total) {
        const std::int64_t part = total > 0 ? (to - from) * std::min(done, total) / total : 0;
        return !whole || whole(from + part, 100);
    };
}

Result<StockSurvey> surveyOf(MessageBus &bus, const Progress &progress) {
    StockSurvey survey;
    const auto work = bus.snapshot(progress);
    const auto read = withEachOpenProduct(*work, [&](Product &product) -> Result<> {
        survey.add(product);
        return {};
    });
    if (!read)
        return fail(read.error());
    return survey;
}

Result<MadePlan> solve(const PlanningProblem &problem, const Planner &planner,
                       const PlanRequest &request, const Progress &progress) {
    bool isStopped = false;
    const Progress remembering = [&](std::int64_t done, std::int64_t total) {
        isStopped = isStopped || !progress(done, total);
        return !isStopped;
    };

    MadePlan made;
    Choice choice = chooseGreedily(problem.contest());
    try {
        choice = planner.improve(problem.contest(), choice, request.timeLimit, remembering);
    } catch (const std::exception &error) {
        made.solverFailure = error.what();
    }
    if (!remembering(1, 1))
        return fail(Stopped{});

    if (choice.bound)
        made.bound = problem.ordersSecured() + *choice.bound;
    made.command = {std::make_shared<const Plan>(problem.planFor(choice))};
    return made;
}

} // namespace

Result<MadePlan> makePlan(MessageBus &bus, const Planner &planner, const PlanRequest &request,
                          const Progress &progress) {
    try {
        auto survey = surveyOf(bus, stageOf(progress, 0, 20));
        if (!survey)
            return fail(survey.error());
        const PlanningProblem problem{std::move(*survey), request.guarantee};
        return solve(problem, planner, request, stageOf(progress, 20, 100));
    } catch (...) {
        return fail(currentError());
    }
}

Result<PlanPreview> previewPlan(MessageBus &bus, const Planner &planner, const PlanRequest &request,
                                const Progress &progress) {
    auto made = makePlan(bus, planner, request, stageOf(progress, 0, 80));
    if (!made)
        return fail(made.error());
    auto outcome = bus.preview(made->command, stageOf(progress, 80, 100));
    if (!outcome)
        return fail(outcome.error());
    return PlanPreview{std::move(*made), std::move(*outcome)};
}

} // namespace allot

#include "app/planning/gains.h"

#include "app/message_bus.h"
#include "app/orders/order_queries.h"
#include "app/planning/make_plan.h"
#include "app/ports/queries.h"

#include <algorithm>

namespace allot {
namespace {

constexpr std::int64_t mostLinesTried = 100'000;
constexpr int mostProductsTried = 20;

int ordersGainedByPlanning(MessageBus &bus, const Planner &planner, const Progress &progress) {
    const auto preview =
        previewPlan(bus, planner, {.timeLimit = std::chrono::seconds{1}}, progress);
    if (!preview || !preview->outcome.plan)
        return 0;
    const PlanEffect &effect = *preview->outcome.plan;
    return std::max(static_cast<int>(effect.onTimeAfter.all - effect.onTimeBefore.all), 0);
}

void tryRebalancing(Gains &gains, MessageBus &bus, const std::vector<Sku> &candidates,
                    const Progress &progress) {
    for (const Sku &sku : candidates) {
        if (progress && !progress(0, 0))
            return;
        const auto preview = bus.preview(Rebalance{{sku}}, progress);
        if (!preview || !preview->changed)
            continue;
        gains.worthRebalancing.push_back(sku);
        gains.backordersByRebalancing += static_cast<int>(
            std::ranges::count_if(preview->promises, [](const PromiseChange &change) {
                return change.before == Promise{Promise::Kind::Short};
            }));
    }
}

int linesGainedByFlexibleRule(MessageBus &bus, const Progress &progress) {
    const auto preview = bus.preview(ChangeSettings{.rule = AllocationRule::Flexible}, progress);
    if (!preview)
        return 0;
    return static_cast<int>(
        std::ranges::count_if(preview->promises, [](const PromiseChange &change) {
            return change.before && change.after < *change.before;
        }));
}

} // namespace

Gains findGains(MessageBus &bus, Queries &queries, const Planner &planner, Date today,
                const Progress &progress) {
    Gains gains;
    const auto open = queries.list(LineQuery{.filter = LineQuery::Filter::Open}, today);
    if (open->count() <= mostLinesTried) {
        gains.ordersByPlanning = ordersGainedByPlanning(bus, planner, progress);
        if (queries.settings().allocation.rule == AllocationRule::Whole)
            gains.linesByFlexibleRule = linesGainedByFlexibleRule(bus, progress);
    }
    if (gains.ordersByPlanning == 0)
        tryRebalancing(gains, bus, queries.rebalanceCandidates(today, mostProductsTried), progress);
    return gains;
}

} // namespace allot

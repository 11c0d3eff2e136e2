#include "app/planning/planning_commands.h"
#include "app/products/many_products.h"
#include "app/unit_of_work.h"
#include "domain/planning/plan_check.h"

namespace allot {

Act Rebalance::act() const {
    return {.action = Action::Rebalance, .sku = onlyOne(skus)};
}

Result<Outcome> handle(const Rebalance &command, UnitOfWork &work) {
    const auto skus =
        command.skus.empty() ? work.products().repository().skusWithOpenLines() : command.skus;
    work.outcome().act.sku = onlyOne(skus);
    return changeMany(work, skus, [](Product &product) {
        product.rebalance();
        return Ruling<>{};
    });
}

Act FollowPlan::act() const {
    return {.action = Action::Plan};
}

/// An order's promise rests on all its products, so those that the plan leaves alone are read too.
Result<Outcome> handle(const FollowPlan &command, UnitOfWork &work) {
    PlanCheck check{*command.plan, work.today()};
    const auto applied = withEachOpenProduct(work, [&](Product &product) {
        return check.applyTo(product).map_error(
            [](const PlanFault &fault) { return Error{fault}; });
    });
    if (!applied)
        return fail(applied.error());
    auto effect = check.effect();
    if (!effect)
        return fail(effect.error());
    work.outcome().plan = std::move(*effect);
    return work.commit();
}

} // namespace allot

#include "app/planning/planning_commands.h"
#include "app/products/many_products.h"
#include "app/unit_of_work.h"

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

} // namespace allot

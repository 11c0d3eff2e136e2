#include "app/dispatching/dispatch_commands.h"
#include "app/orders/order_lines.h"
#include "app/products/apply_rule.h"
#include "app/unit_of_work.h"

namespace allot {

Result<Outcome> handle(const Dispatch &command, UnitOfWork &work) {
    const auto lines = openLines(work, command.order);
    if (!lines)
        return fail(lines.error());

    Quantity gone;
    std::vector<OrderRefusal::Obstacle> obstacles;
    const auto applied = applyToEach(work, requestsFor(*lines), [&](Product &product) {
        noteObstacles(product, command.order, obstacles);
        return product.dispatch(command.order).map([&](Quantity units) { gone += units; });
    });
    if (!applied)
        return fail(applied.error());
    const OrderId &order = lines->front().order.id;
    if (gone.isZero())
        return fail(OrderRefusal{OrderRefusal::Cause::NothingReady, order, obstacles});
    if (!obstacles.empty() && !command.partial)
        return fail(OrderRefusal{OrderRefusal::Cause::NotReady, order, obstacles});
    work.outcome().act.quantity = gone;
    return work.commit();
}

} // namespace allot

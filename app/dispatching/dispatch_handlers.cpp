#include "app/dispatching/dispatch_commands.h"
#include "app/orders/order_lines.h"
#include "app/unit_of_work.h"

namespace allot {

Result<Outcome> handle(const DispatchOrder &command, UnitOfWork &work) {
    using Cause = OrderRefusal::Cause;
    const SalesOrder *order = work.orders().get(command.order);
    if (!order)
        return fail(OrderRefusal{Cause::Unknown, command.order});
    const auto products = productsOf(work, openLines(work, command.order));
    if (!products)
        return fail(products.error());

    Dispatch dispatch = Dispatch::of(*order, command.carriage, work.now());
    std::vector<OrderRefusal::Obstacle> obstacles;
    for (Product *product : *products) {
        noteObstacles(*product, order->id(), obstacles);
        if (const auto taken = dispatch.takeFrom(*product); !taken)
            return fail(taken.error());
    }
    if (dispatch.items.empty())
        return fail(OrderRefusal{Cause::NothingReady, order->id(), obstacles});
    if (!obstacles.empty() && !command.partial)
        return fail(OrderRefusal{Cause::NotReady, order->id(), obstacles});

    work.outcome().act.quantity = dispatch.quantity();
    work.orders().noteLinesChanged(order->id());
    work.dispatches().add(std::move(dispatch));
    return work.commit();
}

} // namespace allot

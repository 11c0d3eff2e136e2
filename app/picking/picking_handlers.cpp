#include "app/orders/order_lines.h"
#include "app/picking/picking_commands.h"
#include "app/unit_of_work.h"

namespace allot {

Act StartPicking::act() const {
    constexpr std::size_t mostNamed = 20;
    std::string names;
    for (const OrderId &order : std::span{orders}.first(std::min(orders.size(), mostNamed)))
        names += (names.empty() ? "" : ", ") + order.text();
    return {Action::Pick, orders.size() > mostNamed ? names + ", …" : names};
}

Result<Outcome> handle(const StartPicking &command, UnitOfWork &work) {
    std::vector<LineSummary> lines;
    for (const OrderId &order : command.orders) {
        const auto open = openLines(work, order);
        if (!open)
            return fail(open.error());
        lines.insert(lines.end(), open->begin(), open->end());
    }

    const auto products = work.products().getAll(requestsFor(lines));
    if (!products)
        return fail(products.error());

    Quantity picked;
    std::vector<OrderRefusal::Obstacle> obstacles;
    for (Product *product : *products) {
        noteObstacles(*product, command.orders.front(), obstacles);
        for (const OrderId &order : command.orders)
            picked += product->startPicking(order).value_or(Quantity{});
    }
    if (picked.isZero() && !command.orders.empty())
        return fail(
            OrderRefusal{OrderRefusal::Cause::NothingReady, command.orders.front(), obstacles});
    return work.commit();
}

Result<Outcome> handle(const PutBack &command, UnitOfWork &work) {
    const auto products = productsOf(work, knownLines(work, command.order));
    if (!products)
        return fail(products.error());
    for (Product *product : *products) {
        if (const auto ruling = product->putBack(command.order); !ruling)
            return fail(ruling.error());
    }
    return work.commit();
}

} // namespace allot

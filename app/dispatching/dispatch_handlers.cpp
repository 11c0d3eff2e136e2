#include "app/dispatching/dispatch_commands.h"
#include "app/dispatching/leaving.h"
#include "app/unit_of_work.h"

#include <algorithm>

namespace allot {
namespace {

bool isStillBeingPicked(const OrderAtWork &loaded) {
    return std::ranges::any_of(loaded.products, [&](const Product *product) {
        const OrderLine &line = *product->stock().find(loaded.order->id());
        return line.has(PartState::Picking) || line.pickDisturbed;
    });
}

Result<> send(const DispatchOrder &command, const OrderAtWork &loaded,
              std::span<const Leaving> lines, UnitOfWork &work) {
    Dispatch dispatch = Dispatch::of(*loaded.order, command.carriage, work.now());
    const OrderPick *pick = work.picks().find(loaded.order->serial);
    for (const auto &[product, units] : lines) {
        const Routes routes = pick ? pick->routesOf(product->sku()) : Routes{};
        const auto taken = units ? dispatch.takeFrom(*product, *units, routes)
                                 : dispatch.takeFrom(*product, routes);
        if (!taken)
            return fail(taken.error());
    }
    if (!isStillBeingPicked(loaded)) {
        work.picks().close(loaded.order->serial);
    } else if (command.lines.empty()) {
        if (const auto ended = endPicking(loaded, work); !ended)
            return fail(ended.error());
    }

    Act &act = work.outcome().act;
    act.quantity = act.quantity.value_or(Quantity{}) + dispatch.quantity();
    work.orders().noteLinesChanged(loaded.order->id());
    work.dispatches().add(std::move(dispatch));
    return {};
}

} // namespace

Result<Outcome> handle(const DispatchOrder &command, UnitOfWork &work) {
    const auto orders = loadForWork(work, {&command.order, 1});
    if (!orders)
        return fail(orders.error());
    work.picks().relyOnLoaded();

    const OrderAtWork &loaded = orders->front();
    return whatLeaves(command, loaded, work.picks().find(loaded.order->serial))
        .and_then(
            [&](const std::vector<Leaving> &lines) { return send(command, loaded, lines, work); })
        .and_then([&] { return work.commit(); });
}

Act DispatchOrders::act() const {
    return {Action::Dispatch, subjectOf(orders.value_or(std::vector<OrderId>{}))};
}

Result<Outcome> handle(const DispatchOrders &command, UnitOfWork &work) {
    const auto orders =
        loadForWork(work, command.orders ? *command.orders : work.orders().allReady());
    if (!orders)
        return fail(orders.error());
    work.picks().relyOnLoaded();

    std::vector<OrderId> sent;
    for (const OrderAtWork &loaded : *orders) {
        const DispatchOrder one{loaded.order->id(), command.partial, command.carriage,
                                command.asAllocated};
        const auto lines = whatLeaves(one, loaded, work.picks().find(loaded.order->serial));
        if (!lines && command.passesOver) {
            work.outcome().passedOver.emplace_back(one.order, lines.error());
            continue;
        }
        const auto done =
            lines.and_then([&](const auto &leaving) { return send(one, loaded, leaving, work); })
                .and_then([&] { return work.advance(sent.size(), orders->size()); });
        if (!done)
            return fail(done.error());
        sent.push_back(one.order);
    }
    work.outcome().act.subject = subjectOf(sent);
    if (sent.size() > 1)
        work.outcome().act.note = std::to_string(sent.size());
    return work.commit();
}

} // namespace allot

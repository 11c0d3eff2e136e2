#include "app/orders/order_lines.h"
#include "app/picking/picking_commands.h"
#include "app/picking/routes.h"
#include "app/picking/stale_picks.h"
#include "app/unit_of_work.h"

#include <algorithm>
#include <set>

namespace allot {
namespace {

/// Returns whether anything of the order is ready.
bool markAsBeingPicked(const OrderAtWork &loaded, OrderPick *pick, Outcome &outcome) {
    const OrderId &id = loaded.order->id();
    if (pick) {
        std::erase_if(pick->picked, [&](const auto &ofProduct) {
            const auto &[sku, batches] = ofProduct;
            if (std::ranges::count(loaded.products, sku, &Product::sku) > 0)
                return false;
            for (const BatchUnits &units : batches)
                outcome.toPutBack.push_back({id, sku, units}); // Their line is gone.
            return true;
        });
    }
    Quantity ready;
    for (Product *product : loaded.products) {
        if (pick)
            dropStalePicks(*pick, id, *product, outcome);
        ready += product->startPicking(id).value_or(Quantity{});
    }
    return !ready.isZero();
}

void chooseLocations(std::span<const OrderAtWork> orders, UnitOfWork &work) {
    std::map<OrderId, OrderPick *> picks;
    std::set<const Product *> products;
    for (const OrderAtWork &loaded : orders) {
        if (OrderPick *pick = work.picks().find(loaded.order->serial))
            picks.emplace(loaded.order->id(), pick);
        products.insert(loaded.products.begin(), loaded.products.end());
    }
    for (const Product *product : products) {
        if (liesInSeveralLocations(*product))
            planRoutes(picks, *product, work.picks().sharesOf({&product->sku(), 1}));
    }
    for (const auto &[order, pick] : picks)
        work.outcome().picks.emplace(order, *pick);
}

/// The list that they are on if that is the same for all, and the user's; or else a new one.
PickListId listFor(std::span<const OrderAtWork> orders, const std::string &user, UnitOfWork &work) {
    const OrderPick *first = work.picks().find(orders.front().order->serial);
    const bool isResumed = first && std::ranges::all_of(orders, [&](const OrderAtWork &loaded) {
                               const OrderPick *pick = work.picks().find(loaded.order->serial);
                               return pick && pick->list == first->list && pick->picker == user;
                           });
    return isResumed ? first->list : PickListId{work.commandId().text};
}

} // namespace

Act StartPicking::act() const {
    return {Action::Pick, subjectOf(orders)};
}

Result<Outcome> handle(const StartPicking &command, UnitOfWork &work) {
    const auto orders = loadForWork(work, command.orders);
    if (!orders)
        return fail(orders.error());
    if (orders->empty())
        return work.commit();

    const std::string user = work.history().user();
    const PickListId list = listFor(*orders, user, work);
    bool isAnyReady = false;
    for (const OrderAtWork &loaded : *orders) {
        const SalesOrder &order = *loaded.order;
        OrderPick *pick = work.picks().find(order.serial);
        if (!loaded.hasOpenLines())
            return fail(OrderRefusal{OrderRefusal::Cause::NothingOpen, order.id()});
        if (pick && pick->isWithAnother(user) && !command.takesOver) {
            return fail(PickRefusal{.cause = PickRefusal::Cause::WithAnother,
                                    .order = order.id(),
                                    .name = pick->picker});
        }
        const bool isReady = markAsBeingPicked(loaded, pick, work.outcome());
        isAnyReady = isAnyReady || isReady;
        if (pick) {
            pick->list = list;
            pick->picker = user;
        } else if (isReady) {
            work.picks().add({order.serial, list, user});
        }
    }
    if (isAnyReady) {
        chooseLocations(*orders, work);
        return work.commit();
    }

    return fail(unready(OrderRefusal::Cause::NothingReady, command.orders.front(),
                        orders->front().products));
}

Act PutDown::act() const {
    return {Action::Pick, subjectOf(orders)};
}

Result<Outcome> handle(const PutDown &command, UnitOfWork &work) {
    work.orders().load(command.orders);
    std::vector<OrderSerial> serials;
    for (const OrderId &id : command.orders) {
        const SalesOrder *order = work.orders().find(id);
        if (!order)
            return fail(OrderRefusal{OrderRefusal::Cause::Unknown, id});
        serials.push_back(order->serial);
    }
    work.picks().load(serials);

    const std::string user = work.history().user();
    for (const OrderSerial order : serials) {
        if (OrderPick *pick = work.picks().find(order); pick && pick->picker == user)
            pick->picker.clear();
    }
    return work.commit();
}

Result<Outcome> handle(const PutBack &command, UnitOfWork &work) {
    const auto orders = loadForWork(work, {&command.order, 1});
    if (!orders)
        return fail(orders.error());
    return work.commitIf(endPicking(orders->front(), work));
}

} // namespace allot

#include "app/dispatching/staying.h"

#include "app/printing/paperwork.h"

#include <algorithm>
#include <map>

namespace allot {
namespace {

Hindrance hindranceOfUnready(const LineRow &line) {
    if (!line.batch)
        return Hindrance::OutOfStock;
    return line.expired ? Hindrance::Expired : Hindrance::InTransit;
}

Hindrance hindranceOfOrder(const Error &refusal) {
    const auto *pick = std::get_if<PickRefusal>(&refusal);
    return pick && pick->cause == PickRefusal::Cause::Changed ? Hindrance::PickChanged
                                                              : Hindrance::RestOfOrder;
}

} // namespace

std::vector<Staying> whatStays(std::vector<LineRow> openParts, const Outcome &preview,
                               const std::vector<OrderId> &pickedOrders) {
    std::map<std::pair<OrderId, Sku>, Quantity> leaving;
    for (const Dispatch &dispatch : preview.dispatches) {
        for (const DispatchItem &item : dispatch.items)
            leaving[{dispatch.heading.order, item.sku}] += item.quantity;
    }
    std::map<OrderId, Hindrance> ofReadyParts;
    for (const OrderId &order : pickedOrders)
        ofReadyParts.emplace(order, Hindrance::NotPicked);
    for (const auto &[order, refusal] : preview.passedOver)
        ofReadyParts.insert_or_assign(order, hindranceOfOrder(refusal));

    std::ranges::stable_partition(openParts, isReady);
    std::vector<Staying> staying;
    for (LineRow &part : openParts) {
        Quantity &left = leaving[{part.order, part.sku}];
        const Quantity gone = std::min(left, part.quantity);
        left -= gone;
        part.quantity -= gone;
        if (part.quantity.isZero())
            continue;
        const Hindrance hindrance =
            isReady(part) ? ofReadyParts.try_emplace(part.order, Hindrance::NotChosen).first->second
                          : hindranceOfUnready(part);
        staying.push_back({std::move(part), hindrance});
    }
    return staying;
}

} // namespace allot

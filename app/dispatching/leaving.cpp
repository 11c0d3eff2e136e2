#include "app/dispatching/leaving.h"

#include "app/picking/stale_picks.h"

#include <algorithm>

namespace allot {
namespace {

using LeavingLines = Result<std::vector<Leaving>>;

const OrderLine &lineIn(const Product &product, const OrderAtWork &loaded) {
    return *product.stock().find(loaded.order->id());
}

tl::unexpected<Error> refusePick(PickRefusal::Cause cause, const OrderAtWork &loaded,
                                 const Sku &sku, Quantity quantity = {}) {
    return fail(PickRefusal{cause, loaded.order->id(), sku, quantity});
}

LeavingLines whatIsReady(const DispatchOrder &command, const OrderAtWork &loaded) {
    std::vector<Leaving> leaving;
    bool isAll = true;
    for (Product *product : loaded.products) {
        const OrderLine &line = lineIn(*product, loaded);
        if (line.pickDisturbed && !command.asAllocated)
            return refusePick(PickRefusal::Cause::Changed, loaded, product->sku());
        const Quantity ready = totalOf(product->readyFor(line.order.id));
        isAll = isAll && ready == line.openQuantity();
        if (!ready.isZero())
            leaving.push_back({product});
    }
    if (leaving.empty())
        return fail(
            unready(OrderRefusal::Cause::NothingReady, loaded.order->id(), loaded.products));
    if (!isAll && !command.partial)
        return fail(unready(OrderRefusal::Cause::NotReady, loaded.order->id(), loaded.products));
    return leaving;
}

LeavingLines whatWasPicked(const DispatchOrder &command, const OrderAtWork &loaded,
                           const OrderPick &pick) {
    std::vector<Leaving> leaving;
    for (const auto &[sku, units] : pick.picked) {
        const auto product = std::ranges::find(loaded.products, sku, &Product::sku);
        if (product == loaded.products.end() ||
            !stalePicksOf(pick, loaded.order->id(), **product).empty())
            return refusePick(PickRefusal::Cause::Changed, loaded, sku);
        leaving.push_back({*product, units});
    }
    for (const Product *product : loaded.products) {
        const Quantity unpicked =
            lineIn(*product, loaded).openQuantity() - totalOf(pick.pickedOf(product->sku()));
        if (!unpicked.isZero() && !command.partial)
            return refusePick(PickRefusal::Cause::Incomplete, loaded, product->sku(), unpicked);
    }
    return leaving;
}

Result<std::vector<BatchUnits>> unitsOnShelf(const Product &product, const OrderAtWork &loaded,
                                             Quantity wanted) {
    if (wanted < Quantity{1})
        return fail(Refusal{QuantityOutOfRange{wanted, Quantity{1}}});
    const std::vector<BatchUnits> onShelf = product.onShelfFor(loaded.order->id());
    const Quantity most = std::min(totalOf(onShelf), lineIn(product, loaded).openQuantity());
    if (wanted > most)
        return refusePick(PickRefusal::Cause::NotOnShelf, loaded, product.sku(), most);

    std::vector<BatchUnits> units;
    for (const auto &[batch, quantity] : onShelf) {
        const Quantity share = std::min(wanted, quantity);
        wanted -= share;
        addUnits(units, batch, share);
    }
    return units;
}

LeavingLines whatWasNamed(const DispatchOrder &command, const OrderAtWork &loaded) {
    std::vector<Leaving> leaving;
    for (const auto &[sku, quantity] : command.lines) {
        const auto product = std::ranges::find(loaded.products, sku, &Product::sku);
        if (product == loaded.products.end())
            return refusePick(PickRefusal::Cause::NotOnShelf, loaded, sku);
        if (lineIn(**product, loaded).pickDisturbed && !command.asAllocated)
            return refusePick(PickRefusal::Cause::Changed, loaded, sku);
        auto units = unitsOnShelf(**product, loaded, quantity);
        if (!units)
            return fail(units.error());
        leaving.push_back({*product, std::move(*units)});
    }
    return leaving;
}

} // namespace

LeavingLines whatLeaves(const DispatchOrder &command, const OrderAtWork &loaded,
                        const OrderPick *pick) {
    if (!loaded.hasOpenLines())
        return fail(OrderRefusal{OrderRefusal::Cause::NothingOpen, loaded.order->id()});
    const bool hasPicks = pick && !pick->picked.empty();
    if (!command.lines.empty()) {
        return hasPicks ? fail(PickRefusal{PickRefusal::Cause::HasPicks, loaded.order->id()})
                        : whatWasNamed(command, loaded);
    }
    return hasPicks && !command.asAllocated ? whatWasPicked(command, loaded, *pick)
                                            : whatIsReady(command, loaded);
}

} // namespace allot

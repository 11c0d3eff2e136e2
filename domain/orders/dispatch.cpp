#include "domain/orders/dispatch.h"

#include <algorithm>

namespace allot {

namespace {

/// Lists what `send` takes out of the product, an item for each batch.
template <class Send>
Ruling<> listWhatLeaves(const Product &product, std::vector<DispatchItem> &items,
                        const Send &send) {
    const Stock &stock = product.stock();
    const std::size_t earlier = stock.movements().size();
    std::vector<BatchNumber> spread;
    for (const Batch &batch : stock.batches().items()) {
        if (!batch.spread.empty())
            spread.push_back(batch.number);
    }
    if (auto sent = send(); !sent)
        return tl::unexpected<Refusal>{std::move(sent.error())};

    const std::size_t first = items.size();
    for (const StockMovement &movement : stock.movements().subspan(earlier)) {
        const Batch &batch = *stock.find(movement.batch);
        if (items.size() == first || items.back().batch != batch.number) {
            items.push_back({product.sku(),
                             product.settings().name,
                             {},
                             batch.number,
                             batch.reference,
                             batch.lot,
                             batch.expiry});
        }
        items.back().quantity += movement.quantity;
        if (std::ranges::count(spread, batch.number) > 0)
            addAt(items.back().locations, movement.from.location, movement.quantity);
    }
    return {};
}

} // namespace

Dispatch Dispatch::of(const SalesOrder &order, const Carriage &carriage, Timestamp at) {
    return {{.at = at,
             .orderSerial = order.serial,
             .order = order.id(),
             .customer = order.heading.terms.customer,
             .details = order.details,
             .carriage = {std::string{trimmed(carriage.carrier)},
                          std::string{trimmed(carriage.tracking)}}}};
}

Ruling<> Dispatch::takeFrom(Product &product, const Routes &routes) {
    return listWhatLeaves(product, items,
                          [&] { return product.dispatchAlong(heading.order, routes); });
}

Ruling<> Dispatch::takeFrom(Product &product, std::span<const BatchUnits> units,
                            const Routes &routes) {
    return listWhatLeaves(product, items,
                          [&] { return product.dispatch(heading.order, units, routes); });
}

Quantity Dispatch::quantity() const {
    Quantity total;
    for (const DispatchItem &item : items)
        total += item.quantity;
    return total;
}

} // namespace allot

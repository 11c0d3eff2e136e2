#include "domain/orders/dispatch.h"

namespace allot {

namespace {

void listMovementsFrom(std::size_t first, const Product &product,
                       std::vector<DispatchItem> &items) {
    const Stock &stock = product.stock();
    for (const StockMovement &movement : stock.movements().subspan(first)) {
        const Batch &batch = *stock.find(movement.batch);
        items.push_back({product.sku(), product.settings().name, movement.quantity, batch.number,
                         batch.reference, batch.lot, batch.expiry});
    }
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

Ruling<> Dispatch::takeFrom(Product &product) {
    const std::size_t earlier = product.stock().movements().size();
    return product.dispatch(heading.order).map([&](Quantity) {
        listMovementsFrom(earlier, product, items);
    });
}

Ruling<> Dispatch::takeFrom(Product &product, std::span<const BatchUnits> units) {
    const std::size_t earlier = product.stock().movements().size();
    return product.dispatch(heading.order, units).map([&] {
        listMovementsFrom(earlier, product, items);
    });
}

Quantity Dispatch::quantity() const {
    Quantity total;
    for (const DispatchItem &item : items)
        total += item.quantity;
    return total;
}

} // namespace allot

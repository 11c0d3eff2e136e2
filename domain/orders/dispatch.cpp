#include "domain/orders/dispatch.h"

namespace allot {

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
    const Stock &stock = product.stock();
    const std::size_t earlier = stock.movements().size();
    return product.dispatch(heading.order).map([&](Quantity) {
        for (const StockMovement &movement : stock.movements().subspan(earlier)) {
            const Batch &batch = *stock.find(movement.batch);
            items.push_back({product.sku(), product.settings().name, movement.quantity,
                             batch.number, batch.reference, batch.lot, batch.expiry});
        }
    });
}

Quantity Dispatch::quantity() const {
    Quantity total;
    for (const DispatchItem &item : items)
        total += item.quantity;
    return total;
}

} // namespace allot

#include "domain/warehouse/order_pick.h"

#include <algorithm>

namespace allot {

std::span<const BatchUnits> OrderPick::pickedOf(const Sku &sku) const {
    const auto found = picked.find(sku);
    return found == picked.end() ? std::span<const BatchUnits>{} : found->second;
}

Quantity OrderPick::pickedOf(const Sku &sku, const BatchRef &batch) const {
    return unitsOf(pickedOf(sku), batch);
}

void OrderPick::setPicked(const Sku &sku, const BatchUnits &units) {
    std::vector<BatchUnits> &list = picked[sku];
    std::erase_if(list, [&](const BatchUnits &each) { return each.reference == units.reference; });
    if (!units.quantity.isZero()) {
        const auto place =
            std::ranges::lower_bound(list, units.reference, std::less{}, &BatchUnits::reference);
        list.insert(place, units);
    }
    if (list.empty())
        picked.erase(sku);
}

Routes OrderPick::routesOf(const Sku &sku) const {
    const auto found = routes.find(sku);
    return found == routes.end() ? Routes{} : found->second;
}

void OrderPick::setRoute(const Sku &sku, const BatchRef &batch, Balances route) {
    Routes &ofProduct = routes[sku];
    ofProduct.erase(batch);
    if (!route.empty())
        ofProduct.emplace(batch, std::move(route));
    if (ofProduct.empty())
        routes.erase(sku);
}

Quantity unitsOf(std::span<const BatchUnits> list, const BatchRef &batch) {
    const auto found = std::ranges::find(list, batch, &BatchUnits::reference);
    return found == list.end() ? Quantity{} : found->quantity;
}

void addUnits(std::vector<BatchUnits> &list, const BatchRef &reference, Quantity quantity) {
    const auto known = std::ranges::find(list, reference, &BatchUnits::reference);
    if (known != list.end())
        known->quantity += quantity;
    else if (!quantity.isZero())
        list.push_back({reference, quantity});
}

Quantity totalOf(std::span<const BatchUnits> list) {
    Quantity total;
    for (const BatchUnits &units : list)
        total += units.quantity;
    return total;
}

} // namespace allot

#pragma once

#include "domain/batch.h"
#include "domain/orders/sales_order.h"

#include <map>
#include <span>
#include <string>
#include <vector>

namespace allot {

/// Orders that have the same one are picked in one walk.
struct PickListId {
    std::string text;

    friend bool operator==(const PickListId &, const PickListId &) = default;
};

/// One order's place on a pick list, and what has been taken off the shelves for it. An order is
/// on at most one list, which is how two people are never sent for the same line.
///
/// It lies outside the products, so that a tick changes none of them.
struct OrderPick {
    OrderSerial order{};
    PickListId list;
    std::string picker;                                 ///< Empty while the list is put down.
    std::map<Sku, std::vector<BatchUnits>> picked = {}; ///< No list is empty, and no quantity 0.
    Version version{};
    /// Where the list sends the picker, for batches that lie in several locations. What has been
    /// picked comes first in each route, so a location may be named twice.
    std::map<Sku, Routes> routes = {};

    [[nodiscard]] Routes routesOf(const Sku &sku) const;
    /// An empty route takes the batch's away.
    void setRoute(const Sku &sku, const BatchRef &batch, Balances route);

    [[nodiscard]] std::span<const BatchUnits> pickedOf(const Sku &sku) const;
    [[nodiscard]] Quantity pickedOf(const Sku &sku, const BatchRef &batch) const;
    void setPicked(const Sku &sku, const BatchUnits &units);
    [[nodiscard]] bool isWithAnother(std::string_view user) const {
        return !picker.empty() && picker != user;
    }

    friend bool operator==(const OrderPick &, const OrderPick &) = default;
};

/// The units that the list has of one batch.
[[nodiscard]] Quantity unitsOf(std::span<const BatchUnits> list, const BatchRef &batch);
[[nodiscard]] Quantity totalOf(std::span<const BatchUnits> list);
/// Adds to what the list has of that batch. It lists no batch with nothing.
void addUnits(std::vector<BatchUnits> &list, const BatchRef &reference, Quantity quantity);

} // namespace allot

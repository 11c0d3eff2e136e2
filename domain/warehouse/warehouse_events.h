#pragma once

#include "domain/events.h"
#include "domain/orders/dispatch.h"

#include <variant>
#include <vector>

namespace allot {

/// Stock of a product has come into the warehouse.
struct StockReceived {
    Sku sku;
    Quantity quantity;
    std::vector<OrderId> served; ///< The orders whose line of this product is now on the shelf.
};

/// All that is open of an order is now on the shelf.
struct OrderBecameReady {
    OrderId order;

    friend bool operator==(const OrderBecameReady &, const OrderBecameReady &) = default;
};

struct OrderDispatched {
    OrderId order;
    DispatchNumber dispatch;

    friend bool operator==(const OrderDispatched &, const OrderDispatched &) = default;
};

/// What will be left of a product, once all that is due has come and all orders have gone, has
/// fallen below its reorder point.
struct BelowReorderPoint {
    Sku sku;
    Quantity left;
    Quantity reorderPoint;

    friend bool operator==(const BelowReorderPoint &, const BelowReorderPoint &) = default;
};

/// A net fact that a committed command has brought about. Unlike Event, which follows each step
/// inside one product, it is what people and other parts of the program are told.
using WarehouseEvent =
    std::variant<OutOfStock, StockReceived, OrderBecameReady, OrderDispatched, BelowReorderPoint>;

} // namespace allot

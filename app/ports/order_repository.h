#pragma once

#include "app/history/entry.h"
#include "domain/orders/sales_order.h"

#include <optional>
#include <span>
#include <vector>

namespace allot {

struct StoredOrder {
    SalesOrder order;
    /// The entry that last changed its id or details, and has not been undone. An order's terms
    /// are undone with its lines, so they do not count here.
    std::optional<EntryId> stemsFrom;
};

struct OrderChange {
    const StoredOrder *before = nullptr; ///< Null for a new order.
    const StoredOrder *after = nullptr;  ///< Null to remove it.
};

/// Every function may throw StorageError.
class OrderRepository {
public:
    virtual ~OrderRepository() = default;

    /// Those that exist, by id.
    virtual std::vector<StoredOrder> load(std::span<const OrderId> ids) = 0;
    /// Raises each version by one. Where an order now stems from the entry, the history keeps what
    /// it was before. Throws Conflict if an order is no longer the version that was loaded, or if
    /// another has taken its id.
    virtual void save(EntryId entry, std::span<const OrderChange> changes) = 0;

    /// Those that have open lines, all of them on stock that can leave today.
    virtual std::vector<OrderId> readyAmong(std::span<const OrderId> ids, Date today) = 0;
    /// The same among all orders, in the natural order of their ids.
    virtual std::vector<OrderId> allReady(Date today) = 0;
};

} // namespace allot

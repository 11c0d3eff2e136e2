#pragma once

#include "app/history/entry.h"
#include "domain/warehouse/order_pick.h"

#include <map>
#include <optional>
#include <span>
#include <vector>

namespace allot {

struct PickChange {
    const OrderPick *before = nullptr; ///< Null for an order that joins a list.
    const OrderPick *after = nullptr;  ///< Null for one that leaves it.
};

/// What one order's list wants, and has, of one batch.
struct PickShare {
    Sku sku;
    OrderId order;
    BatchRef batch;
    Quantity picked;
    Balances route;
};

/// The orders that are on pick lists. Every function may throw StorageError.
class PickRepository {
public:
    virtual ~PickRepository() = default;

    virtual std::vector<OrderPick> load(std::span<const OrderSerial> orders) = 0;
    /// Of any order, where it has a tick or a route.
    virtual std::vector<PickShare> sharesOf(std::span<const Sku> skus) = 0;
    /// Raises each version by one, and throws Conflict if one is no longer as it was loaded. It
    /// needs no entry; given one, it remembers what that opened and closed.
    virtual void save(std::optional<EntryId> entry, std::span<const PickChange> changes) = 0;
    /// Removes what the entry opened, and brings back what it closed.
    virtual void undo(EntryId entry) = 0;
};

} // namespace allot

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

/// The orders that are on pick lists. Every function may throw StorageError.
class PickRepository {
public:
    virtual ~PickRepository() = default;

    virtual std::vector<OrderPick> load(std::span<const OrderSerial> orders) = 0;
    /// What has been picked of one batch, for any order.
    virtual std::map<OrderId, Quantity> pickedFrom(const Sku &sku, const BatchRef &batch) = 0;
    /// Raises each version by one, and throws Conflict if one is no longer as it was loaded. It
    /// needs no entry; given one, it remembers what that opened and closed.
    virtual void save(std::optional<EntryId> entry, std::span<const PickChange> changes) = 0;
    /// Removes what the entry opened, and brings back what it closed.
    virtual void undo(EntryId entry) = 0;
};

} // namespace allot

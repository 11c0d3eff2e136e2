#pragma once

#include "app/history/entry.h"
#include "domain/orders/dispatch.h"

#include <optional>
#include <span>
#include <vector>

namespace allot {

struct StoredDispatch {
    Dispatch dispatch;
    bool isVoid = false;             ///< It has been undone or reversed.
    std::optional<OrderId> orderNow; ///< Its order's present id, unless the order is gone.
    std::vector<Quantity> returned;  ///< Of each item.
};

/// Dispatches, returns and reversals are only ever added. Each stands for as long as its entry has
/// not been undone. Every function may throw StorageError.
class DispatchRepository {
public:
    virtual ~DispatchRepository() = default;

    virtual std::optional<StoredDispatch> find(DispatchNumber number) = 0;
    /// Void ones too, by number.
    virtual std::vector<StoredDispatch> ofOrder(OrderSerial order) = 0;

    /// Gives them the next numbers. They are of different orders, and of one time.
    virtual void add(EntryId entry, std::span<Dispatch> dispatches) = 0;
    virtual void add(EntryId entry, const Return &goods) = 0;
    virtual void reverse(EntryId entry, DispatchNumber dispatch) = 0;
};

} // namespace allot

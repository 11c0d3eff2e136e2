#pragma once

#include "app/history/entry.h"
#include "domain/warehouse/held_lots.h"

#include <vector>

namespace allot {

/// A lot is put on hold or, without a reason, released.
struct LotDecision {
    std::string lot;
    std::optional<std::string> reason;
};

/// Lots across all products. Every function may throw StorageError.
class LotRepository {
public:
    virtual ~LotRepository() = default;

    /// By the last decision on each lot that is not undone, and is not `ignored`.
    virtual HeldLots heldLots(std::optional<EntryId> ignored) = 0;
    virtual void add(EntryId entry, const LotDecision &decision) = 0;
    /// The products that have some of the lot, here or on its way.
    virtual std::vector<Sku> skusWithLot(std::string_view lot) = 0;
};

} // namespace allot

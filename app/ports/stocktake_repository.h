#pragma once

#include "app/history/entry.h"
#include "domain/warehouse/stocktake.h"

#include <map>

namespace allot {

/// A stocktake's id is that of the entry that started it.
[[nodiscard]] inline StocktakeId stocktakeStartedBy(EntryId entry) {
    return static_cast<StocktakeId>(entry);
}

/// Every function may throw StorageError.
class StocktakeRepository {
public:
    virtual ~StocktakeRepository() = default;

    /// The newest of that name.
    virtual std::optional<Stocktake> find(const StocktakeName &name) = 0;
    /// Adds, changes or removes one. Raises its version by one, and throws Conflict if it is no
    /// longer as it was found.
    virtual void save(EntryId entry, const Stocktake *before, const Stocktake *after) = 0;

    virtual void add(EntryId entry, StocktakeId stocktake, std::span<const StockCount> counts) = 0;
    /// The last count of each product, location and lot that is not undone, oldest first.
    virtual std::vector<StockCount> countsOf(StocktakeId stocktake) = 0;

    /// The products that have stock within it.
    virtual std::vector<Sku> skusWithin(const StocktakeScope &scope) = 0;
    /// Oldest first.
    virtual std::map<Sku, std::vector<LaterMovement>> movementsSince(StocktakeId stocktake,
                                                                     std::span<const Sku> skus) = 0;
};

} // namespace allot

#pragma once

#include "domain/date.h"
#include "domain/planning/allocation_policy.h"
#include "domain/warehouse/packs.h"

namespace allot {

/// From whom a product is bought, and when.
struct BuyingTerms {
    std::string supplier;
    int leadDays = 0;
    std::optional<Quantity> reorderPoint; ///< Buy once less than this will be left.
    std::optional<Quantity> reorderTo;    ///< Then buy up to this. None: up to the reorder point.

    friend bool operator==(const BuyingTerms &, const BuyingTerms &) = default;
};

/// How a product's supply, here or on its way, stands against its orders.
struct StockPosition {
    Quantity free;                ///< Neither promised, held nor expired.
    Quantity missing;             ///< Backordered, or on expired stock.
    Quantity backordered;         ///< The first of those two.
    std::optional<Date> neededBy; ///< The earliest day on which some of it is; none for at once.
    AllocationRule rule = AllocationRule::Whole;
};

struct Purchase {
    Quantity quantity; ///< In whole packs. 0 if there is only stock to free.
    Date orderBy;
    /// Free stock that backorders cannot take while each line must lie on one batch. It is not
    /// bought again.
    Quantity toFree;

    friend bool operator==(const Purchase &, const Purchase &) = default;
};

/// Nothing if there is nothing to do.
[[nodiscard]] std::optional<Purchase> purchaseFor(const StockPosition &position,
                                                  const BuyingTerms &terms,
                                                  const Measures &measures, Date today);

} // namespace allot

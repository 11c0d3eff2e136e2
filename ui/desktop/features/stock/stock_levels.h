#pragma once

#include "domain/code.h"
#include "domain/date.h"
#include "domain/quantity.h"

#include <vector>

namespace allot {
class Calendar;
class Queries;
} // namespace allot

namespace allot::desktop {

/// How much of a product was in the warehouse at the end of each day on which it moved, and today.
struct StockLevels {
    struct Level {
        Date day;
        Quantity quantity;

        friend bool operator==(const Level &, const Level &) = default;
    };

    std::vector<Level> levels; ///< The earliest first. None if the product has never moved.
    bool leavesOutEarlierDays = false;
};

/// Reads only the newest `mostMovements`, however long the ledger is. It may throw StorageError.
[[nodiscard]] StockLevels readStockLevels(Queries &queries, const Sku &sku,
                                          const Calendar &calendar, int mostMovements = 5000);

} // namespace allot::desktop

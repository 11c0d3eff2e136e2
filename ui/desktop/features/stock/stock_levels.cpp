#include "ui/desktop/features/stock/stock_levels.h"

#include "app/ports/queries.h"
#include "app/stock/ledger_queries.h"

#include <algorithm>

namespace allot::desktop {

StockLevels readStockLevels(Queries &queries, const Sku &sku, const Calendar &calendar,
                            int mostMovements) {
    const Date today = calendar.today();
    const MovementQuery newestFirst{.direction = Direction::Descending, .sku = sku};
    auto movements = queries.list(newestFirst, today)->rows({.limit = mostMovements + 1});
    StockLevels result{.leavesOutEarlierDays = std::ssize(movements) > mostMovements};
    if (result.leavesOutEarlierDays)
        movements.pop_back();

    // The first movement that is met on each day is the day's last.
    auto &levels = result.levels;
    Timestamp startOfDay = Timestamp::max();
    for (const MovementRow &movement : movements) {
        if (movement.at >= startOfDay)
            continue;
        levels.push_back({calendar.dayOf(movement.at), movement.balance});
        startOfDay = calendar.startOf(levels.back().day);
    }
    std::ranges::reverse(levels);
    if (!levels.empty() && levels.back().day < today)
        levels.push_back({today, levels.back().quantity});
    return result;
}

} // namespace allot::desktop

#pragma once

#include "domain/detail/shelf_life.h"
#include "domain/planning/plan.h"

// The terms that making a plan and checking it have in common.

namespace allot::planning {

[[nodiscard]] inline bool covers(Guarantee guarantee, Priority priority) {
    return guarantee == Guarantee::AllOrders || priority == Priority::Urgent;
}

[[nodiscard]] inline bool isOverdue(const Batch &batch, Date today) {
    return batch.eta && *batch.eta < today;
}

/// The line's promise, or Short if it rests on stock that will not last, which the usual rules
/// would take from it at the next change.
[[nodiscard]] inline Promise soundPromiseOf(const Stock &stock, const OrderLine &line) {
    if (!line.isPinned() && detail::isOnShortDatedStock(stock, line))
        return {Promise::Kind::Short};
    return stock.promiseOf(line.parts);
}

} // namespace allot::planning

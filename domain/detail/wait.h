#pragma once

#include "domain/batch.h"
#include "domain/planning/packing.h"

namespace allot::planning {

[[nodiscard]] inline Wait waitUntil(Date day, Date today) {
    return dueToday + (std::chrono::sys_days{day} - std::chrono::sys_days{today}).count();
}

[[nodiscard]] inline Wait waitFor(const Batch &batch, Date today) {
    if (!batch.eta)
        return noWait;
    return *batch.eta < today ? overdue : waitUntil(*batch.eta, today);
}

} // namespace allot::planning

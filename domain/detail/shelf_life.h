#pragma once

#include "domain/stock.h"

namespace allot::detail {

/// The day from which a batch is here. One that is overdue counts as arriving today.
[[nodiscard]] inline Date arrivalOf(const Batch &batch, Date today) {
    return batch.eta && *batch.eta > today ? *batch.eta : today;
}

/// Whether a line that leaves on `day`, or on the batch's arrival if that is later, may have it.
[[nodiscard]] bool lastsUntil(const Stock &stock, const Batch &batch, Date day);

/// The day on which the line's placed parts leave: when it is needed, or the last of them arrives.
[[nodiscard]] Date leavingDayOf(const Stock &stock, const OrderLine &line);

[[nodiscard]] bool isExpired(const Stock &stock, const Part &part);
[[nodiscard]] bool isOnExpiredStock(const Stock &stock, const OrderLine &line);

/// Whether one of the line's batches does not last until it leaves.
[[nodiscard]] bool isOnShortDatedStock(const Stock &stock, const OrderLine &line);

} // namespace allot::detail

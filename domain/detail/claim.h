#pragma once

#include "domain/detail/free_stock.h"

namespace allot::detail {

/// What the flexible rule may place of an open line, while it works: all of the line, or only what
/// is backordered if its placed parts must stay.
struct Claim {
    const OrderLine *line;
    Quantity wanted;
    Day needed; ///< No earlier than the arrival of the parts that must stay.
    Shares shares;
    bool mayGiveWay = false;
    bool mayAskForWay = false; ///< Not if a part that must stay makes it late anyway.
    bool hasMoved = false;

    /// Whether none of what it holds is due after it is needed.
    [[nodiscard]] bool holdsNothingLate(const FreeStock &free) const {
        return shares.empty() || free[shares.back().batch].due <= needed;
    }
    [[nodiscard]] bool isOnTime(const FreeStock &free) const {
        return holdsNothingLate(free) && sumOf(shares) == wanted && free.lasts(shares, needed);
    }
};

} // namespace allot::detail

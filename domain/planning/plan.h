#pragma once

#include "domain/order_line.h"
#include "domain/promise.h"

#include <cstdint>
#include <vector>

namespace allot {

/// Which orders a plan may not make later than both their promise and their needed-by date.
enum class Guarantee : std::uint8_t { AllOrders, UrgentOrders };

/// Where a line is to be.
struct Placement {
    OrderId order;
    std::vector<Part> parts; ///< All its placed parts. The rest of it is backordered.
};

/// Who gets what, across all products, so that more orders are complete on time. It names only the
/// lines that move. See "The plan" in docs/allocation.md.
struct Plan {
    struct ProductPlan {
        Sku sku;
        std::vector<Placement> placements;
    };

    Guarantee guarantee = Guarantee::AllOrders;
    std::vector<ProductPlan> products; ///< In SKU order.
};

/// Why a plan cannot be followed: it is wrong, or the stock has changed since it was made.
struct PlanFault {
    enum class Cause : std::uint8_t {
        LineDiffers,   ///< The line is not open, is named twice, or is given more than it needs.
        LineMustStay,  ///< It is being picked, or was placed by hand.
        BreaksRule,    ///< It would be cut, or partly placed, against the whole rule.
        UnfitBatch,    ///< Its new batch is missing, held or overdue, or would not last.
        Oversold,      ///< A batch of the product has too little.
        BreaksPromise, ///< The order would be later than the guarantee allows.
        FewerOnTime,
    };
    Cause cause;
    std::optional<Sku> sku;
    std::optional<OrderId> order;
};

/// A number of orders. Urgent ones count first.
struct OrderCount {
    std::int64_t urgent = 0;
    std::int64_t all = 0;

    void add(Priority priority) {
        urgent += priority == Priority::Urgent ? 1 : 0;
        ++all;
    }

    friend auto operator<=>(const OrderCount &, const OrderCount &) = default;
};

/// What following a plan does to the open orders.
struct PlanEffect {
    struct Change {
        OrderId order;
        OrderTerms terms;
        Promise before;
        Promise after;
        Quantity unitsLost; ///< That its lines held, and that are now backordered.
    };

    OrderCount open;
    OrderCount onTimeBefore;
    OrderCount onTimeAfter;
    std::vector<Change> gained; ///< Orders that come to be on time, by order id.
    std::vector<Change> losing; ///< Orders that get a later promise or lose units, by order id.
};

} // namespace allot

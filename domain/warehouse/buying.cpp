#include "domain/warehouse/buying.h"

#include <algorithm>

namespace allot {

std::optional<Purchase> purchaseFor(const StockPosition &position, const BuyingTerms &terms,
                                    const Measures &measures, Date today) {
    const Quantity none;
    // A flexible line takes whatever will do, so what it has left free is too short-dated for it.
    const bool isFlexible = position.rule == AllocationRule::Flexible;
    const Quantity unfillable = isFlexible ? position.backordered : none;
    const Quantity left = position.free - (position.missing - unfillable);
    const Quantity point = terms.reorderPoint.value_or(none);

    Quantity wanted = unfillable;
    if (left < point || (!unfillable.isZero() && left < terms.reorderTo))
        wanted += std::max(point, terms.reorderTo.value_or(point)) - left;

    Purchase purchase{measures.roundedUp(wanted), today,
                      isFlexible ? none : std::min(position.free, position.backordered)};
    if (purchase.quantity.isZero() && purchase.toFree.isZero())
        return std::nullopt;
    const bool isRunningLow = point > none && left < point;
    if (position.neededBy && !isRunningLow)
        purchase.orderBy = std::max(today, addDays(*position.neededBy, -terms.leadDays));
    return purchase;
}

} // namespace allot

#include "domain/checks.h"
#include "domain/detail/leaving.h"
#include "domain/detail/lines.h"
#include "domain/product.h"

namespace allot {
using checks::refuse;

Ruling<Quantity> Product::startPicking(const OrderId &order) {
    const auto found = checks::openLine(m_stock, order);
    if (!found)
        return refuse(found.error());

    Quantity picked;
    OrderLine &line = m_stock.edit(**found);
    for (Part &part : line.parts) {
        if (readiness(part) != Readiness::Ready)
            continue;
        part.state = PartState::Picking;
        picked += part.quantity;
        line.pickDisturbed = false;
    }
    detail::joinParts(line);
    return picked;
}

Ruling<> Product::putBack(const OrderId &order) {
    const auto found = checks::knownLine(m_stock, order);
    if (!found)
        return refuse(found.error());

    OrderLine &line = m_stock.edit(**found);
    const bool wasPicking = line.has(PartState::Picking);
    line.pickDisturbed = false;
    for (Part &part : line.parts) {
        if (part.state == PartState::Picking)
            part.state = PartState::Placed;
    }
    detail::joinParts(line);
    if (wasPicking)
        m_stock.placeBackorders(); // The line may now give way, or leave expired stock.
    return {};
}

Ruling<Quantity> Product::dispatch(const OrderId &order) {
    return dispatchAlong(order, {});
}

Ruling<Quantity> Product::dispatchAlong(const OrderId &order, const Routes &routes) {
    const auto found = checks::openLine(m_stock, order);
    if (!found)
        return refuse(found.error());

    Quantity gone;
    OrderLine &line = m_stock.edit(**found);
    for (Part &part : line.parts) {
        if (readiness(part) == Readiness::Ready)
            part.state = PartState::Picking;
    }
    detail::joinParts(line); // What leaves from one batch leaves as one part.
    for (Part &part : line.parts) {
        if (readiness(part) != Readiness::Ready)
            continue;
        part.state = PartState::Dispatched;
        detail::sendFrom(m_stock, m_stock.edit(*m_stock.find(*part.batch)), line.order.id,
                         part.quantity, routes);
        gone += part.quantity;
        line.pickDisturbed = false;
    }
    if (!gone.isZero() && !line.isFinished()) {
        // What is left of the line is no longer tied to what has gone.
        line.placedByHand = line.placedByHand && !detail::placedPartsOf(line).empty();
        m_stock.placeBackorders();
    }
    return gone;
}

} // namespace allot

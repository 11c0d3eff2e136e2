#include "domain/checks.h"
#include "domain/detail/flexible_rule.h"
#include "domain/detail/lines.h"
#include "domain/product.h"

#include <algorithm>

namespace allot {
namespace {

using checks::refuse;
using detail::heldOn;

/// Whether the batch could take all of the line, once it and `leaving` have come off.
Ruling<> canTake(const Stock &stock, const Batch &batch, const OrderLine &line,
                 Quantity leaving = {}) {
    if (batch.hold)
        return refuse(stock, batch, BatchRefusal::Cause::Held);
    if (batch.isExpired(stock.today()))
        return refuse(stock, batch, BatchRefusal::Cause::Expired);
    const Quantity room = batch.available() + heldOn(line, batch) + leaving;
    if (room < line.openQuantity())
        return refuse(stock, batch, BatchRefusal::Cause::NoRoom, room);
    return {};
}

void pin(Stock &stock, const OrderLine &line, const Batch &batch) {
    stock.takeOff(line);
    const Part whole{line.openQuantity(), PartState::Placed, batch.number};
    stock.putOn(line, {&whole, 1});
    stock.edit(line).placedByHand = true;
    stock.placeBackorders();
}

/// For a line of which nothing is open, and something has left.
Ruling<> raiseAfterDispatch(Stock &stock, const OrderLine &line, Quantity quantity) {
    const Quantity left = line.quantityIn(PartState::Dispatched);
    if (auto allowed = checks::inRange(quantity, Quantity{1}); !allowed)
        return allowed;
    if (quantity <= left)
        return refuse(stock, line, LineRefusal::Cause::Dispatched);
    if (auto allowed = checks::orderable(stock, quantity - left); !allowed)
        return allowed;
    stock.owe(line, quantity - left);
    stock.placeBackorders();
    return {};
}

} // namespace

Ruling<> Product::allocate(const OrderId &order, Quantity quantity) {
    return allocate(Order{order}, quantity);
}

Ruling<> Product::allocate(const Order &order, Quantity quantity) {
    if (auto allowed = checks::inRange(quantity, Quantity{1}); !allowed)
        return allowed;
    if (const OrderLine *line = m_stock.find(order.id)) {
        if (line->isFinished() && line->has(PartState::Dispatched))
            return refuse(m_stock, *line, LineRefusal::Cause::Dispatched);
        if (!line->isFinished() && line->quantity() != quantity)
            return refuse(m_stock, *line, LineRefusal::Cause::Differs, line->quantity());
        if (!line->isFinished())
            return {};
    }
    if (auto allowed = checks::orderable(m_stock, quantity); !allowed)
        return allowed;

    m_stock.enter(order, quantity);
    m_stock.placeBackorders();
    return {};
}

Ruling<> Product::amend(const OrderId &order, Quantity quantity) {
    if (const OrderLine *known = m_stock.find(order);
        known && known->isFinished() && known->has(PartState::Dispatched))
        return raiseAfterDispatch(m_stock, *known, quantity);
    const auto found = checks::openLine(m_stock, order);
    if (!found)
        return refuse(found.error());
    const OrderLine &line = **found;
    if (quantity == line.quantity())
        return {};
    if (auto allowed = checks::orderable(m_stock, quantity); !allowed)
        return allowed;
    if (const Quantity left = line.quantityIn(PartState::Dispatched); quantity <= left)
        return refuse(m_stock, line, LineRefusal::Cause::BelowDispatched, left);

    m_stock.resize(line, quantity);
    m_stock.placeBackorders();
    return {};
}

Ruling<> Product::reallocate(const OrderId &order) {
    const auto found = checks::openLine(m_stock, order);
    if (!found)
        return refuse(found.error());
    if (m_stock.rule() == AllocationRule::Flexible) {
        const OrderLine &line = **found;
        m_stock.edit(line).placedByHand = false;
        if (line.quantityIn(PartState::Backordered) < line.openQuantity()) {
            m_stock.takeOff(line);
            m_stock.putOn(line, m_stock.placesFor(line.openQuantity(), line.order.terms));
        }
        m_stock.placeBackorders();
        return {};
    }
    if ((*found)->has(PartState::Backordered))
        return {}; // Every change tries the backorders, so there is still no room.

    // All or nothing: work on a copy, and keep it only if the line has found a place.
    Stock trial = m_stock;
    const OrderLine &line = *trial.find(order);
    trial.edit(line).placedByHand = false;
    trial.takeOff(line);
    const auto parts = trial.placesFor(line.openQuantity(), line.order.terms);
    if (parts.empty())
        return refuse(m_stock, line, LineRefusal::Cause::NoRoom, line.openQuantity());
    trial.putOn(line, parts);
    trial.placeBackorders();
    m_stock = std::move(trial);
    return {};
}

Ruling<> Product::cancel(const OrderId &order) {
    const OrderLine *known = m_stock.find(order);
    if (known && known->has(PartState::Cancelled))
        return {};
    const auto line = checks::openLine(m_stock, order);
    if (!line)
        return refuse(line.error());

    m_stock.cancel(**line);
    m_stock.placeBackorders();
    return {};
}

Ruling<> Product::placeByHand(const OrderId &order, const BatchRef &reference) {
    const auto line = checks::openLine(m_stock, order);
    if (!line)
        return refuse(line.error());
    const auto batch = checks::knownBatch(m_stock, reference);
    if (!batch)
        return refuse(batch.error());
    if (auto allowed = canTake(m_stock, **batch, **line); !allowed)
        return allowed;

    pin(m_stock, **line, **batch);
    return {};
}

Ruling<> Product::takePlaceOf(const OrderId &order, const OrderId &other) {
    const auto line = checks::openLine(m_stock, order);
    if (!line)
        return refuse(line.error());
    const auto yielding = checks::openLine(m_stock, other);
    if (!yielding)
        return refuse(yielding.error());
    if (*line == *yielding)
        return {};

    if (m_stock.rule() == AllocationRule::Flexible) {
        if (!detail::flexible::takePlace(m_stock, **line, **yielding))
            return refuse(m_stock, **yielding, LineRefusal::Cause::NotPlaced);
        m_stock.placeBackorders();
        return {};
    }

    // A split line has several places; the best one that is large enough is taken.
    Ruling<> ruling = refuse(m_stock, **yielding, LineRefusal::Cause::NotPlaced);
    for (const Batch *batch : m_stock.batchesByPreference()) {
        if (!(*yielding)->isOn(batch->number))
            continue;
        ruling = canTake(m_stock, *batch, **line, heldOn(**yielding, *batch));
        if (ruling) {
            m_stock.takeOff(**yielding);
            pin(m_stock, **line, *batch);
            break;
        }
    }
    return ruling;
}

Ruling<> Product::renameOrder(const OrderId &order, const OrderId &newId) {
    const OrderLine *line = m_stock.find(order);
    if (const OrderLine *other = m_stock.find(newId); other && other != line)
        return refuse(m_stock, *other, LineRefusal::Cause::Differs, other->quantity());
    if (line)
        m_stock.rename(*line, newId);
    return {};
}

void Product::updateTerms(const Order &order) {
    const OrderLine *line = m_stock.find(order.id);
    if (!line)
        return;
    const OrderTerms before = line->order.terms;
    m_stock.setTerms(*line, order);

    const bool isRedated = before.neededBy != order.terms.neededBy;
    const bool movesLines = m_stock.rule() == AllocationRule::Flexible
                                ? isRedated || before.priority != order.terms.priority
                                : isRedated && settings().shelfLifeDays > 0;
    if (movesLines && !line->isFinished())
        m_stock.placeBackorders();
}

} // namespace allot

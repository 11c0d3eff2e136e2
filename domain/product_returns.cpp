#include "domain/checks.h"
#include "domain/detail/ledger.h"
#include "domain/detail/lines.h"
#include "domain/product.h"

#include <algorithm>
#include <ranges>

namespace allot {
namespace {

using checks::refuse;

Quantity dispatchedFrom(const OrderLine &line, const Batch &batch) {
    Quantity gone;
    for (const Part &part : line.parts) {
        if (part.state == PartState::Dispatched && part.batch == batch.number)
            gone += part.quantity;
    }
    return gone;
}

/// A part of just this size goes first, since it is most likely the one that the dispatch made.
void dropDispatched(OrderLine &line, const Batch &batch, Quantity units) {
    const auto same =
        std::ranges::find(line.parts, Part{units, PartState::Dispatched, batch.number});
    if (same != line.parts.end()) {
        line.parts.erase(same);
        return;
    }
    for (Part &part : std::views::reverse(line.parts)) {
        if (part.state != PartState::Dispatched || part.batch != batch.number)
            continue;
        const Quantity dropped = std::min(units, part.quantity);
        part.quantity -= dropped;
        units -= dropped;
    }
    std::erase_if(line.parts, [](const Part &part) { return part.quantity.isZero(); });
}

bool isCutAgainstItsRule(const Stock &stock, const OrderLine &line) {
    return stock.rule() == AllocationRule::Whole && !stock.header().settings.splitsLines &&
           !line.has(PartState::Picking) && detail::placedPartsOf(line).size() > 1;
}

} // namespace

Ruling<BatchRef> Product::takeReturn(const ReturnedGoods &goods) {
    if (auto allowed = checks::inRange(goods.batch.quantity, Quantity{1}); !allowed)
        return refuse(allowed.error());
    Advice advice = goods.batch;
    advice.eta.reset();
    if (m_stock.find(advice.reference))
        advice.reference = m_stock.furtherReference(advice.reference);

    Batch &batch = m_stock.enterUnbooked(advice);
    batch.handling = Handling::Received;
    batch.isReturned = true;
    batch.hold = goods.hold;
    ledger::recordReturn(m_stock, batch, goods.order);
    m_stock.placeBackorders();
    return advice.reference;
}

Ruling<> Product::reverseDispatch(const OrderId &order, std::span<const BatchUnits> units,
                                  const Routes &routes) {
    const auto found = checks::knownLine(m_stock, order);
    if (!found)
        return refuse(found.error());
    const OrderLine &line = **found;
    for (const auto &[reference, quantity] : units) {
        const auto batch = checks::knownBatch(m_stock, reference);
        if (!batch)
            return refuse(batch.error());
        if (quantity < Quantity{1} || quantity > dispatchedFrom(line, **batch))
            return refuse(QuantityOutOfRange{quantity, Quantity{1}});
    }

    std::vector<Part> placed = detail::placedPartsOf(line);
    for (const auto &[reference, quantity] : units) {
        Batch &batch = m_stock.edit(*m_stock.find(reference));
        dropDispatched(m_stock.edit(line), batch, quantity);
        m_stock.owe(line, quantity);
        Balances back = firstUnits(routeOf(routes, reference), quantity);
        addAt(back, batch.location, quantity - sumOf(back));
        batch.setBalances(with(batch.balances(), back));
        batch.dispatched -= quantity;
        // A count may have found these very units already.
        batch.needsRecount = batch.needsRecount || batch.handling == Handling::Counted;
        ledger::recordTakenBack(m_stock, batch, line.order.id, back);
        if (batch.takesLines(m_stock.today()))
            placed.push_back({quantity, PartState::Placed, batch.number});
    }
    m_stock.reassign(line, placed);
    detail::joinParts(m_stock.edit(line));
    if (isCutAgainstItsRule(m_stock, line))
        m_stock.takeOff(line);
    m_stock.placeBackorders();
    return {};
}

} // namespace allot

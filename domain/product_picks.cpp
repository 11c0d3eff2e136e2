#include "domain/checks.h"
#include "domain/detail/leaving.h"
#include "domain/detail/ledger.h"
#include "domain/detail/lines.h"
#include "domain/detail/shelf_life.h"
#include "domain/product.h"
#include "domain/warehouse/order_pick.h"

#include <algorithm>
#include <ranges>

namespace allot {
namespace {

using checks::refuse;
using detail::heldOn;

/// Whose stock a line may take beside what is free.
enum class Takes : std::uint8_t { NoOnes, ThatOfLinesNotBeingPicked };

Quantity roomFor(const Stock &stock, const OrderLine &line, const Batch &batch, Takes takes) {
    Quantity room = batch.available() + heldOn(line, batch);
    if (takes == Takes::NoOnes)
        return room;
    for (const OrderLine &other : stock.lines().items()) {
        if (&other != &line && !other.has(PartState::Picking))
            room += heldOn(other, batch);
    }
    return room;
}

Ruling<const OrderLine *> lineThatCanHold(const Stock &stock, const OrderId &order,
                                          std::span<const BatchUnits> wanted, Takes takes) {
    auto line = checks::openLine(stock, order);
    if (!line)
        return line;
    for (const auto &[reference, quantity] : wanted) {
        const auto found = checks::shelvedBatch(stock, reference);
        if (!found)
            return refuse(found.error());
        const Batch &batch = **found;
        if (auto allowed = checks::inRange(quantity, Quantity{1}); !allowed)
            return refuse(allowed.error());
        if (batch.hold)
            return refuse(stock, batch, BatchRefusal::Cause::Held);
        if (batch.isExpired(stock.today()))
            return refuse(stock, batch, BatchRefusal::Cause::Expired);
        if (quantity <= heldOn(**line, batch))
            continue;
        if (const Quantity room = roomFor(stock, **line, batch, takes); room < quantity)
            return refuse(stock, batch, BatchRefusal::Cause::NoRoom, room);
    }
    if (totalOf(wanted) > (*line)->openQuantity())
        return refuse(stock, **line, LineRefusal::Cause::Differs, (*line)->quantity());
    return line;
}

/// Takes up to `units` off the parts that fit, the last first, and returns what is left to take.
template <class Fits>
Quantity takeFrom(std::vector<Part> &parts, Quantity units, const Fits &fits) {
    for (Part &part : std::views::reverse(parts)) {
        const Quantity taken = fits(part) ? std::min(units, part.quantity) : Quantity{};
        part.quantity -= taken;
        units -= taken;
    }
    std::erase_if(parts, [](const Part &part) { return part.quantity.isZero(); });
    return units;
}

/// The line's placed parts once it has these units as well. For those that it did not hold, it
/// gives up other stock on the shelf, then what it is short of, and last what is on its way.
std::vector<Part> partsBeside(const Stock &stock, const OrderLine &line,
                              std::span<const BatchUnits> wanted) {
    std::vector<Part> parts = detail::placedPartsOf(line);
    Quantity newUnits;
    for (const auto &[reference, quantity] : wanted) {
        const BatchNumber number = stock.find(reference)->number;
        const auto isThere = [&](const Part &part) { return part.batch == number; };
        newUnits += takeFrom(parts, quantity, isThere);
    }
    const auto isOnShelf = [&](const Part &part) { return stock.find(*part.batch)->inWarehouse(); };
    const Quantity left =
        takeFrom(parts, newUnits, isOnShelf) - line.quantityIn(PartState::Backordered);
    takeFrom(parts, std::max(left, Quantity{}), [](const Part &) { return true; });
    return parts;
}

Quantity pickedAndHeld(const OrderLine &line, const Batch &batch,
                       const std::map<OrderId, Quantity> &pickedByOrder) {
    const auto picked = pickedByOrder.find(line.order.id);
    return picked == pickedByOrder.end() ? Quantity{}
                                         : std::min(picked->second, heldOn(line, batch));
}

/// Puts the wanted units first among the line's open parts, as being picked.
void gather(Stock &stock, const OrderLine &line, std::span<const BatchUnits> wanted) {
    std::vector<Part> parts;
    for (const auto &[reference, quantity] : wanted)
        parts.push_back({quantity, PartState::Picking, stock.find(reference)->number});
    std::ranges::copy(partsBeside(stock, line, wanted), std::back_inserter(parts));
    stock.reassign(line, parts);
}

} // namespace

std::vector<BatchUnits> Product::readyFor(const OrderId &order) const {
    std::vector<BatchUnits> ready;
    const OrderLine *line = m_stock.find(order);
    for (const Part &part : line ? std::span{line->parts} : std::span<const Part>{}) {
        if (readiness(part) == Readiness::Ready)
            addUnits(ready, m_stock.find(*part.batch)->reference, part.quantity);
    }
    return ready;
}

std::vector<BatchUnits> Product::onShelfFor(const OrderId &order) const {
    std::vector<BatchUnits> units = readyFor(order);
    for (const Batch *batch : m_stock.batchesByPreference()) {
        if (batch->inWarehouse() && batch->takesLines(m_stock.today()) &&
            detail::lastsUntil(m_stock, *batch, m_stock.today()) && !batch->available().isZero())
            units.push_back({batch->reference, batch->available()});
    }
    return units;
}

Ruling<> Product::holdPicked(const OrderId &order, std::span<const BatchUnits> picked) {
    const auto found = lineThatCanHold(m_stock, order, picked, Takes::ThatOfLinesNotBeingPicked);
    if (!found)
        return refuse(found.error());
    const auto isHeld = [&](const BatchUnits &units) {
        return units.quantity <= heldOn(**found, *m_stock.find(units.reference));
    };
    if (!std::ranges::all_of(picked, isHeld)) {
        gather(m_stock, **found, picked);
        for (const BatchUnits &units : picked) {
            const Batch &batch = *m_stock.find(units.reference);
            m_stock.evict(batch, batch.remaining());
        }
        m_stock.placeBackorders();
        m_stock.edit(**found).pickDisturbed = false;
    }
    return startPicking(order).map([](Quantity) {});
}

Ruling<> Product::reportEmpty(const OrderId &order, const BatchRef &reference,
                              const std::map<OrderId, Quantity> &pickedByOrder) {
    const auto found = checks::shelvedBatch(m_stock, reference);
    if (!found)
        return refuse(found.error());
    Quantity picked;
    for (const OrderLine &line : m_stock.lines().items())
        picked += pickedAndHeld(line, **found, pickedByOrder);
    return reportEmpty(order, reference, pickedByOrder,
                       fewestLocations((*found)->balances(), picked));
}

Ruling<> Product::reportEmpty(const OrderId &order, const BatchRef &reference,
                              const std::map<OrderId, Quantity> &pickedByOrder, Balances left) {
    const auto reporting = checks::openLine(m_stock, order);
    if (!reporting)
        return refuse(reporting.error());
    const auto found = checks::shelvedBatch(m_stock, reference);
    if (!found)
        return refuse(found.error());
    const Batch &batch = **found;

    Quantity unpicked = sumOf(left);
    for (const OrderLine &line : m_stock.lines().items())
        unpicked -= pickedAndHeld(line, batch, pickedByOrder);
    const bool isAllGone = unpicked <= Quantity{};
    unpicked = std::max(unpicked, Quantity{});

    // Lines that are being picked share what lies elsewhere. The rule serves the others after them.
    for (const OrderLine &line : m_stock.lines().items()) {
        if (!isAllGone && !line.has(PartState::Picking))
            continue;
        const Quantity open = heldOn(line, batch) - pickedAndHeld(line, batch, pickedByOrder);
        const Quantity kept = std::min(open, unpicked);
        unpicked -= kept;
        if (kept == open)
            continue;
        std::vector<Part> parts = detail::placedPartsOf(line);
        takeFrom(parts, open - kept, [&](const Part &part) { return part.batch == batch.number; });
        m_stock.reassign(line, parts);
    }

    Batch &counted = m_stock.edit(batch);
    const Batch before = counted;
    counted.handling = Handling::Counted;
    counted.needsRecount = true;
    m_stock.restock(batch, std::move(left));
    ledger::recordCount(m_stock, before, batch);
    m_stock.placeBackorders();
    m_stock.edit(**reporting).pickDisturbed = false; // Its picker knows.
    return startPicking(order).map([](Quantity) {});
}

Ruling<> Product::dispatch(const OrderId &order, std::span<const BatchUnits> units,
                           const Routes &routes) {
    const auto found = lineThatCanHold(m_stock, order, units, Takes::NoOnes);
    if (!found)
        return refuse(found.error());

    gather(m_stock, **found, units);
    OrderLine &line = m_stock.edit(**found);
    auto part = std::ranges::find_if(line.parts, &Part::isOpen);
    for (const auto &[reference, quantity] : units) {
        (part++)->state = PartState::Dispatched;
        detail::sendFrom(m_stock, m_stock.edit(*m_stock.find(reference)), line.order.id, quantity,
                         routes);
    }
    line.pickDisturbed = false;
    line.placedByHand = line.placedByHand && !detail::placedPartsOf(line).empty();
    m_stock.placeBackorders();
    return {};
}

} // namespace allot

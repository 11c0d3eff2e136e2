#include "domain/checks.h"
#include "domain/detail/ledger.h"
#include "domain/detail/lines.h"
#include "domain/product.h"

namespace allot {
namespace {

using checks::refuse;
using checks::shelvedBatch;
using BatchCause = BatchRefusal::Cause;

Ruling<> canReceive(const Stock &stock, const Batch &batch, const Receipt &receipt) {
    if (batch.inWarehouse())
        return refuse(stock, batch, BatchCause::InWarehouse);
    if (batch.isFinished())
        return refuse(stock, batch, BatchCause::Cancelled);
    const Quantity counted = receipt.counted.value_or(batch.quantity);
    if (receipt.restEta && counted >= batch.quantity)
        return refuse(stock, batch, BatchCause::NothingLeftToCome, batch.quantity);
    return checks::inRange(counted, Quantity{0});
}

} // namespace

Ruling<> Product::receive(const BatchRef &reference, const Receipt &receipt) {
    const auto found = checks::knownBatch(m_stock, reference);
    if (!found)
        return refuse(found.error());
    if (auto allowed = canReceive(m_stock, **found, receipt); !allowed)
        return allowed;

    const Batch advised = **found;
    Batch &batch = m_stock.edit(**found);
    batch.eta.reset();
    batch.handling = Handling::Received;
    if (receipt.location)
        batch.location = trimmed(*receipt.location);
    if (receipt.lot)
        batch.lot = trimmed(*receipt.lot);
    if (receipt.expiry)
        batch.expiry = receipt.expiry;
    const Quantity counted = receipt.counted.value_or(advised.quantity);
    m_stock.resize(batch, counted);
    ledger::recordReceipt(m_stock, batch, advised.quantity);

    if (receipt.restEta) {
        Batch &rest = m_stock.enter(Advice{m_stock.furtherReference(advised.reference),
                                           advised.quantity - counted, receipt.restEta,
                                           advised.expiry, advised.lot, advised.location});
        rest.hold = advised.hold;
    }
    m_stock.placeBackorders();
    return {};
}

Ruling<> Product::count(const BatchRef &reference, Quantity onShelf, std::string_view reason) {
    const auto found = shelvedBatch(m_stock, reference);
    if (!found)
        return refuse(found.error());
    const Batch &batch = **found;
    if (trimmed(reason).empty())
        return refuse(m_stock, batch, BatchCause::ReasonMissing);
    for (const Quantity quantity : {onShelf, onShelf + batch.dispatched}) {
        if (auto allowed = checks::inRange(quantity, Quantity{0}); !allowed)
            return allowed;
    }

    m_stock.edit(batch).handling = Handling::Counted;
    m_stock.edit(batch).needsRecount = false;
    const Quantity expected = batch.remaining();
    m_stock.resize(batch, onShelf + batch.dispatched);
    ledger::recordCount(m_stock, batch, expected);
    m_stock.placeBackorders();
    return {};
}

Ruling<> Product::relocate(const BatchRef &reference, std::string_view location) {
    const auto batch = shelvedBatch(m_stock, reference);
    if (!batch)
        return refuse(batch.error());
    const Batch before = **batch;
    m_stock.edit(**batch).location = trimmed(location);
    ledger::recordEdit(m_stock, before, **batch);
    return {};
}

Ruling<> Product::hold(const BatchRef &reference, std::string_view reason) {
    const auto batch = checks::knownBatch(m_stock, reference);
    if (!batch)
        return refuse(batch.error());
    if (trimmed(reason).empty())
        return refuse(m_stock, **batch, BatchCause::ReasonMissing);

    m_stock.edit(**batch).hold = trimmed(reason);
    m_stock.evict(**batch, Quantity{0});
    m_stock.placeBackorders();
    return {};
}

Ruling<> Product::release(const BatchRef &reference) {
    const auto batch = checks::knownBatch(m_stock, reference);
    if (!batch)
        return refuse(batch.error());
    m_stock.edit(**batch).hold.reset();
    m_stock.placeBackorders();
    return {};
}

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
        Batch &batch = m_stock.edit(*m_stock.find(*part.batch));
        batch.allocated -= part.quantity;
        batch.dispatched += part.quantity;
        part.state = PartState::Dispatched;
        ledger::recordDispatch(m_stock, batch, line.order.id, part.quantity);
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

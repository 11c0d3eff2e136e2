#include "domain/checks.h"
#include "domain/detail/ledger.h"
#include "domain/product.h"

namespace allot {
namespace {

using checks::decline;
using checks::refuse;

bool hasOwnHold(const Batch &batch) {
    return batch.hold && !batch.isHeldForLot;
}

/// The batch that these units were set aside from, if nothing tells them apart any more.
const Batch *batchToRejoin(const Stock &stock, const Batch &part) {
    if (!part.cameAbout(Origin::Kind::SetAside) || !part.dispatched.isZero() || part.isFinished())
        return nullptr;
    const Batch *parent = stock.find(part.origin->parent);
    const bool isAlike = parent && !parent->isFinished() && !hasOwnHold(*parent) &&
                         parent->lot == part.lot && parent->expiry == part.expiry;
    return isAlike && parent->quantity + part.quantity <= maxQuantity ? parent : nullptr;
}

void endHold(Stock &stock, const Batch &batch) {
    stock.edit(batch).hold.reset();
    const Batch *parent = batchToRejoin(stock, batch);
    if (!parent)
        return;
    const Balances units = batch.balances();
    stock.restock(batch, {});
    stock.restock(*parent, with(parent->balances(), units));
    ledger::recordTransfer(stock, batch, *parent, units);
}

} // namespace

Ruling<> Product::hold(const BatchRef &reference, std::string_view reason) {
    const auto batch = checks::knownBatch(m_stock, reference);
    if (!batch)
        return refuse(batch.error());
    if (trimmed(reason).empty())
        return refuse(m_stock, **batch, BatchRefusal::Cause::ReasonMissing);

    m_stock.edit(**batch).hold = trimmed(reason);
    m_stock.edit(**batch).isHeldForLot = false;
    m_stock.evict(**batch, Quantity{0});
    m_stock.placeBackorders();
    return {};
}

Decision<> Product::holdPart(const BatchRef &reference, Quantity quantity, std::string_view reason,
                             const std::optional<std::string> &location) {
    const auto found = checks::shelvedBatch(m_stock, reference);
    if (!found)
        return decline(found.error());
    const Batch whole = **found;
    if (const auto allowed = checks::inRange(quantity, Quantity{1}); !allowed)
        return decline(allowed.error());

    Balances sources = whole.balances();
    std::erase_if(sources, [&](const Balance &each) {
        return location && !isSameLocation(each.location, *location);
    });
    if (quantity > sumOf(sources)) {
        using enum StockRefusal::Cause;
        return decline(StockRefusal{location ? NotThere : NotSoMany, sku(), whole.reference,
                                    location.value_or(""), sumOf(sources)});
    }
    if (quantity == whole.remaining() || trimmed(reason).empty())
        return checks::asDecision(hold(reference, reason));

    const Balances units = fewestLocations(sources, quantity);
    m_stock.restock(**found, without(whole.balances(), units));
    if (whole.handling == Handling::None)
        m_stock.edit(**found).handling = Handling::Received; // No file may give the units back.
    Batch &part = m_stock.enterUnbooked(
        {m_stock.furtherReference(whole.reference), quantity, {}, whole.expiry, whole.lot});
    part.shipment = whole.shipment;
    part.origin = {whole.number, Origin::Kind::SetAside};
    part.handling = Handling::Received;
    part.hold = trimmed(reason);
    part.setBalances(units);
    ledger::recordTransfer(m_stock, whole, part, units);
    m_stock.placeBackorders();
    return {};
}

Ruling<> Product::release(const BatchRef &reference) {
    const auto found = checks::knownBatch(m_stock, reference);
    if (!found)
        return refuse(found.error());
    const Batch &batch = **found;

    if (hasOwnHold(batch)) {
        endHold(m_stock, batch);
    } else {
        const Origin setAside{batch.number, Origin::Kind::SetAside};
        for (const Batch &part : m_stock.batches().items()) {
            if (part.origin == setAside && hasOwnHold(part) && !part.isFinished())
                endHold(m_stock, part);
        }
    }
    m_stock.placeBackorders();
    return {};
}

bool Product::heed(std::shared_ptr<const HeldLots> lots) {
    m_stock.setHeldLots(std::move(lots));
    if (!m_stock.followHeldLots())
        return false;
    m_stock.placeBackorders();
    return true;
}

} // namespace allot

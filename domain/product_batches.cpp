#include "domain/checks.h"
#include "domain/detail/ledger.h"
#include "domain/product.h"

namespace allot {

using checks::refuse;
using BatchCause = BatchRefusal::Cause;

Ruling<> Product::addBatch(const Advice &advice) {
    if (auto allowed = checks::inRange(advice.quantity, Quantity{1}); !allowed)
        return allowed;
    if (const Batch *known = m_stock.find(advice.reference)) {
        if (advice == known->asAdvice())
            return {};
        return refuse(m_stock, *known, BatchCause::Exists, known->quantity);
    }

    m_stock.enter(advice);
    m_stock.placeBackorders();
    return {};
}

Ruling<> Product::changeBatch(const BatchRef &reference, std::optional<Quantity> quantity,
                              std::optional<Date> eta) {
    return changeBatch(reference, quantity, eta, {});
}

Ruling<> Product::changeBatch(const BatchRef &reference, std::optional<Quantity> quantity,
                              std::optional<Date> eta, const BatchCorrection &correction) {
    const auto found = checks::knownBatch(m_stock, reference);
    if (!found)
        return refuse(found.error());
    const Batch &batch = **found;
    if (quantity) {
        if (auto allowed = checks::inRange(*quantity, Quantity{0}); !allowed)
            return allowed;
        if (*quantity < batch.dispatched)
            return refuse(m_stock, batch, BatchCause::BelowDispatched, batch.dispatched);
    }
    if (eta && checks::isProvenHere(m_stock, batch))
        return refuse(m_stock, batch, BatchCause::InWarehouse);

    const Batch before = batch;
    if (eta)
        m_stock.edit(batch).eta = eta;
    if (correction.lot)
        m_stock.edit(batch).lot = trimmed(*correction.lot);
    if (correction.expiry)
        m_stock.edit(batch).expiry = *correction.expiry;
    if (quantity && *quantity != batch.quantity) {
        m_stock.resize(batch, *quantity);
        if (batch.isFinished() && batch.handling == Handling::None)
            m_stock.edit(batch).handling = Handling::Cancelled;
        else if (!batch.isFinished() && batch.handling == Handling::Cancelled)
            m_stock.edit(batch).handling = Handling::None;
    }
    ledger::recordEdit(m_stock, before, batch);
    m_stock.placeBackorders();
    return {};
}

Ruling<> Product::cancelBatch(const BatchRef &reference) {
    const auto batch = checks::knownBatch(m_stock, reference);
    if (!batch)
        return refuse(batch.error());
    return changeBatch(reference, (*batch)->dispatched, std::nullopt);
}

} // namespace allot

#include "domain/detail/ledger.h"

#include <map>

namespace allot::ledger {
namespace {

using Outside = StockPlace::Kind;

StockPlace shelf(const std::string &location) {
    return {StockPlace::Kind::Location, location};
}

/// Units that come to a location from the outside or, if `rise` is negative, go there.
StockMovement exchange(const Batch &batch, Outside outside, const Balance &rise,
                       MovementReason reason, const std::string &document = {}) {
    StockMovement movement{batch.number,  batch.reference, {outside}, shelf(rise.location),
                           rise.quantity, reason,          document};
    if (rise.quantity < Quantity{}) {
        std::swap(movement.from, movement.to);
        movement.quantity = Quantity{} - rise.quantity;
    }
    return movement;
}

void recordAll(Stock &stock, const Batch &batch, Outside outside, const Balances &rises,
               MovementReason reason, const std::string &document = {}) {
    for (const Balance &rise : rises)
        stock.record(exchange(batch, outside, rise, reason, document));
}

Balances negated(Balances balances) {
    for (Balance &balance : balances)
        balance.quantity = Quantity{} - balance.quantity;
    return balances;
}

/// The ledger adds up by spelling, and units that join a location take on its spelling.
Balances speltAsIn(const Batch &batch, const Balances &joined) {
    return followRoute(joined, batch.balances(), sumOf(joined));
}

/// Takes one batch from how it lies to how it is to lie. Each step explains some of the
/// difference, and what no step explains has moved.
class Transition {
public:
    Transition(Stock &stock, const Batch &before, const Batch &after)
        : m_stock(stock), m_before(before), m_after(after) {
        for (const auto &[location, quantity] : before.balances())
            m_rises[location] -= quantity;
        for (const auto &[location, quantity] : after.balances())
            m_rises[location] += quantity;
    }

    void exchanged(Outside outside, Quantity rise, MovementReason reason,
                   const std::string &document = {}) {
        for (const Balance &share : explain(rise)) {
            StockMovement movement = exchange(m_after, outside, share, reason, document);
            if (outside == Outside::Loss)
                movement.expected = unitsAt(m_before.balances(), share.location);
            m_stock.record(std::move(movement));
        }
    }

    void restHasMoved() {
        for (auto &[from, fall] : m_rises) {
            for (auto &[to, rise] : m_rises) {
                const Quantity moved = std::min(Quantity{} - fall, rise);
                if (moved <= Quantity{})
                    continue;
                m_stock.record({m_after.number, m_after.reference, shelf(from), shelf(to), moved,
                                MovementReason::Move});
                fall += moved;
                rise -= moved;
            }
        }
    }

private:
    /// Shares a rise or a fall out among the locations that go the same way.
    Balances explain(Quantity rise) {
        Balances shares;
        for (auto &[location, open] : m_rises) {
            const Quantity share = rise > Quantity{} ? std::clamp(open, Quantity{}, rise)
                                                     : std::clamp(open, rise, Quantity{});
            if (!share.isZero())
                shares.push_back({location, share});
            open -= share;
            rise -= share;
        }
        if (!rise.isZero()) {
            shares.push_back({m_after.location, rise});
            m_rises[m_after.location] -= rise;
        }
        return shares;
    }

    Stock &m_stock;
    const Batch &m_before;
    const Batch &m_after;
    std::map<std::string, Quantity> m_rises;
};

/// The batch was not delivered after all.
void recordWithdrawal(Stock &stock, const Batch &before) {
    if (!before.inWarehouse())
        return;
    const Balances falls = negated(before.balances());
    if (before.isReturned) {
        recordAll(stock, before, Outside::Customer, falls, MovementReason::Return);
    } else {
        recordAll(stock, before, Outside::Supplier, falls, MovementReason::Receipt,
                  before.shipment.text());
    }
}

/// Returns whether the batch has come in, or has gone back to being in transit.
bool recordArrivalOrWithdrawal(Stock &stock, const Batch &before, const Batch &after) {
    if (!after.inWarehouse())
        recordWithdrawal(stock, before);
    else if (!before.inWarehouse())
        recordReceipt(stock, after);
    return !after.inWarehouse() || !before.inWarehouse();
}

/// By how much each order's dispatched units are to rise, for each batch.
using Dispatched = std::map<BatchNumber, std::map<OrderId, Quantity>>;

Dispatched dispatchesToRedo(const Stock &stock, const ProductState &earlier) {
    Dispatched rises;
    for (const OrderLine &line : earlier.lines) {
        const OrderLine *now = stock.find(line.order.id);
        if (!now)
            continue;
        for (const Part &part : line.parts) {
            if (part.state == PartState::Dispatched)
                rises[*part.batch][now->order.id] += part.quantity;
        }
        for (const Part &part : now->parts) {
            if (part.state == PartState::Dispatched)
                rises[*part.batch][now->order.id] -= part.quantity;
        }
    }
    return rises;
}

BatchNumber familyOf(const Batch &batch) {
    return batch.cameAbout(Origin::Kind::SetAside) ? batch.origin->parent : batch.number;
}

/// Each batch that is to change, as it is and as it is to be. A new one is to be empty.
std::vector<std::pair<const Batch *, Batch>> batchesToRevert(const Stock &stock,
                                                             const ProductState &earlier) {
    std::vector<std::pair<const Batch *, Batch>> pairs;
    pairs.reserve(earlier.batches.size());
    for (const Batch &batch : earlier.batches)
        pairs.emplace_back(stock.find(batch.number), batch);
    for (const Batch &batch : stock.batches().items()) {
        if (batch.number < earlier.header.nextBatch)
            continue;
        Batch &emptied = pairs.emplace_back(&batch, batch).second;
        emptied.quantity = emptied.dispatched;
        emptied.spread.clear();
    }
    return pairs;
}

} // namespace

void recordReceipt(Stock &stock, const Batch &batch, std::optional<Quantity> advised) {
    for (const Balance &rise :
         batch.isFinished() ? Balances{{batch.location, {}}} : batch.balances()) {
        StockMovement movement = exchange(batch, Outside::Supplier, rise, MovementReason::Receipt,
                                          batch.shipment.text());
        movement.expected = std::exchange(advised, std::nullopt);
        stock.record(std::move(movement));
    }
}

void recordDispatch(Stock &stock, const Batch &batch, const OrderId &order, const Balances &taken) {
    recordAll(stock, batch, Outside::Customer, negated(taken), MovementReason::Dispatch,
              order.text());
}

void recordTakenBack(Stock &stock, const Batch &batch, const OrderId &order, const Balances &back) {
    recordAll(stock, batch, Outside::Customer, speltAsIn(batch, back), MovementReason::Dispatch,
              order.text());
}

void recordReturn(Stock &stock, const Batch &batch, const OrderId &order) {
    recordAll(stock, batch, Outside::Customer, batch.balances(), MovementReason::Return,
              order.text());
}

void recordCount(Stock &stock, const Batch &before, const Batch &after) {
    const Quantity rise = after.remaining() - before.remaining();
    if (rise.isZero())
        return recordCountAt(stock, after, {after.location, after.remaining()}, rise);
    Transition{stock, before, after}.exchanged(Outside::Loss, rise, MovementReason::Count);
}

void recordCountAt(Stock &stock, const Batch &batch, const Balance &expected, Quantity rise,
                   const std::string &stocktake) {
    StockMovement movement =
        exchange(batch, Outside::Loss, {expected.location, rise}, MovementReason::Count, stocktake);
    movement.expected = expected.quantity;
    stock.record(std::move(movement));
}

void recordTransfer(Stock &stock, const Batch &from, const Batch &to, const Balances &units) {
    recordAll(stock, from, Outside::OtherBatch, negated(units), MovementReason::Move,
              to.reference.text());
    recordAll(stock, to, Outside::OtherBatch, speltAsIn(to, units), MovementReason::Move,
              from.reference.text());
}

void recordEdit(Stock &stock, const Batch &before, const Batch &after) {
    if (recordArrivalOrWithdrawal(stock, before, after))
        return;
    Transition transition{stock, before, after};
    transition.exchanged(Outside::Loss, after.quantity - before.quantity,
                         MovementReason::Correction);
    transition.restHasMoved();
}

void recordReversal(Stock &stock, const ProductState &earlier) {
    const auto batches = batchesToRevert(stock, earlier);
    Dispatched dispatched = dispatchesToRedo(stock, earlier);
    // Where a batch and what was set aside from it hold as much as before, units changed hands.
    std::map<BatchNumber, Quantity> riseOfFamily;
    for (const auto &[now, then] : batches) {
        riseOfFamily[familyOf(then)] +=
            (then.inWarehouse() ? then.quantity : Quantity{}) - now->quantity;
    }

    for (const auto &[now, then] : batches) {
        const bool isTransfer = riseOfFamily[familyOf(then)].isZero();
        const bool wasCounted = now->handling == Handling::Counted;
        if (now->number >= earlier.header.nextBatch && !isTransfer && !wasCounted) {
            recordWithdrawal(stock, *now);
            continue;
        }
        if (recordArrivalOrWithdrawal(stock, *now, then))
            continue;
        Transition transition{stock, *now, then};
        for (const auto &[order, rise] : dispatched[now->number]) {
            transition.exchanged(Outside::Customer, Quantity{} - rise, MovementReason::Dispatch,
                                 order.text());
        }
        const auto reason = wasCounted ? MovementReason::Count : MovementReason::Correction;
        transition.exchanged(isTransfer ? Outside::OtherBatch : Outside::Loss,
                             then.quantity - now->quantity,
                             isTransfer ? MovementReason::Move : reason);
        transition.restHasMoved();
    }
}

} // namespace allot::ledger

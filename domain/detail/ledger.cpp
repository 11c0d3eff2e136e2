#include "domain/detail/ledger.h"

#include <map>
#include <utility>

namespace allot::ledger {

namespace {

using Outside = StockPlace::Kind;

StockPlace shelfOf(const Batch &batch) {
    return {StockPlace::Kind::Location, batch.location};
}

/// Units that come onto the batch's shelf from the outside or, if `rise` is negative, go there.
StockMovement exchange(const Batch &batch, Outside outside, Quantity rise, MovementReason reason) {
    StockMovement movement{batch.number, batch.reference, {outside}, shelfOf(batch), rise, reason};
    if (rise < Quantity{}) {
        std::swap(movement.from, movement.to);
        movement.quantity = Quantity{} - rise;
    }
    return movement;
}

StockMovement delivery(const Batch &batch, Quantity rise) {
    StockMovement movement = exchange(batch, Outside::Supplier, rise, MovementReason::Receipt);
    movement.document = batch.shipment.text();
    return movement;
}

void recordNewFigure(Stock &stock, const Batch &batch, Quantity expected, MovementReason reason) {
    StockMovement movement = exchange(batch, Outside::Loss, batch.remaining() - expected, reason);
    movement.expected = expected;
    stock.record(std::move(movement));
}

/// The batch was not delivered after all.
void recordWithdrawal(Stock &stock, const Batch &before) {
    if (!before.inWarehouse() || before.isFinished())
        return;
    const Quantity rise = Quantity{} - before.remaining();
    stock.record(before.isReturned
                     ? exchange(before, Outside::Customer, rise, MovementReason::Return)
                     : delivery(before, rise));
}

void recordDifference(Stock &stock, const Batch &before, const Batch &after,
                      MovementReason reason) {
    if (!after.inWarehouse())
        return recordWithdrawal(stock, before);
    if (!before.inWarehouse())
        return recordReceipt(stock, after);
    if (before.location != after.location && !before.isFinished()) {
        stock.record({after.number, after.reference, shelfOf(before), shelfOf(after),
                      before.remaining(), MovementReason::Move});
    }
    if (before.quantity != after.quantity)
        recordNewFigure(stock, after, after.remaining() - (after.quantity - before.quantity),
                        reason);
}

void recordDispatchesTakenBack(Stock &stock, const OrderLine &line, const OrderLine &earlier) {
    std::map<BatchNumber, Quantity> gone;
    for (const Part &part : earlier.parts) {
        if (part.state == PartState::Dispatched)
            gone[*part.batch] += part.quantity;
    }
    for (const Part &part : line.parts) {
        if (part.state == PartState::Dispatched)
            gone[*part.batch] -= part.quantity;
    }
    for (const auto &[batch, quantity] : gone) {
        if (!quantity.isZero())
            recordDispatch(stock, *stock.find(batch), line.order.id, quantity);
    }
}

} // namespace

void recordReceipt(Stock &stock, const Batch &batch, std::optional<Quantity> advised) {
    StockMovement movement = delivery(batch, batch.remaining());
    movement.expected = advised;
    stock.record(std::move(movement));
}

void recordDispatch(Stock &stock, const Batch &batch, const OrderId &order, Quantity quantity) {
    StockMovement movement =
        exchange(batch, Outside::Customer, Quantity{} - quantity, MovementReason::Dispatch);
    movement.document = order.text();
    stock.record(std::move(movement));
}

void recordReturn(Stock &stock, const Batch &batch, const OrderId &order) {
    StockMovement movement =
        exchange(batch, Outside::Customer, batch.remaining(), MovementReason::Return);
    movement.document = order.text();
    stock.record(std::move(movement));
}

void recordCount(Stock &stock, const Batch &batch, Quantity expected) {
    recordNewFigure(stock, batch, expected, MovementReason::Count);
}

void recordEdit(Stock &stock, const Batch &before, const Batch &after) {
    recordDifference(stock, before, after, MovementReason::Correction);
}

void recordReversal(Stock &stock, const ProductState &earlier) {
    for (const OrderLine &line : earlier.lines) {
        if (const OrderLine *now = stock.find(line.order.id))
            recordDispatchesTakenBack(stock, *now, line);
    }
    for (const Batch &batch : earlier.batches) {
        const Batch &now = *stock.find(batch.number);
        const bool wasCounted = now.handling == Handling::Counted;
        recordDifference(stock, now, batch,
                         wasCounted ? MovementReason::Count : MovementReason::Correction);
    }
    for (const Batch &batch : stock.batches().items()) {
        if (batch.number >= earlier.header.nextBatch)
            recordWithdrawal(stock, batch);
    }
}

} // namespace allot::ledger

#include "app/products/many_products.h"
#include "app/stock/stock_commands.h"
#include "app/unit_of_work.h"

namespace allot {

namespace {

tl::unexpected<Error> changedMeanwhile(const Product &product, const Batch &batch,
                                       Quantity quantity) {
    return fail(Refusal{BatchRefusal{BatchRefusal::Cause::ChangedMeanwhile, product.sku(),
                                     batch.reference, quantity}});
}

Result<Outcome> decideOnLot(const LotDecision &decision, UnitOfWork &work) {
    if (decision.lot.empty())
        return fail(LotRefusal{LotRefusal::Cause::LotMissing});
    if (decision.reason && decision.reason->empty())
        return fail(LotRefusal{LotRefusal::Cause::ReasonMissing});
    work.lots().decide(decision);
    return changeMany(work, work.lots().skusWith(decision.lot), [&](Product &product) {
        product.heed(work.lots().held());
        return Ruling<>{};
    });
}

} // namespace

Result<Outcome> handle(const AddBatch &command, UnitOfWork &work) {
    Product *known = work.products().get(command.sku, command.advice.reference);
    Product &product = known ? *known : work.products().findOrCreate(command.sku);
    product.offerName(command.productName);
    return work.commitIf(product.addBatch(command.advice));
}

Act ChangeBatch::act() const {
    if (quantity || eta || !(correction.lot || correction.expiry))
        return {Action::ChangeBatch, reference.text(), sku, quantity, eta};
    return {Action::CorrectBatch,
            reference.text(),
            sku,
            {},
            correction.expiry.value_or(std::nullopt),
            correction.lot.value_or("")};
}

Result<Outcome> handle(const ChangeBatch &command, UnitOfWork &work) {
    Product *product = work.products().get(command.sku, command.reference);
    if (!product)
        return fail(UnknownSku{command.sku});
    const Batch *batch = product->stock().find(command.reference);
    const auto &seen = command.seen;
    if (batch && seen && (batch->quantity != seen->quantity || batch->eta != seen->eta))
        return changedMeanwhile(*product, *batch, batch->quantity);
    return work.commitIf(
        product->changeBatch(command.reference, command.quantity, command.eta, command.correction));
}

Result<Outcome> handle(const CancelBatch &command, UnitOfWork &work) {
    Product *product = work.products().get(command.sku, command.reference);
    if (!product)
        return fail(UnknownSku{command.sku});
    return work.commitIf(product->cancelBatch(command.reference));
}

Result<Outcome> handle(const CountBatch &command, UnitOfWork &work) {
    Product *product = work.products().get(command.sku, command.reference);
    if (!product)
        return fail(UnknownSku{command.sku});
    const Batch *batch = product->stock().find(command.reference);
    const auto &location = command.location;
    if (batch && command.seen) {
        const Quantity there =
            location ? unitsAt(batch->balances(), *location) : batch->remaining();
        if (there != *command.seen)
            return changedMeanwhile(*product, *batch, there);
    }
    return work.commitIf(
        location ? product->count(command.reference, {*location, command.onShelf}, command.reason)
                 : product->count(command.reference, command.onShelf, command.reason));
}

Result<Outcome> handle(const RelocateBatch &command, UnitOfWork &work) {
    Product *product = work.products().get(command.sku, command.reference);
    if (!product)
        return fail(UnknownSku{command.sku});
    return work.commitIf(
        product->moveStock(command.reference, {command.location, command.quantity, command.from}));
}

Result<Outcome> handle(const HoldBatch &command, UnitOfWork &work) {
    Product *product = work.products().get(command.sku, command.reference);
    if (!product)
        return fail(UnknownSku{command.sku});
    if (command.quantity) {
        return work.commitIf(product->holdPart(command.reference, *command.quantity, command.reason,
                                               command.location));
    }
    return work.commitIf(product->hold(command.reference, command.reason));
}

Result<Outcome> handle(const ReleaseBatch &command, UnitOfWork &work) {
    Product *product = work.products().get(command.sku, command.reference);
    if (!product)
        return fail(UnknownSku{command.sku});
    if (const Batch *batch = product->stock().find(command.reference);
        batch && batch->isHeldForLot && !batch->isFinished()) {
        return fail(StockRefusal{StockRefusal::Cause::LotHeld, product->sku(), batch->reference,
                                 batch->lot});
    }
    return work.commitIf(product->release(command.reference));
}

Result<Outcome> handle(const HoldLot &command, UnitOfWork &work) {
    return decideOnLot({std::string{trimmed(command.lot)}, std::string{trimmed(command.reason)}},
                       work);
}

Result<Outcome> handle(const ReleaseLot &command, UnitOfWork &work) {
    return decideOnLot({std::string{trimmed(command.lot)}, std::nullopt}, work);
}

} // namespace allot

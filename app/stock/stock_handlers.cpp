#include "app/products/apply_rule.h"
#include "app/stock/stock_commands.h"

#include <algorithm>

namespace allot {
namespace {

template <class BatchCommand>
Result<Outcome> changeBatch(const BatchCommand &command, UnitOfWork &work,
                            const ProductRule &rule) {
    return changeEach(work, {ProductRequest{command.sku, {}, {command.reference}}}, rule);
}

Ruling<> changedMeanwhile(const Product &product, const Batch &batch, Quantity quantity) {
    return tl::unexpected<Refusal>{BatchRefusal{BatchRefusal::Cause::ChangedMeanwhile,
                                                product.sku(), batch.reference, quantity}};
}

} // namespace

Result<Outcome> handle(const AddBatch &command, UnitOfWork &work) {
    const ProductRequest request{.sku = command.sku, .references = {command.advice.reference}};
    work.load({&request, 1});
    Product &product = work.findOrCreate(command.sku);
    if (const auto added = product.addBatch(command.advice); !added)
        return fail(added.error());
    product.offerName(command.productName);
    return work.commit();
}

Result<Outcome> handle(const ChangeBatch &command, UnitOfWork &work) {
    return changeBatch(command, work, [&](Product &product) {
        const Batch *batch = product.stock().find(command.reference);
        const auto &seen = command.seen;
        if (batch && seen && (batch->quantity != seen->quantity || batch->eta != seen->eta))
            return changedMeanwhile(product, *batch, batch->quantity);
        return product.changeBatch(command.reference, command.quantity, command.eta);
    });
}

Result<Outcome> handle(const CancelBatch &command, UnitOfWork &work) {
    return changeBatch(command, work,
                       [&](Product &product) { return product.cancelBatch(command.reference); });
}

Result<Outcome> handle(const CountBatch &command, UnitOfWork &work) {
    return changeBatch(command, work, [&](Product &product) {
        const Batch *batch = product.stock().find(command.reference);
        if (batch && command.seen && batch->remaining() != *command.seen)
            return changedMeanwhile(product, *batch, batch->remaining());
        return product.count(command.reference, command.onShelf, command.reason);
    });
}

Result<Outcome> handle(const RelocateBatch &command, UnitOfWork &work) {
    return changeBatch(command, work, [&](Product &product) {
        return product.relocate(command.reference, command.location);
    });
}

Result<Outcome> handle(const HoldBatch &command, UnitOfWork &work) {
    return changeBatch(command, work, [&](Product &product) {
        return product.hold(command.reference, command.reason);
    });
}

Result<Outcome> handle(const ReleaseBatch &command, UnitOfWork &work) {
    return changeBatch(command, work,
                       [&](Product &product) { return product.release(command.reference); });
}

} // namespace allot

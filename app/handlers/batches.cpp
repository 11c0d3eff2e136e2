#include "app/commands/batches.h"
#include "app/handlers/apply.h"

#include <algorithm>
#include <set>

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

/// The shipment's batches that are due on the given day, or on its only one.
Result<std::vector<BatchSummary>> dueBatches(UnitOfWork &work, const BatchRef &shipment,
                                             std::optional<Date> due) {
    using Cause = ShipmentRefusal::Cause;
    auto batches = work.repository().batchesOf({&shipment, 1});
    if (batches.empty())
        return fail(ShipmentRefusal{Cause::Unknown, shipment});

    std::erase_if(batches,
                  [](const BatchSummary &batch) { return !batch.eta || batch.remaining.isZero(); });
    std::set<Date> days;
    for (const BatchSummary &batch : batches)
        days.insert(*batch.eta);
    const auto refuse = [&](Cause cause) {
        return fail(ShipmentRefusal{cause, shipment, {days.begin(), days.end()}});
    };
    if (days.empty())
        return refuse(Cause::NothingInTransit);
    if (!due && days.size() > 1)
        return refuse(Cause::SeveralDays);
    if (due && !days.contains(*due))
        return refuse(Cause::NotDueThen);
    std::erase_if(batches, [&](const BatchSummary &batch) { return due && batch.eta != due; });
    return batches;
}

/// Applies a rule to each of these batches, in one transaction.
template <class Item, class Rule>
Result<Outcome> changeBatches(UnitOfWork &work, const std::vector<Item> &items, Rule rule) {
    std::vector<ProductRequest> requests;
    std::multimap<Sku, const Item *> bySku;
    for (const Item &item : items) {
        requests.push_back({.sku = item.sku, .references = {item.reference}});
        bySku.emplace(item.sku, &item);
    }
    return changeEach(work, std::move(requests), [&](Product &product) -> Ruling<> {
        for (auto [entry, end] = bySku.equal_range(product.sku()); entry != end; ++entry) {
            if (auto ruling = rule(product, *entry->second); !ruling)
                return ruling;
        }
        return {};
    });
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

Result<Outcome> handle(const MoveShipment &command, UnitOfWork &work) {
    const auto batches = dueBatches(work, command.shipment, command.due);
    if (!batches)
        return fail(batches.error());
    return changeBatches(work, *batches, [&](Product &product, const BatchSummary &batch) {
        return product.changeBatch(batch.reference, std::nullopt, command.eta);
    });
}

Result<Outcome> handle(const ReceiveShipment &command, UnitOfWork &work) {
    const auto batches = dueBatches(work, command.shipment, command.due);
    if (!batches)
        return fail(batches.error());
    const Receipt asAdvised{.location = command.location, .expiry = command.expiry};
    ReceiveBatches all{command.shipment};
    for (const BatchSummary &batch : *batches)
        all.items.push_back({batch.reference, batch.sku, asAdvised});
    return handle(all, work);
}

Act ReceiveBatches::act() const {
    if (items.size() != 1)
        return {Action::Receive, shipment.text()};
    const auto &[reference, sku, receipt] = items.front();
    return {Action::Receive, reference.text(), sku, receipt.counted, receipt.restEta};
}

Result<Outcome> handle(const ReceiveBatches &command, UnitOfWork &work) {
    return changeBatches(work, command.items,
                         [](Product &product, const ReceiveBatches::Item &item) {
                             return product.receive(item.reference, item.receipt);
                         });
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

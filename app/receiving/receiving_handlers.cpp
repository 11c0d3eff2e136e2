#include "app/receiving/receiving_commands.h"
#include "app/unit_of_work.h"

#include <set>

namespace allot {
namespace {

/// The shipment's batches that are due on the given day, or on its only one. The rest of a short
/// delivery has a day of its own, which counts once nothing else is left to come.
Result<std::vector<BatchSummary>> dueBatches(UnitOfWork &work, const BatchRef &shipment,
                                             std::optional<Date> due) {
    using Cause = ShipmentRefusal::Cause;
    auto batches = work.products().repository().batchesOf({&shipment, 1});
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
    if (!due && days.size() > 1) {
        std::set<Date> advised;
        for (const BatchSummary &batch : batches) {
            if (!batch.isRest)
                advised.insert(*batch.eta);
        }
        if (advised.size() != 1)
            return refuse(Cause::SeveralDays);
        due = *advised.begin();
    }
    if (due && !days.contains(*due))
        return refuse(Cause::NotDueThen);
    std::erase_if(batches, [&](const BatchSummary &batch) { return due && batch.eta != due; });
    return batches;
}

/// Applies a rule to each of these batches, in one transaction.
template <class Item, class Rule>
Result<Outcome> changeBatches(UnitOfWork &work, const std::vector<Item> &items, Rule rule) {
    std::vector<ProductRequest> requests;
    requests.reserve(items.size());
    for (const Item &item : items)
        requests.push_back({.sku = item.sku, .references = {item.reference}});
    if (const auto products = work.products().getAll(std::move(requests)); !products)
        return fail(products.error());
    for (const Item &item : items) {
        if (const auto ruling = rule(*work.products().find(item.sku), item); !ruling)
            return fail(ruling.error());
    }
    return work.commit();
}

} // namespace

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
    const auto &[reference, sku, receipt, isUnadvised] = items.front();
    std::optional<Quantity> total = receipt.counted;
    for (const ReceivedUnits &units : total ? receipt.further : std::vector<ReceivedUnits>{})
        *total += units.quantity;
    return {Action::Receive, reference.text(), sku, total, receipt.restEta};
}

Result<Outcome> handle(const ReceiveBatches &command, UnitOfWork &work) {
    return changeBatches(
        work, command.items, [](Product &product, const ReceiveBatches::Item &item) {
            return item.isUnadvised ? product.receiveUnadvised(item.reference, item.receipt)
                                    : product.receive(item.reference, item.receipt);
        });
}

} // namespace allot

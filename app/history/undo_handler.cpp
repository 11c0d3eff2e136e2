#include "app/history/undo_command.h"
#include "app/products/apply_rule.h"

#include <map>
#include <set>

namespace allot {
namespace {

bool isPhysical(Action action) {
    return action == Action::Receive || action == Action::Dispatch || action == Action::Count;
}

ProductRequest requestFor(const ProductState &state) {
    ProductRequest request{state.header.sku};
    for (const OrderLine &line : state.lines)
        request.orders.push_back(line.order.id);
    for (const Batch &batch : state.batches)
        request.references.push_back(batch.reference);
    return request;
}

/// An order has one set of terms. If the entry changed them, and the order has since gained a line
/// in another product, that line has the new terms and would keep them.
std::optional<Sku> productWithNewerTerms(UnitOfWork &work, std::span<const Replaced> replaced) {
    std::set<Sku> skus;
    std::map<OrderId, const Order *> earlier;
    for (const Replaced &product : replaced) {
        skus.insert(product.state.header.sku);
        for (const OrderLine &line : product.state.lines)
            earlier.emplace(line.order.id, &line.order);
    }
    std::vector<OrderId> orders;
    orders.reserve(earlier.size());
    for (const auto &[id, order] : earlier)
        orders.push_back(id);
    for (const LineSummary &line : work.repository().linesOf(orders)) {
        if (!skus.contains(line.sku) && line.order != *earlier.at(line.order.id))
            return line.sku;
    }
    return std::nullopt;
}

Result<HistoryEntry> entryToUndo(const Undo &command, UnitOfWork &work) {
    using Cause = UndoRefusal::Cause;
    const auto entry = work.history().lastUndoable();
    if (!entry)
        return fail(UndoRefusal{Cause::NothingToUndo});
    if (command.seen && *command.seen != entry->id)
        return fail(UndoRefusal{Cause::NotTheLast, entry});
    if (isPhysical(entry->act.action) && !command.physical)
        return fail(UndoRefusal{Cause::Physical, entry});
    return *entry;
}

} // namespace

Result<Outcome> handle(const Undo &command, UnitOfWork &work) {
    const auto entry = entryToUndo(command, work);
    if (!entry)
        return fail(entry.error());
    Act &act = work.outcome().act = entry->act;
    act.action = Action::Undo;
    act.note = nameOf(entry->act.action);
    act.undoes = entry->id;
    work.outcome().undone = *entry;
    if (entry->act.action == Action::ImportOrders)
        work.setNewLines(NewLines::LeftOut);

    const auto replaced = work.history().replacedBy(entry->id);
    if (const auto sku = productWithNewerTerms(work, replaced)) {
        return fail(UndoRefusal{UndoRefusal::Cause::ChangedSince, *entry, sku,
                                work.history().lastChangeOf(*sku)});
    }
    std::vector<ProductRequest> requests;
    requests.reserve(replaced.size());
    for (const Replaced &product : replaced)
        requests.push_back(requestFor(product.state));

    const auto done = inChunks(work, requests, [&](std::size_t index) -> Result<> {
        const ProductHeader &earlier = replaced[index].state.header;
        const auto last = work.history().lastChangeOf(earlier.sku);
        if (!last || last->id != entry->id)
            return fail(UndoRefusal{UndoRefusal::Cause::ChangedSince, *entry, earlier.sku, last});
        work.revert(replaced[index]);
        return checkBarcodesFree(work, earlier.sku, earlier.settings.barcodes);
    });
    if (!done)
        return fail(done.error());
    return work.commit();
}

} // namespace allot

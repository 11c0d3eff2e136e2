#include "app/handlers/handlers.h"

#include <set>

namespace allot {
namespace {

/// Products' sizes are unknown until they are loaded, so a chunk holds a hundred or so.
std::size_t assumedWeight(std::size_t /*index*/) {
    return 200;
}

Result<Outcome> changeMany(UnitOfWork &work, std::span<const Sku> skus, const ProductRule &rule) {
    std::vector<ProductRequest> requests;
    for (const Sku &sku : std::set<Sku>{skus.begin(), skus.end()})
        requests.push_back({sku});
    const auto done = inChunks(work, requests, assumedWeight, [&](std::size_t index) {
        return applyTo(work, requests[index].sku, rule);
    });
    if (!done)
        return fail(done.error());
    return work.commit();
}

Result<> checkBarcodesFree(UnitOfWork &work, const Sku &sku, std::span<const Barcode> barcodes) {
    for (const Barcode &barcode : barcodes) {
        if (const auto owner = work.repository().ownerOf(barcode); owner && *owner != sku)
            return fail(BarcodeTaken{barcode, *owner});
    }
    return {};
}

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

Result<Outcome> handle(const ChangeProducts &command, UnitOfWork &work) {
    if (command.barcodes && !command.barcodes->empty() && !command.skus.empty()) {
        const Sku &first = command.skus.front();
        if (command.skus.size() > 1)
            return fail(BarcodeTaken{command.barcodes->front(), first});
        if (const auto unused = checkBarcodesFree(work, first, *command.barcodes); !unused)
            return fail(unused.error());
    }
    return changeMany(work, command.skus, [&](Product &product) {
        const ProductSettings &now = product.settings();
        return product.configure(
            {command.name.value_or(now.name), command.splitsLines.value_or(now.splitsLines),
             command.orderLimit.value_or(now.orderLimit), command.barcodes.value_or(now.barcodes)});
    });
}

Result<Outcome> handle(const Rebalance &command, UnitOfWork &work) {
    const auto skus = command.skus.empty() ? work.repository().skusWithOpenLines() : command.skus;
    return changeMany(work, skus, [](Product &product) {
        product.rebalance();
        return Ruling<>{};
    });
}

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

    const auto done = inChunks(work, requests, assumedWeight, [&](std::size_t index) -> Result<> {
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

#include "app/history/undo_command.h"
#include "app/products/many_products.h"
#include "app/stocktaking/stocktake_commands.h"
#include "app/unit_of_work.h"

#include <algorithm>
#include <map>
#include <unordered_set>

namespace allot {

namespace {

bool isPhysical(Action action) {
    using enum Action;
    constexpr std::array physical{Receive,         PickShort, Dispatch,     Return,
                                  ReverseDispatch, Count,     PostStocktake};
    return std::ranges::find(physical, action) != physical.end();
}

bool isAboutALot(Action action) {
    return action == Action::HoldLot || action == Action::ReleaseLot;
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

/// Calls `step` with a few of the ids at a time, until it fails.
template <class Step>
Result<> forSomeAtATime(std::span<const OrderId> ids, const Step &step) {
    for (std::size_t first = 0; first < ids.size(); first += TrackedOrders::atOnce) {
        if (auto done =
                step(ids.subspan(first, std::min(TrackedOrders::atOnce, ids.size() - first)));
            !done)
            return done;
    }
    return {};
}

/// Puts back what one entry replaced in each kind of record, unless that has changed since.
class Reversal {
public:
    Reversal(UnitOfWork &work, const HistoryEntry &entry)
        : m_work(work), m_entry(entry), m_products(work.history().replacedBy(entry.id)),
          m_orders(work.history().ordersReplacedBy(entry.id)),
          m_extended(work.history().ordersExtendedBy(entry.id)) {
        std::vector<Sku> codes;
        codes.reserve(m_products.size());
        for (const Replaced &product : m_products)
            codes.push_back(product.state.header.sku);
        for (const Sku &sku : work.products().presentCodes(std::move(codes)))
            m_positions.emplace(sku, m_positions.size());
    }

    Result<> run() {
        return revertSettings()
            .and_then([this] { return revertOrders(); })
            .and_then([this] { return revertTerms(); })
            .and_then([this] { return revertProducts(); })
            .and_then([this] { return serveByEarlierPolicy(); })
            .and_then([this] { return followEarlierLots(); })
            .and_then([this] { return removeEmptiedOrders(); });
    }

private:
    [[nodiscard]] tl::unexpected<Error> changedSince(const Sku &sku) const {
        return fail(UndoRefusal{UndoRefusal::Cause::ChangedSince, m_entry, sku,
                                m_work.history().lastChangeOf(sku)});
    }

    /// Without an order, it is the settings that have changed.
    [[nodiscard]] tl::unexpected<Error> changedSince(const std::optional<OrderId> &order,
                                                     std::optional<EntryId> later) const {
        return fail(UndoRefusal{UndoRefusal::Cause::ChangedSince,
                                m_entry,
                                {},
                                later ? m_work.history().find(*later) : std::nullopt,
                                order});
    }

    Result<> revertSettings() {
        const auto replaced = m_work.history().settingsReplacedBy(m_entry.id);
        if (!replaced)
            return {};
        if (const auto last = m_work.settings().lastChange(); last != m_entry.id)
            return changedSince(std::nullopt, last);
        m_revertsPolicy = replaced->settings.allocation != m_work.settings().get().allocation;
        m_work.settings().revert(*replaced);
        return {};
    }

    /// Their ids and details.
    Result<> revertOrders() {
        TrackedOrders &orders = m_work.orders();
        for (const ReplacedOrder &replaced : m_orders) {
            const SalesOrder *order = orders.get(replaced.idAfter);
            if (!order)
                return changedSince(replaced.idAfter, std::nullopt);
            if (const auto last = orders.lastChangeOf(replaced.idAfter); last != m_entry.id)
                return changedSince(replaced.idAfter, last);
            if (const SalesOrder *other = orders.get(replaced.id); other && other != order)
                return fail(OrderRefusal{OrderRefusal::Cause::IdTaken, other->id()});
            if (!isSpeltAlike(replaced.id, replaced.idAfter)) {
                if (const auto sku = productGainedSince(replaced.idAfter))
                    return changedSince(*sku);
            }
            orders.revert(replaced, m_entry.act.action == Action::ImportOrders);
        }
        return {};
    }

    /// An order's terms are those that its lines get back.
    Result<> revertTerms() {
        std::map<OrderId, const Order *> earlier;
        for (const Replaced &product : m_products) {
            for (const OrderLine &line : product.state.lines)
                earlier.emplace(line.order.id, &line.order);
        }
        // Those that are to lose lines are read as well, so that all are locked before any product.
        std::vector<OrderId> ids = m_extended;
        for (const auto &[id, heading] : earlier)
            ids.push_back(id);
        std::sort(ids.begin(), ids.end());
        ids.erase(std::unique(ids.begin(), ids.end()), ids.end());

        return forSomeAtATime(ids, [&](std::span<const OrderId> some) -> Result<> {
            for (const StoredOrder &stored : m_work.orders().read(some)) {
                const auto heading = earlier.find(stored.order.id());
                if (heading == earlier.end() || *heading->second == stored.order.heading)
                    continue;
                if (const auto sku = productGainedSince(heading->first))
                    return changedSince(*sku);
                m_work.orders().get(heading->first)->heading = *heading->second;
            }
            return {};
        });
    }

    [[nodiscard]] const ProductState *replacedIn(const Sku &sku) const {
        const auto found = m_positions.find(sku);
        return found != m_positions.end() ? &m_products[found->second].state : nullptr;
    }

    /// A product that the entry did not change, in which the order now has a line. That line would
    /// keep the id or the terms that the order's other lines give up.
    [[nodiscard]] std::optional<Sku> productGainedSince(const OrderId &order) const {
        for (const LineSummary &line : m_work.products().repository().linesOf({&order, 1})) {
            if (!replacedIn(line.sku))
                return line.sku;
        }
        return std::nullopt;
    }

    [[nodiscard]] ProductRequest requestFor(const Sku &sku, const ProductState &state) const {
        ProductRequest request{sku};
        for (const OrderLine &line : state.lines)
            request.orders.push_back(line.order.id);
        for (const ReplacedOrder &order : m_orders)
            request.orders.push_back(order.idAfter);
        for (const Batch &batch : state.batches)
            request.references.push_back(batch.reference);
        return request;
    }

    Result<> revertProducts() {
        std::vector<ProductRequest> requests;
        requests.reserve(m_products.size());
        for (const auto &[sku, position] : m_positions)
            requests.push_back(requestFor(sku, m_products[position].state));
        return inChunks(m_work, requests, [&](std::size_t index) -> Result<> {
            const Sku &sku = requests[index].sku;
            const Replaced &replaced = m_products[m_positions.at(sku)];
            const auto last = m_work.history().lastChangeOf(sku);
            if (!last || last->id != m_entry.id)
                return changedSince(sku);
            m_work.products().revert(*m_work.products().find(sku), replaced);
            return checkBarcodesFree(m_work, sku, replaced.state.header.settings.allBarcodes());
        });
    }

    /// The products that the entry left alone, but others have changed since, were served by the
    /// policy that is being taken back.
    Result<> serveByEarlierPolicy() {
        if (!m_revertsPolicy)
            return {};
        std::vector<ProductRequest> requests;
        for (const Sku &sku : m_work.products().repository().skusWithOpenLines()) {
            const auto last = replacedIn(sku) ? std::nullopt : m_work.history().lastChangeOf(sku);
            if (last && last->id > m_entry.id)
                requests.push_back({sku});
        }
        std::ranges::sort(requests, std::less{}, &ProductRequest::sku);
        return inChunks(m_work, requests, [&](std::size_t index) -> Result<> {
            if (Product *product = m_work.products().find(requests[index].sku))
                product->adopt(m_work.settings().get().allocation);
            return {};
        });
    }

    /// More of the lot may have come since it was held or released.
    Result<> followEarlierLots() {
        if (!isAboutALot(m_entry.act.action))
            return {};
        std::vector<Sku> skus = m_work.lots().skusWith(m_entry.act.subject);
        std::erase_if(skus, [this](const Sku &sku) { return replacedIn(sku); });
        return withEach(m_work, skus, [this](Product &product) {
            product.heed(m_work.lots().held());
            return Result<>{};
        });
    }

    /// Whether the entry created the line. A cancelled one that it entered afresh is not removed,
    /// but cancelled again.
    [[nodiscard]] bool isRemoved(const LineSummary &line) const {
        const ProductState *earlier = replacedIn(line.sku);
        return earlier && line.number >= earlier->header.nextLine &&
               std::ranges::none_of(earlier->lines, [&](const OrderLine &replaced) {
                   return replaced.order.id == line.order.id;
               });
    }

    /// The entry that the order's id and details stem from once this one is undone.
    [[nodiscard]] std::optional<EntryId> otherChangeOf(const OrderId &order) const {
        const auto replaced = std::ranges::find(m_orders, order, &ReplacedOrder::id);
        return replaced != m_orders.end() ? replaced->stemmedFrom
                                          : m_work.orders().lastChangeOf(order);
    }

    /// An order goes with its last line, unless somebody has changed its id or details.
    Result<> removeEmptiedOrders() {
        TrackedOrders &orders = m_work.orders();
        return forSomeAtATime(m_extended, [&](std::span<const OrderId> some) -> Result<> {
            std::unordered_set<OrderId> inUse;
            for (const LineSummary &line : m_work.products().repository().linesOf(some)) {
                if (!isRemoved(line))
                    inUse.insert(line.order.id);
            }
            orders.load(some);
            for (const OrderId &id : some) {
                if (inUse.contains(id))
                    orders.noteLinesChanged(id);
                else if (const auto last = otherChangeOf(id))
                    return changedSince(id, last);
                else
                    orders.remove(id);
            }
            return m_work.flush();
        });
    }

    UnitOfWork &m_work;
    const HistoryEntry &m_entry;
    std::vector<Replaced> m_products;
    std::map<Sku, std::size_t> m_positions; ///< Among those, by the code that each has now.
    std::vector<ReplacedOrder> m_orders;
    std::vector<OrderId> m_extended; ///< The orders to which the entry added a line.
    bool m_revertsPolicy = false;
};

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
        work.products().setNewLines(NewLines::LeftOut);

    work.picks().undo(entry->id);
    if (isAboutALot(entry->act.action))
        work.lots().undo(entry->id);
    if (const auto reopened = undoInStocktake(*entry, work); !reopened)
        return fail(reopened.error());
    if (const auto reverted = Reversal{work, *entry}.run(); !reverted)
        return fail(reverted.error());
    return work.commit();
}

} // namespace allot

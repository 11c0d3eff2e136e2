#pragma once

#include "domain/events.h"
#include "domain/product_state.h"
#include "domain/promise.h"
#include "domain/tracked.h"
#include "domain/warehouse/stock_movement.h"

#include <algorithm>
#include <span>
#include <unordered_map>
#include <vector>

namespace allot {

/// The promise of the open parts, given each batch's ETA: that of the last to arrive.
template <class EtaOf>
[[nodiscard]] Promise latestPromise(std::span<const Part> parts, Date today, EtaOf etaOf) {
    Promise latest{parts.empty() ? Promise::Kind::Short : Promise::Kind::Now};
    for (const Part &part : parts) {
        if (part.state == PartState::Backordered)
            return {Promise::Kind::Short};
        if (part.isPlaced())
            latest = std::max(latest, Promise::forEta(etaOf(*part.batch), today));
    }
    return latest;
}

/// The inside of a Product: its batches, its lines, and the moves between them from which every
/// rule is made. It keeps each batch's allocated total equal to the parts on it, and records the
/// events. Batches and lines passed to it must be its own.
class Stock {
public:
    Stock(ProductState state, Date today);

    [[nodiscard]] const Sku &sku() const { return m_header.sku; }
    [[nodiscard]] Date today() const { return m_today; }
    [[nodiscard]] const AllocationPolicy &policy() const { return m_policy; }
    /// The product's own rule, or else the warehouse's.
    [[nodiscard]] AllocationRule rule() const {
        return m_header.settings.rule.value_or(m_policy.rule);
    }
    [[nodiscard]] const ProductHeader &header() const { return m_header; }
    [[nodiscard]] const ProductHeader &originalHeader() const { return m_originalHeader; }
    [[nodiscard]] const Tracked<Batch> &batches() const { return m_batches; }
    [[nodiscard]] const Tracked<OrderLine> &lines() const { return m_lines; }

    [[nodiscard]] const Batch *find(const BatchRef &reference) const;
    [[nodiscard]] const Batch *find(BatchNumber number) const;
    [[nodiscard]] const OrderLine *find(const OrderId &order) const;

    /// The unfinished batches, in the order in which a line tries them.
    [[nodiscard]] std::vector<const Batch *> batchesByPreference() const;
    /// The last day for which a line may count on the batch: its expiry, less the shelf life. It
    /// must not be before the line's promise or needed-by date. None if nothing limits it, as
    /// under the whole rule with no shelf life, where a batch need only take lines today.
    [[nodiscard]] std::optional<Date> lastDayOf(const Batch &batch) const;
    /// The free stock that a line would take now. Under the whole rule that is all of the
    /// quantity or nothing.
    [[nodiscard]] std::vector<Part> placesFor(Quantity quantity) const;
    [[nodiscard]] std::vector<Part> placesFor(Quantity quantity, const OrderTerms &terms) const;
    /// Short if a part is backordered or on expired stock.
    [[nodiscard]] Promise promiseOf(std::span<const Part> parts) const;
    /// The first of REF/2, REF/3... that names no batch and is not among `reserved`.
    [[nodiscard]] BatchRef furtherReference(const BatchRef &reference,
                                            std::span<const BatchRef> reserved = {}) const;

    ProductSettings &editSettings() { return m_header.settings; }
    void setPolicy(const AllocationPolicy &policy) { m_policy = policy; }
    void setSku(const Sku &sku) { m_header.sku = sku; }
    void setHeldLots(std::shared_ptr<const HeldLots> lots) { m_heldLots = std::move(lots); }
    Batch &edit(const Batch &batch) { return m_batches.edit(batch); }
    OrderLine &edit(const OrderLine &line) { return m_lines.edit(line); }

    /// Adds a batch. References to other batches become invalid.
    Batch &enter(const Advice &advice);
    /// The same, but the caller says in the ledger where it came from.
    Batch &enterUnbooked(const Advice &advice);
    /// Adds the newest line, or brings a cancelled one back as that, to wait for
    /// placeBackorders(). References to other lines become invalid.
    OrderLine &enter(const Order &order, Quantity quantity);
    /// Makes room for more lines at once. References to lines become invalid.
    void reserveLines(std::size_t more);

    /// Puts a line that is wholly backordered on batches that have room for these parts. What
    /// they leave of it stays backordered.
    void putOn(const OrderLine &line, std::span<const Part> parts);
    /// Makes what has not been dispatched of an open line one backordered part.
    void takeOff(const OrderLine &line);
    /// Gives an open line these placed parts instead of those that it has, and backorders the
    /// rest. When lines change places, a batch may be overfull until the last of them has moved.
    void reassign(const OrderLine &line, std::span<const Part> placed);
    /// Frees and cancels what has not been dispatched of an open line.
    void cancel(const OrderLine &line);
    /// Adds backordered units to any line. A part that was cancelled goes.
    void owe(const OrderLine &line, Quantity more);
    void setTerms(const OrderLine &line, const Order &order);
    /// Gives an open line a new total, above what was dispatched. It stays put if it still fits.
    void resize(const OrderLine &line, Quantity quantity);
    /// Takes lines off the batch, those served last first, until they hold no more than `room`.
    /// Under the flexible rule only the missing units come off.
    void evict(const Batch &batch, Quantity room);
    /// Gives a batch a new quantity, no less than what was dispatched, and evicts the excess.
    void resize(const Batch &batch, Quantity quantity);
    /// The same, given all that is to remain of it in each location.
    void restock(const Batch &batch, Balances balances);
    /// Holds the batches of held lots, and releases those that were held only for their lot.
    /// Returns whether any changed.
    bool followHeldLots();
    /// Tries every backorder, and whatever else the rule moves. Every change ends with this.
    void placeBackorders();

    /// Goes back to an earlier header, and to earlier versions of some batches and lines. What
    /// was entered since then is removed.
    void revertTo(const ProductState &earlier);

    [[nodiscard]] std::vector<Event> takeEvents();

    /// What has come, gone or moved since the product was loaded, oldest first.
    [[nodiscard]] std::span<const StockMovement> movements() const { return m_movements; }
    void record(StockMovement movement) { m_movements.push_back(std::move(movement)); }
    /// Files the line under another order id, which no line here has.
    void rename(const OrderLine &line, const OrderId &order);

private:
    struct TakenOff {
        std::size_t index;
        std::vector<Part> parts;
        bool placedByHand;
        bool pickDisturbed;
    };

    void index();
    void restoreUnmoved();

    ProductHeader m_originalHeader;
    ProductHeader m_header;
    Date m_today;
    AllocationPolicy m_policy;
    std::shared_ptr<const HeldLots> m_heldLots;
    Tracked<Batch> m_batches; ///< By number.
    Tracked<OrderLine> m_lines;
    std::unordered_map<BatchRef, std::size_t> m_batchIndex;
    std::unordered_map<OrderId, std::size_t> m_lineIndex;
    std::vector<std::size_t> m_newlyWaiting; ///< Lines for which OutOfStock may be due.
    std::vector<TakenOff> m_takenOff;        ///< Since placeBackorders() last ran.
    std::vector<Event> m_events;
    std::vector<StockMovement> m_movements;
};

} // namespace allot

#pragma once

#include "domain/amendment.h"
#include "domain/refusal.h"
#include "domain/stock.h"
#include "domain/warehouse/stock_refusal.h"

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace allot {

struct Placement;
struct PlanFault;

/// Further units of a delivered line. What is not given is as for the first of them.
struct ReceivedUnits {
    Quantity quantity;
    std::optional<std::string> location = {};
    std::optional<Date> expiry = {};
    std::optional<std::string> lot = {};
    std::optional<std::string> hold = {}; ///< The reason, for damaged goods.
};

/// What staff found when a batch came in.
struct Receipt {
    std::optional<Quantity> counted; ///< None: as advised.
    std::optional<Date> restEta;     ///< The shortfall is still coming, as a further batch.
    std::optional<std::string> location;
    std::optional<Date> expiry;
    std::optional<std::string> lot;
    std::vector<ReceivedUnits> further = {}; ///< They came as well. Another lot is another batch.
};

/// Some of a batch, on its way to another location.
struct Relocation {
    std::string to;
    std::optional<Quantity> quantity = {}; ///< None: all that is at `from`.
    std::optional<std::string> from = {};  ///< None: anywhere, if that leaves no doubt.
};

/// By how much a count found the books to be out, in one location.
struct StockDifference {
    std::optional<BatchRef> batch; ///< None: the stock that was found is a new batch.
    std::string location;
    Quantity rise;
    // Of a new batch:
    std::string lot = {};
    std::optional<Date> expiry = {};

    friend bool operator==(const StockDifference &, const StockDifference &) = default;
};

/// Goods that a customer has sent back.
struct ReturnedGoods {
    OrderId order;
    Advice batch; ///< What they are entered as. A reference that is taken gets a further one.
    std::optional<std::string> hold;
};

/// Whether a line's open parts can be picked and dispatched. Anything but Ready is a reason.
enum class Readiness : std::uint8_t { Ready, InTransit, Expired, Backordered };

/// The aggregate: all batches and order lines of one SKU, as of one day. Every change goes through
/// it, which is how no unit is promised twice. docs/allocation.md states the rules.
///
/// A refused change leaves it as it was. An accepted one ends by trying the backorders again.
class Product {
public:
    Product(const Sku &sku, Date today);
    Product(ProductState state, Date today);

    [[nodiscard]] const Sku &sku() const { return m_stock.sku(); }
    [[nodiscard]] const ProductSettings &settings() const { return m_stock.header().settings; }
    /// Its batches and lines, with how each stood when the product was loaded.
    [[nodiscard]] const Stock &stock() const { return m_stock; }
    [[nodiscard]] ProductTotals totals() const;
    /// When a new line of this quantity could be had.
    [[nodiscard]] Ruling<Promise> promise(Quantity quantity) const;
    [[nodiscard]] Ruling<Promise> promise(Quantity quantity, const OrderTerms &terms) const;
    [[nodiscard]] Readiness readiness(const Part &part) const;

    Ruling<> configure(ProductSettings settings);
    /// The same, once its packs and its terms of buying are found to make sense.
    Decision<> describe(ProductSettings settings);
    /// The old code becomes a former one. That no other product has the new one is for the caller
    /// to see to.
    void rename(const Sku &sku);
    /// Only a product with no stock, nothing in transit and no open lines can be retired.
    Decision<> setRetired(bool isRetired);
    /// Follows a change of the warehouse's policy, and moves the lines that it must.
    void adopt(const AllocationPolicy &policy);
    /// Takes the name if it has none: files disagree about names, and must not undo a manager's.
    void offerName(std::string_view name);

    // Order lines (product_lines.cpp)
    Ruling<> allocate(const OrderId &order, Quantity quantity);
    Ruling<> allocate(const Order &order, Quantity quantity);
    /// A line that has left can be raised too. The difference is owed.
    Ruling<> amend(const OrderId &order, Quantity quantity);
    Ruling<> reallocate(const OrderId &order);
    Ruling<> cancel(const OrderId &order);
    Ruling<> placeByHand(const OrderId &order, const BatchRef &reference);
    /// Puts the line where `other` is, and finds `other` a new place if there is one.
    Ruling<> takePlaceOf(const OrderId &order, const OrderId &other);
    /// Gives the order's line, if there is one, these terms.
    void updateTerms(const Order &order);
    /// Files the order's line, if there is one, under another id. Nothing moves.
    Ruling<> renameOrder(const OrderId &order, const OrderId &newId);

    // Batches (product_batches.cpp)
    Ruling<> addBatch(const Advice &advice);
    Ruling<> changeBatch(const BatchRef &reference, std::optional<Quantity> quantity,
                         std::optional<Date> eta);
    /// A correction is taken at any time. What has left keeps the lot and expiry that it had.
    Ruling<> changeBatch(const BatchRef &reference, std::optional<Quantity> quantity,
                         std::optional<Date> eta, const BatchCorrection &correction);
    Ruling<> cancelBatch(const BatchRef &reference);

    // Deliveries (product_receipts.cpp)
    Ruling<> receive(const BatchRef &reference, const Receipt &receipt);
    /// Goods that nobody advised, as part of this shipment.
    Ruling<> receiveUnadvised(const BatchRef &shipment, const Receipt &receipt);

    // The shelves (product_shelves.cpp)
    /// Of all its locations together.
    Ruling<> count(const BatchRef &reference, Quantity onShelf, std::string_view reason);
    Ruling<> count(const BatchRef &reference, const Balance &found, std::string_view reason);
    /// Books all the differences before any line moves, so that stock which turns up elsewhere
    /// costs no order its place. New batches are named after the document. No location goes
    /// below nothing.
    Ruling<> settle(std::span<const StockDifference> differences, const BatchRef &document);
    /// All of it, from wherever it lies. Moving stock never moves a line.
    Ruling<> relocate(const BatchRef &reference, std::string_view location);
    Decision<> moveStock(const BatchRef &reference, const Relocation &relocation);

    // Holds (product_holds.cpp)
    Ruling<> hold(const BatchRef &reference, std::string_view reason);
    /// Sets so many units aside, as a further batch that is held.
    Decision<> holdPart(const BatchRef &reference, Quantity quantity, std::string_view reason,
                        const std::optional<std::string> &location = {});
    /// Units that were set aside rejoin their batch. Given a batch that is not held itself, it
    /// releases what was set aside from it. A batch of a held lot stays held.
    Ruling<> release(const BatchRef &reference);
    /// Follows a change of the lots that are on hold, and returns whether it had to.
    bool heed(std::shared_ptr<const HeldLots> lots);

    // Picking and dispatching (product_warehouse.cpp)
    /// Marks the line's ready parts as being picked, and returns their quantity.
    Ruling<Quantity> startPicking(const OrderId &order);
    Ruling<> putBack(const OrderId &order);
    /// Dispatches the line's ready parts, and returns their quantity.
    Ruling<Quantity> dispatch(const OrderId &order);
    /// The same, from these locations as far as they have the stock.
    Ruling<Quantity> dispatchAlong(const OrderId &order, const Routes &routes);

    // Part of a line (product_picks.cpp). Each list names a batch at most once.
    /// What the line holds of stock that can leave, in the order of its parts.
    [[nodiscard]] std::vector<BatchUnits> readyFor(const OrderId &order) const;
    /// The same, and then the free stock on the shelves that would do for it.
    [[nodiscard]] std::vector<BatchUnits> onShelfFor(const OrderId &order) const;
    /// Makes the line hold all that was picked for it, and marks it as being picked. Lines that
    /// are not being picked make room.
    Ruling<> holdPicked(const OrderId &order, std::span<const BatchUnits> picked);
    /// The order's picker has found the batch empty: all that is left of it is what was picked.
    Ruling<> reportEmpty(const OrderId &order, const BatchRef &reference,
                         const std::map<OrderId, Quantity> &pickedByOrder);
    /// The same for some of its locations, which leaves the batch with `left`.
    Ruling<> reportEmpty(const OrderId &order, const BatchRef &reference,
                         const std::map<OrderId, Quantity> &pickedByOrder, Balances left);
    /// Dispatches exactly these units, which the line holds or which are free. The rest is owed.
    Ruling<> dispatch(const OrderId &order, std::span<const BatchUnits> units,
                      const Routes &routes = {});

    // What comes back (product_returns.cpp)
    /// Enters the goods as a batch of their own, and returns its reference.
    Ruling<BatchRef> takeReturn(const ReturnedGoods &goods);
    /// These units were booked as dispatched, but did not leave. The line is owed them again.
    /// They go back to the locations of `routes`, or else to where their batch lies.
    Ruling<> reverseDispatch(const OrderId &order, std::span<const BatchUnits> units,
                             const Routes &routes = {});

    // Files (product_imports.cpp). Each gives one ruling per row, and applies the rows that it
    // accepts in full before it tries the backorders. What `dropped` names is cancelled, unless a
    // row turns out to mean it.
    std::vector<Ruling<Amendment>> importBatches(std::span<const AdvisedBatch> rows,
                                                 AdvisedFields fields = {},
                                                 std::span<const BatchRef> dropped = {});
    /// `others` are orders of the file that have a line here but no row; they take its terms.
    std::vector<Ruling<Amendment>> importLines(std::span<const OrderedLine> rows,
                                               std::span<const Order> others = {},
                                               std::span<const OrderId> dropped = {});

    /// Repacks the open lines to fill backorders and bring promises forward (planning/).
    void rebalance();
    /// Moves lines as a plan says, if this product's rules allow all of it. What the plan means
    /// for whole orders is for PlanCheck to judge (planning/plan_check.h).
    tl::expected<void, PlanFault> follow(std::span<const Placement> placements);

    /// Undoes the last change, given what that change replaced.
    void revertTo(const ProductState &earlier) { m_stock.revertTo(earlier); }

    [[nodiscard]] std::vector<Event> takeEvents() { return m_stock.takeEvents(); }

private:
    Stock m_stock;
};

} // namespace allot

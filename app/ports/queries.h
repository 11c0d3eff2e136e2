#pragma once

#include "app/ports/listing.h"
#include "domain/code.h"
#include "domain/date.h"
#include "domain/product_state.h"
#include "domain/timestamp.h"
#include "domain/warehouse/warehouse_settings.h"

#include <map>
#include <memory>
#include <string_view>
#include <vector>

namespace allot {

// Each is defined in its feature's folder; include the ones that you use.
struct AttentionRow;
struct BatchQuery;
struct BatchRow;
struct CountQuery;
struct CountRow;
struct DelayQuery;
struct DelayRow;
struct DispatchItemQuery;
struct DispatchItemRow;
struct DispatchQuery;
struct DispatchRow;
struct FeaturesInUse;
struct FileNews;
struct Finding;
struct HistoryQuery;
struct HistoryRow;
struct KnownCustomer;
struct LineQuery;
struct LineRow;
struct Match;
struct MoveQuery;
struct MoveRow;
struct MovementQuery;
struct MovementRow;
struct OrderPick;
struct OrderQuery;
struct OrderSummaryRow;
struct ProductQuery;
struct ProductRow;
struct PurchaseQuery;
struct PurchaseRow;
struct ShipmentQuery;
struct DueShipmentRow;
struct ShortageQuery;
struct ShortageRow;
struct StockQuery;
struct StockRow;
struct StocktakeQuery;
struct StocktakeRow;
struct TodoQuery;
struct TodoRow;

template <class Row>
using ListingPtr = std::unique_ptr<Listing<Row>>;

/// What the screens and exports read. It adds up and compares what the domain stored, and decides
/// nothing. Every function may throw StorageError.
///
///     queries.list(OrderQuery{.search = "birch"}, today)->rows({.offset = 0, .limit = 100})
class Queries {
public:
    virtual ~Queries() = default;

    [[nodiscard]] virtual ListingPtr<BatchRow> list(const BatchQuery &query, Date today) = 0;
    [[nodiscard]] virtual ListingPtr<DelayRow> list(const DelayQuery &query, Date today) = 0;
    [[nodiscard]] virtual ListingPtr<HistoryRow> list(const HistoryQuery &query, Date today) = 0;
    [[nodiscard]] virtual ListingPtr<LineRow> list(const LineQuery &query, Date today) = 0;
    [[nodiscard]] virtual ListingPtr<MoveRow> list(const MoveQuery &query, Date today) = 0;
    [[nodiscard]] virtual ListingPtr<OrderSummaryRow> list(const OrderQuery &query, Date today) = 0;
    [[nodiscard]] virtual ListingPtr<ProductRow> list(const ProductQuery &query, Date today) = 0;
    [[nodiscard]] virtual ListingPtr<DueShipmentRow> list(const ShipmentQuery &query,
                                                          Date today) = 0;
    [[nodiscard]] virtual ListingPtr<ShortageRow> list(const ShortageQuery &query, Date today) = 0;
    [[nodiscard]] virtual ListingPtr<TodoRow> list(const TodoQuery &query, Date today) = 0;
    /// The ids alone.
    [[nodiscard]] virtual std::vector<OrderId> orderIds(const OrderQuery &query, Date today) = 0;
    /// Of those of the orders that are on a pick list.
    [[nodiscard]] virtual std::map<OrderId, OrderPick>
    picksOf(const std::vector<OrderId> &orders) = 0;
    /// The open orders on the same pick list as this one; none if it is on no list.
    [[nodiscard]] virtual std::vector<OrderId> pickedWith(const OrderId &order) = 0;
    /// What needs attention, line by line and from one snapshot, until `visit` returns false.
    virtual void forEachConcern(Date today, const std::function<bool(AttentionRow &&)> &visit) = 0;

    [[nodiscard]] virtual ListingPtr<DispatchRow> list(const DispatchQuery &query, Date today) = 0;
    [[nodiscard]] virtual ListingPtr<DispatchItemRow> list(const DispatchItemQuery &query,
                                                           Date today) = 0;
    [[nodiscard]] virtual ListingPtr<MovementRow> list(const MovementQuery &query, Date today) = 0;
    [[nodiscard]] virtual ListingPtr<StockRow> list(const StockQuery &query, Date today) = 0;

    [[nodiscard]] virtual ListingPtr<StocktakeRow> list(const StocktakeQuery &query,
                                                        Date today) = 0;
    [[nodiscard]] virtual ListingPtr<CountRow> list(const CountQuery &query, Date today) = 0;
    [[nodiscard]] virtual ListingPtr<PurchaseRow> list(const PurchaseQuery &query, Date today) = 0;
    /// Those that hold stock and contain the text, in the order of a walk.
    [[nodiscard]] virtual std::vector<std::string> completeLocation(std::string_view typed,
                                                                    int limit) = 0;
    [[nodiscard]] virtual FeaturesInUse featuresInUse() = 0;
    /// What files have said in vain, unless it is settled or the warehouse has caught up with it.
    [[nodiscard]] virtual std::vector<FileNews> openNews() = 0;

    [[nodiscard]] virtual WarehouseSettings settings() = 0;
    /// When the ledger began with opening balances, if the warehouse is older than its ledger.
    [[nodiscard]] virtual std::optional<Timestamp> ledgerOpening() = 0;

    /// Customers whose names contain the text, the most recent first.
    [[nodiscard]] virtual std::vector<KnownCustomer> completeCustomer(std::string_view typed,
                                                                      int limit) = 0;
    /// The newest order that was entered as a whole by hand, under its present id.
    [[nodiscard]] virtual std::optional<OrderId> lastTypedOrder() = 0;
    /// The last, in natural order, of the ids that are `series` and then a digit.
    [[nodiscard]] virtual std::optional<OrderId> highestOrderIn(std::string_view series) = 0;

    /// Whether there is no product yet.
    [[nodiscard]] virtual bool isEmpty() = 0;
    /// Of the products that have or had these codes, under each code that they have had.
    [[nodiscard]] virtual std::map<Sku, ProductSettings>
    settingsOf(const std::vector<Sku> &skus) = 0;
    /// Products whose SKU begins with the text, then those whose SKU or name contains it.
    [[nodiscard]] virtual std::vector<ProductRow> completeSku(std::string_view typed, Date today,
                                                              int limit) = 0;
    /// All that has exactly this code: an order, shipments that are due, a product by its SKU or
    /// a barcode or a former SKU, then batches, then a location that holds stock.
    [[nodiscard]] virtual std::vector<Match> lookUp(std::string_view code) = 0;
    /// Up to `limit` of each kind whose code begins with the text, and products that contain it.
    [[nodiscard]] virtual std::vector<Match> suggest(std::string_view typed, int limit) = 0;
    /// Products whose free stock adds up to a backorder, the most to gain first. Only a preview of
    /// Rebalance can tell whether it would help them.
    [[nodiscard]] virtual std::vector<Sku> rebalanceCandidates(Date today, int limit) = 0;

    /// Recomputes every invariant and stored total from the rows of one snapshot.
    [[nodiscard]] virtual std::vector<Finding> check() = 0;
};

} // namespace allot

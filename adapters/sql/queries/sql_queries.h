#pragma once

#include "app/ports/queries.h"

namespace allot::sql {

class Connection;

/// The read side, in SQL that both engines run. Each subject has a source file of its own.
///
/// States (see stored_words.h) and flags stand in the text of a statement: a planner uses a partial
/// index only for a condition that it can read, which a parameter is not.
class SqlQueries final : public Queries {
public:
    explicit SqlQueries(Connection &connection) : m_connection(connection) {}

    ListingPtr<BatchRow> list(const BatchQuery &query, Date today) override;
    ListingPtr<DelayRow> list(const DelayQuery &query, Date today) override;
    ListingPtr<HistoryRow> list(const HistoryQuery &query, Date today) override;
    ListingPtr<LineRow> list(const LineQuery &query, Date today) override;
    ListingPtr<MoveRow> list(const MoveQuery &query, Date today) override;
    ListingPtr<OrderSummaryRow> list(const OrderQuery &query, Date today) override;
    ListingPtr<ProductRow> list(const ProductQuery &query, Date today) override;
    ListingPtr<DueShipmentRow> list(const ShipmentQuery &query, Date today) override;
    ListingPtr<ShortageRow> list(const ShortageQuery &query, Date today) override;
    ListingPtr<TodoRow> list(const TodoQuery &query, Date today) override;
    std::vector<OrderId> orderIds(const OrderQuery &query, Date today) override;
    std::map<OrderId, OrderPick> picksOf(const std::vector<OrderId> &orders) override;
    std::vector<OrderId> pickedWith(const OrderId &order) override;
    void forEachConcern(Date today, const std::function<bool(AttentionRow &&)> &visit) override;

    ListingPtr<DispatchRow> list(const DispatchQuery &query, Date today) override;
    ListingPtr<DispatchItemRow> list(const DispatchItemQuery &query, Date today) override;
    ListingPtr<MovementRow> list(const MovementQuery &query, Date today) override;
    ListingPtr<StockRow> list(const StockQuery &query, Date today) override;

    ListingPtr<StocktakeRow> list(const StocktakeQuery &query, Date today) override;
    ListingPtr<CountRow> list(const CountQuery &query, Date today) override;
    ListingPtr<PurchaseRow> list(const PurchaseQuery &query, Date today) override;
    std::vector<std::string> completeLocation(std::string_view typed, int limit) override;
    FeaturesInUse featuresInUse() override;
    std::vector<FileNews> openNews() override;
    WarehouseSettings settings() override;
    std::optional<Timestamp> ledgerOpening() override;
    std::vector<KnownCustomer> completeCustomer(std::string_view typed, int limit) override;
    std::optional<OrderId> lastTypedOrder() override;
    std::optional<OrderId> highestOrderIn(std::string_view series) override;
    bool isEmpty() override;
    std::map<Sku, ProductSettings> settingsOf(const std::vector<Sku> &skus) override;
    std::vector<ProductRow> completeSku(std::string_view typed, Date today, int limit) override;
    std::vector<Match> lookUp(std::string_view code) override;
    std::vector<Match> suggest(std::string_view typed, int limit) override;
    std::vector<Sku> rebalanceCandidates(Date today, int limit) override;

    std::vector<Finding> check() override;

private:
    Connection &m_connection;
};

} // namespace allot::sql

#pragma once

#include "app/ports/store.h"

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace allot::test {

/// The store, in memory. It passes the same contract as the SQL one.
class FakeStore final : public Store {
public:
    struct StoredProduct {
        ProductState state; ///< With its finished batches and lines.
        EntryId stemsFrom;
    };
    struct StoredPick {
        OrderPick pick;
        std::optional<EntryId> openedBy;
    };
    struct StoredEntry {
        HistoryEntry entry;
        CommandId command;
        std::vector<Replaced> replaced;
        std::vector<Move> moves;
        std::vector<std::pair<Sku, StockChange>> stockChanges;
        std::vector<std::pair<Sku, StockMovement>> movements;
        std::map<Sku, std::pair<LineNumber, LineNumber>> createdLines; ///< The first, and the end.
        std::vector<Dispatch> dispatches;
        std::vector<Return> returns;
        std::vector<DispatchNumber> reversals;
        std::vector<StoredPick> closedPicks;
        std::vector<ReplacedOrder> replacedOrders;
        std::optional<StoredSettings> replacedSettings;
        std::map<Sku, Version> versions; ///< Of the products, afterwards.
        std::optional<LotDecision> lot;
        StocktakeId stocktake{}; ///< That its counts are for.
        std::vector<StockCount> counts;
    };

    struct Data {
        std::map<Sku, StoredProduct> products;
        std::vector<StoredEntry> history;
        std::map<OrderId, StoredOrder> orders;
        std::map<OrderSerial, StoredPick> picks;
        std::map<StocktakeId, Stocktake> stocktakes;
        StoredSettings settings;
        std::map<std::string, FileNews> news;
        // Like a database's sequences, these do not go back when a transaction is rolled back.
        std::int64_t lastOrderSerial = 0;
        std::int64_t lastDispatchNumber = 0;

        [[nodiscard]] bool isUndone(EntryId entry) const;
        /// Files all that a database keeps by a product's id under its new code.
        void rename(const Sku &from, const Sku &to);
    };

    explicit FakeStore(std::string user = "clerk") : m_user(std::move(user)) {}

    /// The same warehouse, as another user has it.
    [[nodiscard]] FakeStore forUser(std::string user) const;
    /// What is committed.
    [[nodiscard]] const Data &data() const { return *m_data; }

    /// Void ones too, by number.
    [[nodiscard]] std::vector<StoredDispatch> dispatches() const;

    /// Called with "begin", "append", "commit" or, once a commit has taken effect, "committed";
    /// with "load" and "save" for products; and with "save orders". It may throw, or act as another
    /// desk.
    std::function<void(std::string_view step)> onStep;

    std::unique_ptr<Transaction> begin(Access access) override;

private:
    class FakeTransaction;

    std::string m_user;
    std::shared_ptr<Data> m_data = std::make_shared<Data>();
};

} // namespace allot::test

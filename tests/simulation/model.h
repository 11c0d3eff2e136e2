#pragma once

#include "app/commands.h"
#include "door.h"
#include "records.h"
#include "rules.h"
#include "stocktakes.h"

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace allot::simulation {

/// Who sends a command, and what the product chose where the rules leave it free.
struct Turn {
    int user = 0;
    std::map<OrderId, std::int64_t> dispatchNumbers;
    std::size_t entry = 0; ///< The model's own, if the command makes one.
};

/// Where the rules leave open which locations a batch's units leave or join, takes the product's
/// choice. Nothing else may have moved.
void takeChoiceOfLocations(Pile &pile, const Pile &observed, bool mayRiseAnywhere);
/// A further batch that comes out of `parent`. The references to other piles become invalid.
Pile &enterOffshoot(const Rules &rules, const Pile &parent, Origin::Kind kind, const Pile &like);
/// Returns the products that it changed.
std::set<std::string> followLots(Warehouse &warehouse, const LotHolds &lots, Date today);

/// One command being applied to a copy of the warehouse. Each throws Refused or succeeds.
class Draft {
public:
    Draft(Warehouse warehouse, LotHolds lots, Door door, const Records &records, Turn turn,
          Date today)
        : m_warehouse(std::move(warehouse)), m_heldLots(std::move(lots)), m_door(std::move(door)),
          m_records(records), m_turn(std::move(turn)), m_today(today) {}

    [[nodiscard]] const Door &door() const { return m_door; }
    [[nodiscard]] const LotHolds &heldLots() const { return m_heldLots; }

    /// Tries every product's backorders, and hands the result over. What the passing of time has
    /// left to do in `before` may wait, as in `observed`, for a command that adds stock or lines.
    [[nodiscard]] Warehouse finish(const Warehouse &before, const Warehouse &observed);

    // model_stock.cpp
    void apply(const AddBatch &command);
    void apply(const ChangeBatch &command);
    void apply(const CancelBatch &command);
    void apply(const MoveShipment &command);
    void apply(const ReceiveShipment &command);
    void apply(const ReceiveBatches &command);
    void apply(const OrderStock &command);
    void apply(const AddProduct &command);
    void apply(const ChangeProducts &command);
    void apply(const RenameProduct &command);
    void apply(const RetireProduct &command);

    // model_shelves.cpp. The proposal says which locations and batches the product chose.
    void apply(const CountBatch &command);
    void apply(const RelocateBatch &command);
    void apply(const HoldBatch &command, const Warehouse &proposal);
    void apply(const ReleaseBatch &command);
    void apply(const HoldLot &command);
    void apply(const ReleaseLot &command);
    void apply(const PostStocktake & /*command*/, const Warehouse &proposal) {
        takeCounts(proposal);
    }
    void takeCounts(const Warehouse &proposal);

    // model_orders.cpp
    void apply(const Allocate &command);
    void apply(const EnterOrder &command);
    void apply(const ChangeOrder &command);
    void apply(const RenameOrder &command);
    void apply(const CancelOrder &command);
    void apply(const AmendLine &command);
    void apply(const Reallocate &command);
    void apply(const CancelLine &command);
    void apply(const PlaceLine &command);
    void apply(const TakePlace &command);
    // model_door.cpp
    void apply(const StartPicking &command);
    void apply(const RecordPick &command);
    void apply(const PutDown &command);
    void apply(const PutBack &command);
    void apply(const DispatchOrder &command);
    void apply(const DispatchOrders &command);
    void apply(const ReturnGoods &command);
    void apply(const ReverseDispatch &command);

    // model_imports.cpp
    void apply(const ImportShipments &command);
    void apply(const ImportOrders &command);
    void apply(const ImportStock &command, const Warehouse &proposal);
    void apply(const ImportProducts &command);

    /// The rules leave many packings open, so this takes the product's, if it keeps the guarantees.
    void apply(const Rebalance &command, const Warehouse &proposal);
    /// Likewise (model_plan.cpp).
    void apply(const FollowPlan &command, const Warehouse &proposal);

private:
    struct OrderLineOf {
        Rules rules;
        Demand &demand;
    };

    [[nodiscard]] Rules rulesFor(const Sku &sku);
    [[nodiscard]] Rules rulesCreating(const Sku &sku, const std::string &name);
    [[nodiscard]] std::vector<OrderLineOf> linesOf(const OrderId &order);
    /// A line of the order with no quantity yet: its first spelling and its present terms.
    [[nodiscard]] Demand blankLine(const OrderId &order);
    [[nodiscard]] std::vector<std::pair<Rules, BatchRef>> due(const BatchRef &shipment,
                                                              const Day &day);
    void changeTerms(const OrderId &order, const TermsChange &change);

    /// By the SKU in lower case: these units, or else all that is ready.
    using Sending = std::map<std::string, std::optional<Shares>>;

    /// Null if it is on no list. An unknown order is refused.
    [[nodiscard]] Tote *toteOf(const OrderId &order);
    /// Takes away the ticks beyond what the lines hold, and returns whether there were any.
    bool dropStale(Tote &tote, const OrderId &order, const std::optional<Sku> &only = {});
    [[nodiscard]] Shares pickedFrom(const std::string &sku, const std::string &reference) const;
    [[nodiscard]] std::vector<OrderId> readyOrders();
    [[nodiscard]] Sending decide(const DispatchOrder &command);
    void send(const DispatchOrder &command, const Sending &sending);

    Warehouse m_warehouse;
    LotHolds m_heldLots;
    Door m_door;
    const Records &m_records;
    Turn m_turn;
    bool m_hasMarked = false; ///< A line that is marked as being picked is not served anew at once.
    bool m_hasReversed = false; ///< Goods go back to the locations that they left.
    Date m_today;
};

/// The warehouse with its history.
class Model {
public:
    [[nodiscard]] const Warehouse &warehouse() const { return m_warehouse; }
    [[nodiscard]] std::multiset<std::string> recordFacts() const {
        std::multiset<std::string> facts = m_records.facts(m_warehouse);
        m_door.addFacts(facts, m_records.orderIds());
        return facts;
    }
    [[nodiscard]] const Door &door() const { return m_door; }
    void requireTraceable() const { m_door.requireTraceable(m_warehouse, m_records.orderIds()); }
    [[nodiscard]] std::size_t historyLength() const { return m_history.size(); }

    /// Returns whether anything changed. If it throws Refused, nothing has. `product` is what the
    /// product made of the command, and is looked at only where the rules leave a choice.
    bool apply(const Command &command, Turn turn, Date today, const Warehouse &product);

private:
    struct Entry {
        int user;
        bool physical;
        bool undoable;
        Warehouse before; ///< Of the products that it changed; version 0 for one that it created.
        Records::Change records;
        std::optional<std::pair<std::string, std::string>> lot; ///< With its reason, if it is held.
        bool isUndo = false;
    };

    void undo(const Undo &command, int user, Date today);
    [[nodiscard]] LotHolds heldLots() const;

    Warehouse m_warehouse;
    Records m_records;
    Door m_door;
    Stocktakes m_stocktakes;
    std::vector<Entry> m_history;
};

} // namespace allot::simulation

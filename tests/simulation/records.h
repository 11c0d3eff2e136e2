#pragma once

#include "app/commands.h"
#include "domain/warehouse/order_pick.h"
#include "warehouse.h"

#include <map>
#include <set>
#include <string>

namespace allot::simulation {

/// The model of all that lies outside the products, but for the Door: orders and settings. An
/// order's terms are modelled on its lines.
class Records {
public:
    /// What one command did here, for its entry in the history.
    struct Change {
        struct Replaced {
            int order;
            std::string id;
            OrderDetails details;
        };

        std::optional<Replaced> order; ///< An order that existed got another id or other details.
        std::optional<WarehouseSettings> settings; ///< As they were, if they have changed.
    };

    /// Follows a command that has left the products as `after`. Throws Refused.
    Change apply(const Command &command, const Warehouse &after, Date today);
    /// Takes an entry back, given the products as they are afterwards, and what the other entries
    /// that have not been undone did: those before it, and those since. Throws Refused.
    void undo(const Change &change, const Warehouse &restored, const std::vector<Change> &earlier,
              const std::vector<Change> &later);

    /// Refuses an unknown order.
    [[nodiscard]] int numberOf(const std::string &id) const;
    [[nodiscard]] std::map<int, std::string> orderIds() const;
    [[nodiscard]] DispatchHeading headingOf(const DispatchOrder &command,
                                            const Warehouse &warehouse, Date today) const;

    /// As lines of text, with what the ledger must add up to. The functions below spell them.
    [[nodiscard]] std::multiset<std::string> facts(const Warehouse &warehouse) const;

private:
    struct Order {
        std::string id;
        OrderDetails details;
        Date entered;
    };

    [[nodiscard]] std::map<int, Order>::iterator find(const std::string &id);
    void changeDetails(const OrderId &id, const TermsChange &terms);

    std::map<int, Order> m_orders;
    int m_lastOrder = 0;
    WarehouseSettings m_settings;
};

[[nodiscard]] std::string orderFact(const std::string &id, const OrderTerms &terms,
                                    const OrderDetails &details, Date entered);
[[nodiscard]] std::string dispatchFact(const DispatchHeading &heading, const DispatchItem &item);
void addPickFacts(std::multiset<std::string> &facts, const OrderId &order, const OrderPick &pick);
[[nodiscard]] std::string settingsFact(const WarehouseSettings &settings);

/// Adds movements up, for each batch and location.
class LedgerSums {
public:
    void add(const Sku &sku, const StockMovement &movement);
    void add(const std::string &sku, const std::string &reference, const std::string &location,
             Units units);
    void addTo(std::multiset<std::string> &facts) const;

private:
    std::map<std::string, Units> m_sums;
};

/// Throws Disagreement, naming the facts that only one side has.
void requireSameFacts(const std::multiset<std::string> &model,
                      const std::multiset<std::string> &product);

} // namespace allot::simulation

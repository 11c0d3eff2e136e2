#pragma once

#include "step.h"
#include "warehouse.h"

#include <random>

namespace allot::simulation {

/// Every code that a generator uses, apart from further batches such as SH-1/2.
struct Codes {
    Codes();

    std::vector<Sku> skus;
    std::vector<OrderId> orders;
    std::vector<BatchRef> references;
    std::vector<StocktakeName> stocktakes{StocktakeName{"ST-1"}, StocktakeName{"ST-2"}};
};

/// Makes random steps. Most aim at what the warehouse holds, so that they get past the first
/// check; the rest are aimed anywhere, or carry a bad value.
class Generator {
public:
    explicit Generator(std::uint64_t seed) : m_random(seed) {}

    [[nodiscard]] Step next(const Warehouse &warehouse);

private:
    // Each random value is drawn in a braced list or a statement of its own, where the order of
    // evaluation is fixed, so that a seed means the same to every compiler.
    int below(std::size_t limit) { return static_cast<int>(m_random() % limit); }
    bool oneIn(int odds) { return below(static_cast<std::size_t>(odds)) == 0; }
    template <class T>
    std::optional<T> sometimes(int odds, T value) {
        return oneIn(odds) ? std::optional<T>{std::move(value)} : std::nullopt;
    }
    template <class T>
    const T &oneOf(const std::vector<T> &items) {
        return items[static_cast<std::size_t>(below(items.size()))];
    }

    std::string respelled(const std::string &code);
    std::string word(const std::string &stem);
    Sku sku();
    OrderId order();
    BatchRef reference();
    Quantity quantity(int usual);
    Date date();
    Advice advice();
    TermsChange terms();
    ImportOptions options();

    Command batchCommand(const Goods &goods);
    Sku codeOf(const Goods &goods);
    TradeChange trade();
    Receipt someReceipt();
    Command shelfCommand(const Goods &goods);
    Command stocktakeCommand(const Goods &goods);
    Command productCommand(const Goods *goods);
    Command lineCommand(const Goods &goods);
    Command pickCommand(const Goods &goods, const Demand &demand);
    Command doorCommand(const Goods &goods);
    Command settingsCommand();
    Command planningCommand();
    Command receipt(const Warehouse &warehouse, const BatchRef &shipment);
    Command shipmentsFile();
    Command ordersFile();
    Command listFile();
    Command command(const Warehouse &warehouse);

    std::mt19937_64 m_random;
    Codes m_codes;
    int m_steps = 0;
    int m_day = 0;
    int m_user = 0;
    bool m_undoing = false;
    std::string m_lastPicked; ///< An order, to come back to.
    std::vector<ShipmentRow> m_shipmentRows;
    std::vector<OrderRow> m_orderRows;
};

} // namespace allot::simulation

#pragma once

#include "domain/detail/wait.h"
#include "domain/planning/plan.h"
#include "domain/stock.h"

#include <limits>
#include <unordered_map>
#include <vector>

// The stock and the open orders as planning sees them. Days are counted as a Wait. A line that is
// to be complete by a day may use the batches that have arrived by then and are still good then.

namespace allot::planning {

using OrderIndex = std::size_t;
using DemandIndex = std::size_t;
using SupplyIndex = std::size_t;

inline constexpr Wait never = std::numeric_limits<Wait>::max() / 2;

/// A batch that the plan may put lines on.
struct Supply {
    BatchNumber batch;
    Wait arrival;
    Wait lastDay;
    Units room; ///< What it has for the demands, if all of them let go.

    [[nodiscard]] bool serves(Wait day) const { return arrival <= day && day <= lastDay; }
};

struct Holding {
    SupplyIndex supply;
    Units units;

    friend bool operator==(const Holding &, const Holding &) = default;
};

/// By supply, with each at most once.
using Holdings = std::vector<Holding>;

/// The units of a line that the plan may place.
struct Demand {
    OrderIndex order;
    Units units;
    Wait lastDay; ///< The earliest of those of its batches.
    Holdings held;
    std::vector<Part> staying; ///< The line's other parts.

    /// What it lacks to be complete by that day.
    [[nodiscard]] Units missingOn(Wait day, std::span<const Supply> supplies) const;
};

/// How a product's lines may lie on its batches.
enum class Cutting : std::uint8_t { Never, IfCovered, Freely };

struct Market {
    Sku sku;
    Cutting cutting;
    std::vector<Supply> supplies; ///< In the order of preference.
    std::vector<Demand> demands;  ///< In the order of service.
};

/// By when an order is to be complete.
enum class Deadline : std::uint8_t { None, AsPromised, OnTime };

struct OpenOrder {
    struct Line {
        std::size_t market;
        DemandIndex demand;
    };

    OrderId id;
    Priority priority;
    bool hasDate; ///< A needed-by date that has not passed.
    Wait needed;
    Wait promise = noWait;  ///< `never` if it is short.
    Wait earliest = noWait; ///< The promise of its parts that must stay.
    std::vector<Line> lines;

    [[nodiscard]] bool isOnTime() const { return promise <= needed; }
    [[nodiscard]] bool isGuaranteed(Guarantee guarantee) const;
    /// The day on which one of its demands must be served to meet a deadline other than None.
    [[nodiscard]] Wait dayFor(const Demand &demand, Deadline deadline) const;
};

struct OrderBook {
    std::vector<Market> markets; ///< One for each product.
    std::vector<OpenOrder> orders;
    std::unordered_map<OrderId, OrderIndex> orderIndex;

    void add(const Stock &stock);
    [[nodiscard]] OrderCount onTime() const;
};

} // namespace allot::planning

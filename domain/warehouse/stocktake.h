#pragma once

#include "domain/product.h"

#include <functional>

namespace allot {

using StocktakeName = Code<struct StocktakeNameTag>;
enum class StocktakeId : std::int64_t {};

/// What a stocktake is to count. Each part that is given narrows it.
struct StocktakeScope {
    std::string prefix; ///< Of the locations.
    std::string first;  ///< The first location, in the order of a walk.
    std::string last;   ///< The last, with all that begins like it.
    std::vector<Sku> skus;

    friend bool operator==(const StocktakeScope &, const StocktakeScope &) = default;
};

/// A count of many shelves, by any number of desks. It changes no stock until it is posted.
struct Stocktake {
    /// The values are stored.
    enum class State : std::uint8_t { Open = 0, Posted = 1, Cancelled = 2 };

    StocktakeName name;
    StocktakeScope scope = {};
    bool isBlind = false; ///< Those who count are not shown what the books say.
    State state = State::Open;
    StocktakeId id{};  ///< 0 until it is saved. A name can be used again.
    Version version{}; ///< Every count raises it.

    friend bool operator==(const Stocktake &, const Stocktake &) = default;
};

/// What was found of one lot in one location, and what should have been there at that moment.
struct StockCount {
    Sku sku;
    std::string location;
    std::string lot;
    Quantity counted;
    Quantity expected;             ///< Without what had been picked there, and had yet to leave.
    Version asOf{};                ///< Of the product.
    std::vector<BatchRef> batches; ///< Those that lay there.

    friend bool operator==(const StockCount &, const StockCount &) = default;
};

/// A movement since a stocktake began, which has not been undone.
struct LaterMovement {
    Version version{}; ///< Of the product, afterwards.
    StockMovement movement;
};

/// Sets a count against the stock as it stands. Without a lot, it is of all that lies there, and is
/// refused if that leaves in doubt which lot is out. `picked` is what pickers have taken.
[[nodiscard]] Decision<std::vector<StockCount>> takeCount(const Stock &stock, const Balance &found,
                                                          const std::optional<std::string> &lot,
                                                          const Routes &picked);

/// What posting a stocktake means for one product.
struct Settlement {
    std::vector<StockDifference> counted;
    /// Takes away what has lain in its location since the start, and was not counted.
    std::vector<StockDifference> uncounted;
};

/// Each difference is carried over to today's stock, whatever has come, gone or moved since the
/// count. One that a later count has put right is not booked twice.
[[nodiscard]] Settlement settlementOf(const Stock &stock, std::span<const StockCount> counts,
                                      std::span<const LaterMovement> movements,
                                      const Routes &picked,
                                      const std::function<bool(std::string_view)> &coversLocation);

} // namespace allot

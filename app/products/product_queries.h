#pragma once

#include "app/ports/listing.h"
#include "domain/product_state.h"

#include <string>

namespace allot {

struct ProductRow {
    using Key = Sku;

    Sku sku;
    std::string name;
    bool splitsLines = false;
    std::optional<Quantity> orderLimit;
    Version version{};
    ProductTotals totals;
    Quantity available; ///< Free for new lines: held and expired stock is not.
    std::optional<AllocationRule> ownRule = {};  ///< None: it follows the warehouse's.
    AllocationRule rule = AllocationRule::Whole; ///< The one in force.
    int shelfLifeDays = 0;
    Measures measures = {};
    BuyingTerms buying = {};
    bool isRetired = false;

    [[nodiscard]] Key key() const { return sku; }
};

/// What of its features a warehouse makes use of, so that a window can leave the rest out.
struct FeaturesInUse {
    bool names = false;
    bool lots = false;
    bool expiries = false;
    bool locations = false;
    bool measures = false; ///< Units or packs.
    bool suppliers = false;
    bool reorderPoints = false;

    friend bool operator==(const FeaturesInUse &, const FeaturesInUse &) = default;
};

/// Searches the SKU, former SKUs, name, supplier and barcodes.
struct ProductQuery {
    using Row = ProductRow;
    /// Current and SoldOut leave out what is retired, unless stock has come back.
    enum class Filter : std::uint8_t { All, Available, SoldOut, Backordered, Current, Retired };
    enum class Sort : std::uint8_t {
        Sku,
        Name,
        InWarehouse,
        InTransit,
        Allocated,
        Available,
        Backordered,
    };

    std::string search;
    Filter filter = Filter::All;
    Sort sort = Sort::Sku;
    Direction direction = Direction::Ascending;

    std::optional<std::vector<Sku>> skus;
};

/// A product with backorders, or with more units of lines on expired stock than it has free.
struct ShortageRow {
    using Key = Sku;

    Sku sku;
    std::string name;
    /// One more batch of this size fills every backorder, and replaces the expired stock that lines
    /// are on. Free stock does not lower it where a line needs all its room in one batch.
    Quantity toBuy;
    Quantity backordered;
    Quantity available;
    std::int64_t lines = 0;
    std::optional<Date> neededBy; ///< The earliest among those lines.
    bool urgent = false;          ///< One of them is.
    /// The orders that are short of nothing else, if the query counts them.
    std::int64_t completes = 0;

    [[nodiscard]] Key key() const { return sku; }
};

/// Searches the SKU and name.
struct ShortageQuery {
    using Row = ShortageRow;
    enum class Filter : std::uint8_t { All, Urgent, Dated };
    enum class Sort : std::uint8_t {
        Sku,
        Name,
        ToBuy,
        Backordered,
        Available,
        Lines,
        NeededBy,
        Completes
    };

    std::string search;
    Filter filter = Filter::All;
    Sort sort = Sort::Sku;
    Direction direction = Direction::Ascending;

    bool countsCompleted = false; ///< It takes a look at every short line's order.
};

} // namespace allot

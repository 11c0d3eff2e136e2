#pragma once

#include "app/ports/listing.h"
#include "domain/timestamp.h"
#include "domain/warehouse/stocktake.h"

namespace allot {

struct StocktakeRow {
    using Key = StocktakeId;

    Stocktake stocktake;
    Timestamp startedAt;
    std::string user;
    std::int64_t counted = 0; ///< Lines.
    std::int64_t differences = 0;

    [[nodiscard]] Key key() const { return stocktake.id; }
};

/// Searches the name.
struct StocktakeQuery {
    using Row = StocktakeRow;
    enum class Filter : std::uint8_t { All, Open, Closed };
    enum class Sort : std::uint8_t { Started, Name };

    std::string search;
    Filter filter = Filter::All;
    Sort sort = Sort::Started;
    Direction direction = Direction::Descending;
    std::optional<StocktakeName> name;
};

struct CountKey {
    Sku sku;
    std::string location;
    std::string lot;

    friend bool operator==(const CountKey &, const CountKey &) = default;
};

/// One lot of a product in one location: as it was counted or, if it was not, as it is now.
struct CountRow {
    using Key = CountKey;

    CountKey place;
    std::string productName;
    Measures measures;
    Quantity expected;
    std::optional<Quantity> counted;
    // Of a count:
    std::string user;
    std::optional<Timestamp> at;

    bool isBlind = false; ///< Its stocktake is.

    /// In a blind stocktake, nobody is shown it before the count.
    [[nodiscard]] std::optional<Quantity> shownExpected() const {
        return counted || !isBlind ? std::optional{expected} : std::nullopt;
    }

    [[nodiscard]] Quantity difference() const { return counted.value_or(expected) - expected; }
    [[nodiscard]] Key key() const { return place; }
};

/// The lines of a stocktake. One that is closed has only those that were counted. Searches the
/// location, SKU, name and lot.
struct CountQuery {
    using Row = CountRow;
    enum class Filter : std::uint8_t { All, Uncounted, Differences, Matched };
    enum class Sort : std::uint8_t { Location, Sku, Difference };

    std::string search;
    Filter filter = Filter::All;
    Sort sort = Sort::Location;
    Direction direction = Direction::Ascending;
    StocktakeId stocktake{};
    std::optional<std::string> location;
};

} // namespace allot

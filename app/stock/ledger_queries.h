#pragma once

#include "app/calendar.h"
#include "app/history/entry.h"
#include "app/ports/listing.h"
#include "domain/product_state.h"
#include "domain/warehouse/stock_movement.h"

#include <cstdint>
#include <optional>
#include <string>

namespace allot {

struct MovementKey {
    std::int64_t product = 0; ///< Tells apart products that had the same SKU, one after the other.
    Version version{};
    int position = 0;

    friend bool operator==(const MovementKey &, const MovementKey &) = default;
};

/// A row of a stock card.
struct MovementRow {
    using Key = MovementKey;

    MovementKey place;
    Timestamp at;
    Sku sku;
    StockMovement movement;
    Quantity balance;                  ///< All of the product in the warehouse, afterwards.
    std::optional<HistoryEntry> entry; ///< Who and why. An opening balance has none.

    [[nodiscard]] Key key() const { return place; }
};

/// Searches the reference, the locations, the order or shipment, the user and the reason given.
struct MovementQuery {
    using Row = MovementRow;
    /// Counts takes in corrections.
    enum class Filter : std::uint8_t { All, Receipts, Dispatches, Counts, Moves };
    enum class Sort : std::uint8_t { Time };

    std::string search;
    Filter filter = Filter::All;
    Sort sort = Sort::Time;
    Direction direction = Direction::Ascending;
    std::optional<Sku> sku;
    Period period;
    /// With a SKU: also the products of that SKU whose creation was undone. That is slower.
    bool withRemovedProducts = false;
};

struct StockKey {
    std::int64_t product = 0;
    BatchNumber batch{};
    std::string location;

    friend bool operator==(const StockKey &, const StockKey &) = default;
};

/// The units of one batch in one location.
struct StockRow {
    using Key = StockKey;

    StockKey place;
    Sku sku;
    std::string productName;
    BatchRef reference;
    Quantity quantity;
    std::string lot;
    std::optional<Date> expiry;
    std::optional<std::string> hold;
    Measures measures = {};

    [[nodiscard]] Key key() const { return place; }
};

/// What is in the warehouse, or was. Searches the SKU, name, reference, lot and location.
struct StockQuery {
    using Row = StockRow;
    enum class Filter : std::uint8_t { All, Held, WithoutLocation };
    enum class Sort : std::uint8_t { Sku, Location, Quantity };

    std::string search;
    Filter filter = Filter::All;
    Sort sort = Sort::Sku;
    Direction direction = Direction::Ascending;
    /// As it stood just before this moment. The ledger knows nothing from before its opening: see
    /// Queries::ledgerOpening().
    std::optional<Timestamp> before;
    std::optional<Sku> sku = {};
    std::optional<std::string> location = {}; ///< Only without `before`.
};

} // namespace allot

#pragma once

#include "app/calendar.h"
#include "app/history/entry.h"
#include "app/ports/listing.h"
#include "app/row_keys.h"
#include "domain/changes.h"

#include <string>

namespace allot {

struct HistoryRow {
    using Key = EntryId;

    HistoryEntry entry;
    bool undone = false;
    bool delayed = false; ///< It has rows in a DelayQuery.

    [[nodiscard]] Key key() const { return entry.id; }
};

/// Searches the user, subject and note, the SKU and name of each product that an entry changed, and
/// the whole id of each order that it touched.
struct HistoryQuery {
    using Row = HistoryRow;
    enum class Filter : std::uint8_t { All, Orders, Batches, Warehouse, Imports, Undos };
    enum class Sort : std::uint8_t { Time, User, Action, Subject };

    std::string search;
    Filter filter = Filter::All;
    Sort sort = Sort::Time;
    Direction direction = Direction::Descending;

    std::optional<Sku> sku; ///< Every entry that changed the product, imports included.
    Period period;
};

struct MoveKey {
    EntryId entry;
    LineKey line; ///< Its `part` tells the moves of one line apart.
    bool fromFile = false;

    friend bool operator==(const MoveKey &, const MoveKey &) = default;
};

struct MoveRow {
    using Key = MoveKey;

    HistoryEntry entry;
    Move move;
    int position = 0;
    bool fromFile = false; ///< An import entered the line.

    [[nodiscard]] Key key() const { return {entry.id, {move.order, move.sku, position}, fromFile}; }
};

/// What an entry moved or entered, or what happened to a line. An import's own lines are listed
/// until it is undone. Searches the order id and SKU.
struct MoveQuery {
    using Row = MoveRow;
    enum class Filter : std::uint8_t { All, Entered, Moved, Backordered };
    /// Time: by entry, then by product.
    enum class Sort : std::uint8_t { Time, Order, Sku, Quantity, From, To };

    std::string search;
    Filter filter = Filter::All;
    Sort sort = Sort::Time;
    Direction direction = Direction::Ascending;

    std::optional<EntryId> entry;
    std::optional<OrderId> order;
    std::optional<Sku> sku;
};

struct DelayKey {
    EntryId entry;
    LineKey line;

    friend bool operator==(const DelayKey &, const DelayKey &) = default;
};

/// A line that an entry promised later or left short, as it stood then.
struct DelayRow {
    using Key = DelayKey;

    EntryId entry;
    OrderId order;
    Sku sku;
    Quantity quantity;
    std::string customer;
    std::optional<Date> neededBy;
    Promise before;
    Promise after;

    [[nodiscard]] Key key() const { return {entry, {order, sku}}; }
};

/// Who must be told of a change. Searches the order id, customer and SKU.
struct DelayQuery {
    using Row = DelayRow;
    enum class Filter : std::uint8_t { All, Later, Short };
    /// Time: by entry, then by product.
    enum class Sort : std::uint8_t { Time, Order, Customer, Sku, Quantity, Before, After };

    std::string search;
    Filter filter = Filter::All;
    Sort sort = Sort::Time;
    Direction direction = Direction::Ascending;

    std::optional<EntryId> entry;
};

} // namespace allot

#pragma once

#include "domain/stock.h"
#include "domain/warehouse/warehouse_events.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace allot {

/// Units of a line that went from one batch, or none, to another, or none.
struct Move {
    /// The values are stored.
    enum class Kind : std::uint8_t {
        Entered = 0, ///< A new line, placed or backordered.
        Moved = 1,
        Cancelled = 2,
        Dispatched = 3,
        Removed = 4, ///< Entering it was undone.
    };

    Kind kind;
    Sku sku;
    OrderId order;
    Quantity quantity;
    std::optional<BatchRef> from;
    std::optional<BatchRef> to;

    friend bool operator==(const Move &, const Move &) = default;
};

/// An open line that is new or has another promise than before, whether or not it moved.
struct PromiseChange {
    Sku sku;
    OrderId order;
    OrderTerms terms;
    Quantity quantity;
    std::optional<Promise> before; ///< None for a new line.
    Promise after;

    /// Whether the customer now waits longer, or goes short.
    [[nodiscard]] bool isDelay() const { return before && after > *before; }

    friend bool operator==(const PromiseChange &, const PromiseChange &) = default;
};

/// How a line stood before a change to it.
struct LineBefore {
    Sku sku;
    OrderId order;
    std::string customer;
    Promise promise;
    bool wasBeingPicked = false;
};

/// By how much a batch's quantity and its dispatched units rose. These add up to the batch.
struct StockChange {
    BatchRef reference;
    BatchNumber batch;
    Quantity quantity;
    Quantity dispatched;
};

/// A file can enter a million lines; they are counted, not listed.
enum class NewLines : std::uint8_t { Listed, LeftOut };

// What has changed, net, since a product was loaded.
[[nodiscard]] bool hasChanged(const Stock &stock);
[[nodiscard]] std::vector<Move> movesOf(const Stock &stock, NewLines newLines = NewLines::Listed);
[[nodiscard]] std::vector<PromiseChange> promiseChangesOf(const Stock &stock,
                                                          NewLines newLines = NewLines::Listed);
/// The lines that were open and have changed.
[[nodiscard]] std::vector<LineBefore> linesBeforeOf(const Stock &stock);
[[nodiscard]] std::vector<StockChange> stockChangesOf(const Stock &stock);
/// Set if the product was not below its reorder point, and now is.
[[nodiscard]] std::optional<BelowReorderPoint> fallBelowReorderPoint(const Stock &stock);

/// What Product::revertTo() needs to take the changes back.
[[nodiscard]] ProductState replacedStateOf(const Stock &stock);

/// Whether the two differ in more than their allocated totals, which follow from the lines.
[[nodiscard]] bool differsBeyondAllocation(const Batch &before, const Batch &after);

} // namespace allot

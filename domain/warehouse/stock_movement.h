#pragma once

#include "domain/batch.h"

#include <cstdint>
#include <optional>
#include <string>

namespace allot {

/// Where stock comes from or goes to: a location in the warehouse, or the outside.
struct StockPlace {
    /// The values are stored.
    enum class Kind : std::uint8_t {
        Location = 0,
        Supplier = 1,
        Customer = 2,
        Loss = 3, ///< Stock that goes missing goes here, and stock that turns up comes from here.
        Opening = 4,    ///< The time before the ledger.
        OtherBatch = 5, ///< Units that are set aside leave one batch, and enter another.
    };

    Kind kind = Kind::Location;
    std::string location; ///< Empty for the outside, and for stock that was given no location.

    [[nodiscard]] bool isInside() const { return kind == Kind::Location; }

    friend bool operator==(const StockPlace &, const StockPlace &) = default;
};

/// The values are stored.
enum class MovementReason : std::uint8_t {
    Opening = 0, ///< What was there when the ledger began.
    Receipt = 1,
    Move = 2,
    Dispatch = 3,
    Count = 4,
    Correction = 5, ///< A batch on the shelf was given another quantity, by hand or by a file.
    Return = 6,
};

/// One row of the ledger: units of a batch that really went from one place to another. A movement
/// is never changed. To take one back, its reverse is added, with the same reason.
struct StockMovement {
    BatchNumber batch{};
    BatchRef reference;
    StockPlace from;
    StockPlace to;
    Quantity quantity; ///< 0 for a count that agreed, or a delivery of which nothing came.
    MovementReason reason = MovementReason::Receipt;
    std::string document; ///< The shipment, order or stocktake behind it.
    /// What was advised, beside a receipt; what the books said, beside a count or a correction.
    std::optional<Quantity> expected;

    /// By how much it raises the stock in the warehouse.
    [[nodiscard]] Quantity change() const {
        return (to.isInside() ? quantity : Quantity{}) - (from.isInside() ? quantity : Quantity{});
    }

    friend bool operator==(const StockMovement &, const StockMovement &) = default;
};

} // namespace allot

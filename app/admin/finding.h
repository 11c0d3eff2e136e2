#pragma once

#include <cstdint>
#include <string>

namespace allot {

/// Something in the database that no command could have left there. Its codes are plain text,
/// since a damaged one may be no code at all.
struct Finding {
    enum class Kind : std::uint8_t {
        // A batch. `stored` is what it says, and `actual` what the rows behind it add up to.
        Oversold, ///< Its quantity, and the units on it or dispatched from it.
        BatchAllocated,
        BatchDispatched,
        BatchFinished,
        HeldWithLines,
        DispatchedInTransit,
        HistoryQuantity,
        HistoryDispatched,
        BatchNumbering, ///< Its number, and the highest that its product has given out.
        // A line.
        MissingBatch,
        LineState, ///< A part's state, batch and quantity do not go together.
        LineParts, ///< Its parts do not make up one line.
        LineFinished,
        LineNumbering,
        PickedInTransit,
        BackorderFits,
        // A product.
        MissingProduct,
        ProductInWarehouse,
        ProductInTransit,
        ProductAllocated,
        ProductBackordered,
        ProductBackorders,
        ProductVersion,
        // An order.
        MissingOrder,
        OrderWithoutLines,
        OrderTermsDiffer,
        OrderHistory, ///< The history lacks what its last change replaced.

        // The ledger and the dispatches, for a batch: `stored` is what the batch says.
        LedgerSum,
        DispatchSum,
        LocationSum,
        BatchLocations, ///< It names other locations than those by which it is found.
        /// A product's running balance, and what its movements add up to by then.
        LedgerBalance,
        /// The subject is its number. It disagrees with its entry, its order or its items.
        BrokenDispatch,

        /// The subject is a dispatch's number. `stored` units came back, of `actual` that left.
        ReturnedTooMany,
        SettingsHistory,

        // Any of them: the key by which it is found is not that of its spelling.
        WrongKey,
    };

    Kind kind;
    std::string sku;
    std::string subject; ///< The batch's reference or the line's order.
    std::int64_t stored = 0;
    std::int64_t actual = 0;

    friend bool operator==(const Finding &, const Finding &) = default;
};

} // namespace allot

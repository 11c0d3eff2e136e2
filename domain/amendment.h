#pragma once

#include "domain/order_line.h"
#include "domain/refusal.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace allot {

/// The user's answer to an AmbiguousBatch.
struct BatchChoice {
    std::optional<BatchRef> batch; ///< None: the row is a further batch.
};

/// What a shipments file says of one batch, after repeated rows were added up.
struct AdvisedBatch {
    Advice advice;
    bool travelsWithReference = true; ///< As a further batch, it joins REF's shipment.
    std::optional<BatchChoice> choice;
    Balances locations = {}; ///< Those of its rows, if they name several.
};

/// Which optional columns a shipments file has. One that it lacks changes nothing.
struct AdvisedFields {
    bool expiry = true;
    bool lot = true;
    bool location = true;
};

/// What an orders file says of one line, after repeated rows were added up.
struct OrderedLine {
    const Order *order; ///< With the terms that it is to have. It outlives the call.
    Quantity quantity;
};

/// Work that a file may neither do nor undo. Edited: it repeats what was since changed by hand.
enum class KeptBecause : std::uint8_t {
    InTransit,
    Received,
    Counted,
    Dispatched,
    Cancelled,
    Edited
};

/// What a file's row did.
struct Amendment {
    enum class Effect : std::uint8_t { New, Changed, Unchanged };

    Effect effect = Effect::Unchanged;
    std::optional<KeptBecause> kept;  ///< Some or all of the row's news was not applied.
    std::optional<BatchNumber> batch; ///< The batch that a shipments row turned out to be.
};

} // namespace allot

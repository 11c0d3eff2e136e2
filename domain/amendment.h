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

/// What a file says has become of a line or batch. By default, all of its quantity is to come.
struct Fulfilment {
    enum class End : std::uint8_t { Done, Cancelled };

    Quantity done;               ///< So much of the quantity has been shipped or received.
    bool isRemainder = false;    ///< The quantity is no total, but only what is left.
    std::optional<End> end = {}; ///< Set if nothing is left.
};

/// What a shipments file says of one batch, after repeated rows were added up.
struct AdvisedBatch {
    Advice advice;
    bool travelsWithReference = true; ///< As a further batch, it joins REF's shipment.
    std::optional<BatchChoice> choice;
    Balances locations = {}; ///< Those of its rows, if they name several.
    Fulfilment fulfilment = {};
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
    Fulfilment fulfilment = {};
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

/// Why something new in a file could not be applied, and is for a person to settle. The values are
/// stored.
enum class Unapplied : std::uint8_t {
    NotDispatched = 0, ///< It calls shipped what is still owed here.
    NotReceived = 1,   ///< It calls received what is still in transit here.
    HasLeft = 2,       ///< It takes back, or changes, what has been dispatched.
    HasArrived = 3,    ///< It differs from what was received or counted.
    WasCancelled = 4,  ///< It changes what was cancelled here.
    LeftOut = 5,       ///< It no longer has a line or batch that is still open here.
};

/// What a file's row did.
struct Amendment {
    enum class Effect : std::uint8_t { New, Changed, Unchanged };

    Effect effect = Effect::Unchanged;
    std::optional<KeptBecause> kept;  ///< Some or all of the row's news was not applied.
    std::optional<BatchNumber> batch; ///< The batch that a shipments row turned out to be.
    std::optional<BatchNumber> rest =
        {}; ///< What is still to come of that one, if the row covers it.
    std::optional<Unapplied> unapplied = {};
};

} // namespace allot

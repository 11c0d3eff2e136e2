#pragma once

#include "domain/code.h"
#include "domain/date.h"
#include "domain/one_of.h"
#include "domain/quantity.h"

#include <tl/expected.hpp>

#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

namespace allot {

struct UnknownSku {
    Sku sku;
    bool isRetired = false; ///< It is known, but no longer sold.
};

struct QuantityOutOfRange {
    Quantity quantity;
    Quantity least; ///< 0 or 1; the most is maxQuantity.
};

struct AboveOrderLimit {
    Sku sku;
    Quantity quantity;
    Quantity limit;
};

/// A line's state does not allow what was asked.
struct LineRefusal {
    enum class Cause : std::uint8_t {
        Unknown,
        Differs, ///< It exists, with `quantity`.
        Cancelled,
        Dispatched,
        BelowDispatched, ///< `quantity` has left already.
        NoRoom,          ///< No batch can take its `quantity`.
        NotPlaced,
        ChangedMeanwhile, ///< It is for `quantity` now.
    };
    Cause cause;
    Sku sku;
    OrderId order;
    Quantity quantity;
};

/// A batch's state does not allow what was asked.
struct BatchRefusal {
    enum class Cause : std::uint8_t {
        Unknown,
        Exists, ///< With `quantity`.
        InTransit,
        InWarehouse,
        Cancelled,
        BelowDispatched, ///< `quantity` has left it already.
        NoRoom,          ///< It has only `quantity` free.
        Held,
        Expired,
        NothingLeftToCome, ///< All `quantity` units were counted in.
        ReasonMissing,
        ChangedMeanwhile, ///< It holds `quantity` now.
    };
    Cause cause;
    Sku sku;
    BatchRef reference;
    Quantity quantity;
};

/// A file's row could mean any of these batches, or a further one.
struct AmbiguousBatch {
    struct Candidate {
        BatchRef reference;
        Quantity quantity;
        std::optional<Date> eta;
    };
    Sku sku;
    BatchRef reference;
    std::vector<Candidate> candidates;
};

/// Why a rule says no. A refused change leaves its product as it was.
using Refusal = OneOf<std::variant<UnknownSku, QuantityOutOfRange, AboveOrderLimit, LineRefusal,
                                   BatchRefusal, AmbiguousBatch>>;

template <class T = void>
using Ruling = tl::expected<T, Refusal>;

} // namespace allot

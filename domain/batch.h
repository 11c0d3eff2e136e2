#pragma once

#include "domain/code.h"
#include "domain/date.h"
#include "domain/quantity.h"
#include "domain/warehouse/balances.h"

#include <cstdint>
#include <map>
#include <optional>
#include <string>

namespace allot {

/// A batch's place in the order in which its product's batches were entered, from 1.
enum class BatchNumber : std::int32_t {};

/// What a supplier, or a clerk on the supplier's behalf, says of a batch.
struct Advice {
    BatchRef reference;
    Quantity quantity;
    std::optional<Date> eta; ///< None: in the warehouse.
    std::optional<Date> expiry;
    std::string lot;
    std::string location;

    friend bool operator==(const Advice &, const Advice &) = default;
};

/// Puts right what was entered for a batch. What is not given stays.
struct BatchCorrection {
    std::optional<std::string> lot;
    std::optional<std::optional<Date>> expiry; ///< Given as none, the batch does not expire.
};

/// The last thing that staff did to fix a batch's quantity. No later file overrides it.
enum class Handling : std::uint8_t { None, Received, Counted, Cancelled };

/// How a batch came out of another.
struct Origin {
    /// The values are stored.
    enum class Kind : std::uint8_t {
        Rest = 0,     ///< What a short delivery left to come.
        OtherLot = 1, ///< It was advised with the other, and came with another lot or expiry.
        SetAside = 2, ///< Units that were put on hold.
    };

    BatchNumber parent;
    Kind kind;

    friend bool operator==(const Origin &, const Origin &) = default;
};

/// A quantity of one SKU, in the warehouse or on its way there.
struct Batch {
    BatchNumber number;
    BatchRef reference;
    BatchRef shipment; ///< The reference, or REF for a REF/2 that travels with it.
    Quantity quantity; ///< All that it holds or held, dispatched units included.
    Quantity allocated;
    Quantity dispatched;
    std::optional<Date> eta;
    std::optional<Date> expiry;
    std::string lot;
    std::string location;            ///< The one that holds the most.
    std::optional<std::string> hold; ///< The reason, while it is held.
    Handling handling = Handling::None;
    std::optional<Advice> imported; ///< What a file last said of it.
    bool needsRecount = false;      ///< Its quantity is in doubt until someone counts it.
    bool isReturned = false;        ///< It came back from a customer.
    Balances spread = {};           ///< All that remains, by location, if that is more than one.
    std::optional<Origin> origin = {};
    bool isHeldForLot = false; ///< Its hold is that of its whole lot.

    /// Where what remains of it lies, or is to be put.
    [[nodiscard]] Balances balances() const;
    /// They must add up to what remains, once the caller is done.
    void setBalances(Balances balances);
    [[nodiscard]] bool cameAbout(Origin::Kind kind) const { return origin && origin->kind == kind; }

    [[nodiscard]] bool inWarehouse() const { return !eta; }
    [[nodiscard]] Quantity remaining() const { return quantity - dispatched; }
    [[nodiscard]] Quantity available() const { return remaining() - allocated; }
    [[nodiscard]] bool isFinished() const { return remaining().isZero(); }

    [[nodiscard]] Advice asAdvice() const {
        return {reference, quantity, eta, expiry, lot, location};
    }

    /// Whether it has expired, or will have on arrival. Stock is good through its expiry day.
    [[nodiscard]] bool isExpired(Date today) const {
        return expiry && (*expiry < today || (eta && *expiry < *eta));
    }
    [[nodiscard]] bool takesLines(Date today) const { return !hold && !isExpired(today); }

    friend bool operator==(const Batch &, const Batch &) = default;
};

/// Some units of one batch.
struct BatchUnits {
    BatchRef reference;
    Quantity quantity;

    friend bool operator==(const BatchUnits &, const BatchUnits &) = default;
};

/// Locations for some of a product's batches.
using Routes = std::map<BatchRef, Balances>;

/// Empty for a batch that has none.
[[nodiscard]] Balances routeOf(const Routes &routes, const BatchRef &batch);

/// The order in which lines try batches: the warehouse, then the earliest ETA; ties go to the
/// earliest expiry, then to the batch entered first.
[[nodiscard]] bool isPreferred(const Batch &a, const Batch &b);

} // namespace allot

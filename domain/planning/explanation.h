#pragma once

#include "domain/code.h"
#include "domain/order_line.h"
#include "domain/planning/allocation_policy.h"
#include "domain/promise.h"
#include "domain/refusal.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace allot {

class Product;

/// Why a line is where it is, as facts. ui/wording puts them into words.
struct Explanation {
    /// One part of the line.
    struct Share {
        Quantity quantity;
        PartState state;
        std::optional<BatchRef> batch;
        Promise promise;            ///< Of an open part.
        std::optional<Date> expiry; ///< Set if its batch has expired, or will have on arrival.
    };

    /// What speaks for the line's batch. The last four set it against `runnerUp`.
    enum class Reason : std::uint8_t {
        ByHand,
        Split,
        StaysPut, ///< The rules would choose otherwise today, but a placed line stays put.
        OnlyRoom,
        InWarehouse,
        EarlierEta,
        EarlierExpiry,
        EnteredFirst,
    };

    /// A batch that the line would rather be on, and why it is not.
    struct PassedOver {
        enum class Cause : std::uint8_t { Held, Expired, ExpiresOnTheWay, NoRoom, HasRoomNow };

        Cause cause;
        BatchRef batch;
        Quantity free; ///< Counting what the line itself has there.
        std::optional<Date> expiry;
        std::string holdReason;
    };

    /// A batch that the line would rather be on, but which would not be good for long enough.
    struct ShortDated {
        BatchRef batch;
        Date expiry;
        Date mustLastUntil; ///< The day on which the line would leave, plus the shelf life.
    };

    /// Something that would, by itself, fill a backorder.
    struct Remedy {
        enum class Kind : std::uint8_t {
            Rebalance,
            AllowSplitting,
            Release,  ///< `batch`.
            TopUp,    ///< `batch`, by `quantity`.
            NewBatch, ///< Of `quantity`.
        };

        Kind kind;
        std::optional<BatchRef> batch;
        Quantity quantity; ///< It covers what the backorders ahead would take first.
    };

    /// Who holds the stock that would be in time for a late or short line, and does not give way.
    struct HeldInTime {
        Quantity urgent;
        Quantity pinned; ///< Being picked, or placed by hand.
        Quantity others; ///< No shipment is free and early enough for enough of them.
    };

    Sku sku;
    OrderId order;
    OrderTerms terms;
    Quantity open; ///< 0 for a finished line, which has only its shares.
    Promise promise;
    std::vector<Share> shares;

    std::optional<Reason> reason;       ///< For a placed line.
    std::optional<BatchRef> runnerUp;   ///< The next batch that could take it.
    std::vector<PassedOver> passedOver; ///< Best first. For a backorder, every batch.

    std::int64_t backordersAhead = 0;
    std::vector<Remedy> remedies; ///< For a backorder; those that need no more stock first.

    AllocationRule rule = AllocationRule::Whole;
    int shelfLifeDays = 0;
    std::vector<ShortDated> shortDated = {}; ///< These are not among `passedOver`.
    bool flexibleWouldFill = false;          ///< For a backorder under the whole rule.
    // Under the flexible rule:
    /// If the line can wait for its shipment, the first few newer orders that are needed sooner
    /// and have earlier stock.
    std::vector<OrderId> givesWayTo = {};
    std::optional<HeldInTime> heldInTime = {};

    /// Whether lines that a plan is free to move hold stock that would be in time for this one.
    [[nodiscard]] bool planMayHelp() const { return heldInTime && !heldInTime->others.isZero(); }
};

/// Refused if the product has no line for the order.
[[nodiscard]] Ruling<Explanation> explain(const Product &product, const OrderId &order);

} // namespace allot

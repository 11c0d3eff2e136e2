#pragma once

#include "app/ports/listing.h"
#include "domain/code.h"
#include "domain/date.h"
#include "domain/quantity.h"

#include <string>

namespace allot {

/// Stock in the warehouse needs attention from this many days before its expiry.
inline constexpr int expiryWarningDays = 30;

/// In the order in which they are listed. Beside each, the fields that it sets.
enum class Concern : std::uint8_t {
    DisturbedPick,   ///< order, sku
    ExpiredLine,     ///< order, sku, batch; date is the expiry
    OverdueShipment, ///< batch is the shipment; date is its ETA
    Backorder,       ///< order, sku
    LateOrder,       ///< order; date is when its late lines arrive, none if they are here
    ExpiringStock,   ///< sku, batch; date is the expiry, which may have passed
};

struct AttentionKey {
    Concern concern;
    std::optional<OrderId> order;
    std::optional<Sku> sku;
    std::optional<BatchRef> batch;
    std::optional<Date> date;

    friend bool operator==(const AttentionKey &, const AttentionKey &) = default;
};

struct AttentionRow {
    using Key = AttentionKey;

    Concern concern;
    std::optional<OrderId> order;
    std::optional<Sku> sku;
    std::optional<BatchRef> batch;
    std::optional<Date> date;
    Quantity quantity; ///< The units concerned.
    std::string productName;
    // With an order:
    std::string customer;
    std::optional<Date> neededBy;
    bool urgent = false;

    [[nodiscard]] Key key() const { return {concern, order, sku, batch, date}; }
};

/// A test for the rows of one concern.
[[nodiscard]] inline auto isAbout(Concern concern) {
    return [concern](const AttentionRow &row) { return row.concern == concern; };
}

/// Searches the order id, customer, SKU, product name and reference.
struct AttentionQuery {
    using Row = AttentionRow;
    enum class Filter : std::uint8_t {
        All,
        DisturbedPicks,
        Expiry, ///< Lines on expired batches, and expiring stock.
        OverdueShipments,
        Backorders,
        LateOrders,
    };
    enum class Sort : std::uint8_t { Concern, Order, Customer, Sku, Batch, Quantity, Date };

    std::string search;
    Filter filter = Filter::All;
    Sort sort = Sort::Concern;
    Direction direction = Direction::Ascending;
};

} // namespace allot

#pragma once

#include "app/calendar.h"
#include "app/history/entry.h"
#include "app/ports/listing.h"
#include "domain/orders/dispatch.h"

#include <cstdint>
#include <optional>
#include <string>

namespace allot {

struct DispatchRow {
    using Key = DispatchNumber;

    DispatchHeading heading;
    EntryId entry{};
    std::string user;
    bool undone = false; ///< It was undone or reversed: the goods did not leave.
    std::int64_t lines = 0;
    Quantity quantity;
    std::optional<OrderId> orderNow; ///< The order's present id, unless the order is gone.

    [[nodiscard]] Key key() const { return heading.number; }
};

/// Searches the number, order id, customer, address, carrier, tracking, SKUs and product names.
struct DispatchQuery {
    using Row = DispatchRow;
    enum class Filter : std::uint8_t { Standing, Undone, All };
    enum class Sort : std::uint8_t { Time, Number, Order, Customer, Carrier };

    std::string search;
    Filter filter = Filter::Standing;
    Sort sort = Sort::Time;
    Direction direction = Direction::Descending;
    Period period;
    std::optional<OrderId> order; ///< By its present id.
    std::optional<DispatchNumber> number;
};

struct DispatchItemKey {
    DispatchNumber dispatch;
    int position = 0;

    friend bool operator==(const DispatchItemKey &, const DispatchItemKey &) = default;
};

struct DispatchItemRow {
    using Key = DispatchItemKey;

    DispatchHeading heading;
    int position = 0;
    DispatchItem item;
    Quantity returned = {};
    bool isVoid = false; ///< Its dispatch was undone or reversed.
    std::optional<OrderId> orderNow = {};

    /// What the customer still has of it.
    [[nodiscard]] Quantity kept() const { return item.quantity - returned; }

    [[nodiscard]] Key key() const { return {heading.number, position}; }
};

/// Searches the SKU, product name, order id and customer.
struct DispatchItemQuery {
    using Row = DispatchItemRow;
    using Filter = DispatchQuery::Filter;
    enum class Sort : std::uint8_t { Dispatch, Sku, Quantity };

    std::string search;
    Filter filter = Filter::Standing;
    Sort sort = Sort::Dispatch;
    Direction direction = Direction::Ascending;
    Period period;
    std::optional<OrderId> order; ///< By its present id.
    std::optional<DispatchNumber> number;
    std::optional<OrderSerial> orderSerial = {};
    // For a recall. A lot is compared in any letter case.
    std::optional<Sku> sku = {};
    std::optional<std::string> lot = {};
    std::optional<BatchRef> batch = {};
};

} // namespace allot

#pragma once

#include "domain/orders/sales_order.h"
#include "domain/product.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace allot {

/// Rises with each dispatch, and is never given twice. It is 0 until the dispatch is saved.
enum class DispatchNumber : std::int64_t {};

struct Carriage {
    std::string carrier;
    std::string tracking;

    friend bool operator==(const Carriage &, const Carriage &) = default;
};

/// When a dispatch left, and its order as that stood then.
struct DispatchHeading {
    DispatchNumber number{};
    Timestamp at;
    OrderSerial orderSerial{};
    OrderId order;
    std::string customer;
    OrderDetails details;
    Carriage carriage;

    friend bool operator==(const DispatchHeading &, const DispatchHeading &) = default;
};

/// The units that left from one batch, with the product and the batch as they stood then.
struct DispatchItem {
    Sku sku;
    std::string productName;
    Quantity quantity;
    BatchNumber batch{};
    BatchRef reference;
    std::string lot;
    std::optional<Date> expiry;
    Balances locations = {}; ///< Where they lay, if the batch lay in several.

    friend bool operator==(const DispatchItem &, const DispatchItem &) = default;
};

/// What left for one order at one time. Once it is saved it never changes.
struct Dispatch {
    DispatchHeading heading;
    std::vector<DispatchItem> items;

    /// An empty one, for the order as it stands.
    [[nodiscard]] static Dispatch of(const SalesOrder &order, const Carriage &carriage,
                                     Timestamp at);

    /// Dispatches what is ready of the order's line in this product, and lists it here.
    Ruling<> takeFrom(Product &product, const Routes &routes = {});
    /// The same, but exactly these units.
    Ruling<> takeFrom(Product &product, std::span<const BatchUnits> units,
                      const Routes &routes = {});
    [[nodiscard]] Quantity quantity() const;

    friend bool operator==(const Dispatch &, const Dispatch &) = default;
};

/// Units of one item of a dispatch that have come back.
struct Return {
    DispatchNumber dispatch{};
    int position = 0; ///< Of the item, from 0.
    Quantity quantity;
    BatchRef enteredAs;
    std::string reason;
};

} // namespace allot

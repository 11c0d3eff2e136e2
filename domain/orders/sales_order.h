#pragma once

#include "domain/order_line.h"
#include "domain/product_state.h"
#include "domain/timestamp.h"

#include <cstdint>
#include <optional>
#include <string>

namespace allot {

/// Stays with an order for good, even if its id is put right. It is 0 until the order is saved.
enum class OrderSerial : std::int64_t {};

/// What an order says that has no bearing on its stock.
struct OrderDetails {
    std::string shipTo; ///< The address, in lines.
    std::string phone;
    std::string mail;
    std::string note;

    friend bool operator==(const OrderDetails &, const OrderDetails &) = default;
};

/// What to change about an order. Whatever is not set stays as it is.
struct TermsChange {
    std::optional<std::string> customer;
    std::optional<std::optional<Date>> neededBy; ///< Set but empty: the order has no such day.
    std::optional<Priority> priority;
    std::optional<std::string> shipTo;
    std::optional<std::string> phone;
    std::optional<std::string> mail;
    std::optional<std::string> note;
};

/// The aggregate for a customer's order. Its lines belong to their products, and each carries a
/// copy of `heading`, so that a product decides alone. The version rises when the order changes or
/// gains a line, which is how two desks cannot leave those copies at odds.
struct SalesOrder {
    Order heading;
    OrderDetails details;
    Timestamp enteredAt;
    OrderSerial serial{};
    Version version{};
    /// A digest of the details that a file last gave; 0 if none did.
    std::int64_t importedDetails = 0;

    [[nodiscard]] const OrderId &id() const { return heading.id; }
    void change(const TermsChange &change);

    friend bool operator==(const SalesOrder &, const SalesOrder &) = default;
};

/// Whether the two have the same id in the same spelling, which `==` on ids does not tell.
[[nodiscard]] inline bool isSpeltAlike(const OrderId &a, const OrderId &b) {
    return a.text() == b.text();
}

} // namespace allot

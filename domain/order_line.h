#pragma once

#include "domain/batch.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace allot {

/// A line's age: its place in the order in which its product's lines were entered, from 1.
enum class LineNumber : std::int64_t {};

enum class Priority : std::uint8_t { Normal, Urgent };

/// What holds for a whole order. Each line carries a copy, so that a product decides alone.
struct OrderTerms {
    std::string customer;
    std::optional<Date> neededBy;
    Priority priority = Priority::Normal;

    /// An order with no needed-by date, or a past one, is needed today.
    [[nodiscard]] Date neededOn(Date today) const {
        return neededBy && *neededBy > today ? *neededBy : today;
    }

    friend bool operator==(const OrderTerms &, const OrderTerms &) = default;
};

struct Order {
    OrderId id;
    OrderTerms terms;
    OrderTerms importedTerms; ///< What a file last said of it.

    friend bool operator==(const Order &, const Order &) = default;
};

/// The values are stored.
enum class PartState : std::uint8_t {
    Backordered = 0,
    Placed = 1,
    Picking = 2,
    Dispatched = 3,
    Cancelled = 4,
};

/// Units of a line that share one fate.
struct Part {
    Quantity quantity;
    PartState state = PartState::Backordered;
    std::optional<BatchNumber> batch; ///< Set while placed or being picked, and once dispatched.

    /// Whether it holds stock that is still here or on its way.
    [[nodiscard]] bool isPlaced() const {
        return state == PartState::Placed || state == PartState::Picking;
    }
    [[nodiscard]] bool isOpen() const { return isPlaced() || state == PartState::Backordered; }

    friend bool operator==(const Part &, const Part &) = default;
};

/// A quantity of one SKU that an order asks for. What has not been dispatched is wholly placed,
/// or one backordered part, or one cancelled part. Under the flexible rule, and while
/// it is being picked, it may also be placed parts followed by one backordered part.
struct OrderLine {
    LineNumber number;
    Order order;
    std::vector<Part> parts;
    std::optional<Quantity> importedQuantity; ///< What a file last said of it.
    bool placedByHand = false;
    bool pickDisturbed = false; ///< It moved or changed while it was being picked.

    [[nodiscard]] Quantity quantity() const;
    [[nodiscard]] Quantity openQuantity() const;
    [[nodiscard]] Quantity quantityIn(PartState state) const;
    [[nodiscard]] bool has(PartState state) const;
    [[nodiscard]] bool isOn(BatchNumber batch) const; ///< With a placed part.
    [[nodiscard]] bool isFinished() const { return openQuantity().isZero(); }
    [[nodiscard]] bool isUrgent() const { return order.terms.priority == Priority::Urgent; }
    /// Whether a person chose its place or is picking it, so that no rule may move it.
    [[nodiscard]] bool isPinned() const { return placedByHand || has(PartState::Picking); }

    friend bool operator==(const OrderLine &, const OrderLine &) = default;
};

/// The order in which lines are served: urgent ones first, then the oldest.
[[nodiscard]] bool isServedBefore(const OrderLine &a, const OrderLine &b);

} // namespace allot

#pragma once

#include "app/use_case.h"
#include "domain/orders/dispatch.h"

#include <optional>
#include <string>

namespace allot {

/// Books goods that a customer has sent back. They become a batch of their own, with the lot and
/// expiry that their slip said.
struct ReturnGoods {
    OrderId order;
    Sku sku;
    Quantity quantity;
    std::string reason;
    // What they left from, and when. Needed only if several lots left.
    std::optional<BatchRef> batch = {};
    std::optional<DispatchNumber> dispatch = {};
    std::optional<std::string> location = {}; ///< None: that of the batch that they left from.
    bool restocks = false;                    ///< Otherwise they are held.
    bool replaces = false;                    ///< The order is owed as many again.

    [[nodiscard]] Act act() const {
        return {Action::Return, order.text(), sku, quantity, {}, std::string{trimmed(reason)}};
    }
};
Result<Outcome> handle(const ReturnGoods &command, UnitOfWork &work);

/// Says that a dispatch did not leave. Its stock is back and its lines are owed, whatever else has
/// happened to its products since.
struct ReverseDispatch {
    DispatchNumber dispatch{};
    std::string reason;

    [[nodiscard]] Act act() const {
        return {.action = Action::ReverseDispatch, .note = std::string{trimmed(reason)}};
    }
};
Result<Outcome> handle(const ReverseDispatch &command, UnitOfWork &work);

} // namespace allot

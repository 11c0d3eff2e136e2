#pragma once

#include "app/use_case.h"
#include "domain/orders/dispatch.h"

#include <map>
#include <optional>
#include <vector>

namespace allot {

/// Once picks are recorded for the order, what was picked leaves. Otherwise what is ready does.
struct DispatchOrder {
    OrderId order;
    bool partial = false; ///< That may be less than all that is open. The rest stays owed.
    Carriage carriage;
    /// What is ready leaves, whatever was picked, and although lines changed during the pick.
    bool asAllocated = false;
    /// If there are any, just these units leave: from their line's own stock, then from free stock.
    std::map<Sku, Quantity> lines = {};

    [[nodiscard]] Act act() const { return {Action::Dispatch, order.text()}; }
};
Result<Outcome> handle(const DispatchOrder &command, UnitOfWork &work);

/// A dispatch for each of many orders, under one entry.
struct DispatchOrders {
    std::optional<std::vector<OrderId>> orders; ///< None: all that are wholly ready.
    bool partial = false;
    Carriage carriage = {};
    bool asAllocated = false;
    bool passesOver = false; ///< An order that cannot leave stays, and does not stop the others.

    [[nodiscard]] Act act() const;
};
Result<Outcome> handle(const DispatchOrders &command, UnitOfWork &work);

} // namespace allot

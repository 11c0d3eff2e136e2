#pragma once

#include "app/use_case.h"

#include <vector>

namespace allot {

/// Marks what is ready of these orders as being picked. Refused if nothing is.
struct StartPicking {
    std::vector<OrderId> orders;

    [[nodiscard]] Act act() const;
};
Result<Outcome> handle(const StartPicking &command, UnitOfWork &work);

/// Ends the picking of an order, and clears any warning that a line moved meanwhile.
struct PutBack {
    OrderId order;

    [[nodiscard]] Act act() const { return {Action::PutBack, order.text()}; }
};
Result<Outcome> handle(const PutBack &command, UnitOfWork &work);

} // namespace allot

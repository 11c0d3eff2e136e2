#pragma once

#include "app/use_case.h"
#include "domain/orders/dispatch.h"

namespace allot {

struct DispatchOrder {
    OrderId order;
    bool partial = false; ///< What is ready may leave without the rest.
    Carriage carriage;

    [[nodiscard]] Act act() const { return {Action::Dispatch, order.text()}; }
};
Result<Outcome> handle(const DispatchOrder &command, UnitOfWork &work);

} // namespace allot

#pragma once

#include "app/use_case.h"

namespace allot {

struct Dispatch {
    OrderId order;
    bool partial = false;

    [[nodiscard]] Act act() const { return {Action::Dispatch, order.text()}; }
};
Result<Outcome> handle(const Dispatch &command, UnitOfWork &work);

} // namespace allot

#pragma once

#include "app/dispatching/dispatch_queries.h"

namespace allot::desktop {

class Shell;

/// Asks which of these dispatched goods have come back, how many, and why.
void askToReturn(Shell &shell, const DispatchItemQuery &goods);
void askToReverse(Shell &shell, const DispatchRow &dispatch);

} // namespace allot::desktop

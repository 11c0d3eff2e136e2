#pragma once

namespace allot::desktop {

class Shell;

/// Dispatching an order, and its packing slip.
void installDispatching(Shell &shell);

} // namespace allot::desktop

#pragma once

namespace allot::desktop {

class Shell;

/// Entering, changing and cancelling whole orders.
void addOrderActions(Shell &shell);

} // namespace allot::desktop

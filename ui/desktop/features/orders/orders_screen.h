#pragma once

namespace allot::desktop {

class Shell;

/// The Orders screen, and the commands on orders and on their lines.
void installOrders(Shell &shell);

} // namespace allot::desktop

#pragma once

namespace allot::desktop {

class Shell;

/// From now on, a banner names the orders that arriving stock has made ready, and offers to pick
/// them.
void announceOrdersMadeReady(Shell &shell);

} // namespace allot::desktop

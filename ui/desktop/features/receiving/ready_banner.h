#pragma once

namespace allot {
struct Outcome;
}

namespace allot::desktop {

class Shell;

/// Names in a banner the orders that a receipt has made ready, and offers to pick them.
void announceOrdersMadeReady(Shell &shell, const Outcome &outcome);

} // namespace allot::desktop

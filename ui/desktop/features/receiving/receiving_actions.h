#pragma once

namespace allot::desktop {

class Shell;

/// The Shipments screen, receiving a delivery, and moving its ETA.
void installReceiving(Shell &shell);

} // namespace allot::desktop

#pragma once

namespace allot::desktop {

class Shell;

/// From now on, a scan on any screen opens the order, shipment, batch or product that it names.
void listenForScans(Shell &shell);

} // namespace allot::desktop

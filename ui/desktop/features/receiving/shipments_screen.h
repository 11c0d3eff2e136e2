#pragma once

namespace allot::desktop {

class Shell;

/// What is due, overdue first, with each shipment's batches and the lines that wait for it.
void addShipmentsScreen(Shell &shell);

} // namespace allot::desktop

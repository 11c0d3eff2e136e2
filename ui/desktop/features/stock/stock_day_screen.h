#pragma once

namespace allot::desktop {

class Shell;

/// Adds a screen, reached from the Warehouse menu, with the stock as it stood at the end of a day.
void installStockOnADay(Shell &shell);

} // namespace allot::desktop

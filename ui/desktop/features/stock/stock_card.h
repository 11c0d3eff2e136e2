#pragma once

namespace allot::desktop {

class Shell;

/// Gives each product a tab with its movements, and a chart of its stock over time.
void installStockCard(Shell &shell);

} // namespace allot::desktop

#pragma once

namespace allot::desktop {

class Shell;

/// The Buying screen, and the notice of a product that falls below its reorder point.
void installBuying(Shell &shell);

} // namespace allot::desktop

#pragma once

namespace allot::desktop {

class Shell;

/// The Products screen, product settings and rebalancing.
void installProducts(Shell &shell);

} // namespace allot::desktop

#pragma once

namespace allot::desktop {

class Shell;

/// Picking orders, and putting them back.
void installPicking(Shell &shell);

} // namespace allot::desktop

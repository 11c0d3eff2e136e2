#pragma once

namespace allot::desktop {

class Shell;

/// Ctrl+K, which opens the command palette.
void installFind(Shell &shell);

} // namespace allot::desktop

#pragma once

namespace allot::desktop {

class Shell;

/// The Help menu: shortcuts, the log, and About.
void installHelp(Shell &shell);

} // namespace allot::desktop

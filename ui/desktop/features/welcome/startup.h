#pragma once

namespace allot::desktop {

class Shell;

/// What the window starts on: the first steps, a failure to open, or the screen last used. Also
/// the way to the sample warehouse and back. Install it after the features whose actions it offers.
void installWelcome(Shell &shell);

} // namespace allot::desktop

#pragma once

namespace allot::desktop {

class Shell;

/// What to buy and by when, with the backorders that it would fill.
void installShortages(Shell &shell);

} // namespace allot::desktop

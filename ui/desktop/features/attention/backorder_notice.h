#pragma once

namespace allot::desktop {

class Shell;

/// Shows a banner when a command leaves lines out of stock. The next command hides it, since that
/// may have filled them.
void announceBackorders(Shell &shell);

} // namespace allot::desktop

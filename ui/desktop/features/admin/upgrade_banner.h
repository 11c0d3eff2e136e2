#pragma once

namespace allot::desktop {

class Shell;

/// Shows how far the upgrade of an older warehouse is, and afterwards where its backup lies.
void showUpgrades(Shell &shell);

} // namespace allot::desktop

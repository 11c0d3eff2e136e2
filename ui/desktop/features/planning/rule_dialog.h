#pragma once

namespace allot::desktop {

class Shell;

/// Previews putting the whole warehouse under the flexible rule.
void askForFlexibleRule(Shell &shell);

} // namespace allot::desktop

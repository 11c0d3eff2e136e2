#pragma once

namespace allot::desktop {

class Shell;

void installDispatches(Shell &shell);

} // namespace allot::desktop

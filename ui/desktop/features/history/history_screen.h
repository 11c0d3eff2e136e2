#pragma once

namespace allot::desktop {

class Shell;

void installHistory(Shell &shell);

} // namespace allot::desktop

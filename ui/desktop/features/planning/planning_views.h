#pragma once

namespace allot::desktop {

class Shell;

void installPlanning(Shell &shell);

} // namespace allot::desktop

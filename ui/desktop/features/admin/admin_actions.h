#pragma once

namespace allot::desktop {

class Shell;

void installTeam(Shell &shell);

} // namespace allot::desktop

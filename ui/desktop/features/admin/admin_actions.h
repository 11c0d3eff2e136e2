#pragma once

namespace allot::desktop {

class Shell;

void installAdmin(Shell &shell);

} // namespace allot::desktop

#pragma once

namespace allot::desktop {

class Shell;

void installImporting(Shell &shell);

} // namespace allot::desktop

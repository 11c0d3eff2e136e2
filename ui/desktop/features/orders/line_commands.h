#pragma once

namespace allot::desktop {

class Shell;

/// Amending, moving, cancelling and explaining order lines, wherever they are listed.
void addLineCommands(Shell &shell);

} // namespace allot::desktop

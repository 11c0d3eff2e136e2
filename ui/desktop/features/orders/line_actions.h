#pragma once

namespace allot::desktop {

class Shell;

/// Amending, moving, cancelling and explaining order lines, wherever they are listed.
void addLineActions(Shell &shell);

} // namespace allot::desktop

#pragma once

namespace allot::desktop {

class Shell;

/// The Attention screen, its count in the navigation, and the notice of new backorders.
void installAttention(Shell &shell);

} // namespace allot::desktop

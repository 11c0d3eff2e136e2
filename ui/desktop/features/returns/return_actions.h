#pragma once

namespace allot::desktop {

class Shell;

/// Returns and what becomes of them, reversing a dispatch, and the recall list.
void installReturns(Shell &shell);

} // namespace allot::desktop

#pragma once

namespace allot::desktop {

class Shell;

/// Counting, moving, holding and releasing a batch.
void installShelfActions(Shell &shell);

} // namespace allot::desktop

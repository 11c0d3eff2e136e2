#pragma once

namespace allot::desktop {

class Shell;

/// The Batches screen, and the commands that add, change and cancel a batch.
void installBatches(Shell &shell);

} // namespace allot::desktop

#pragma once

namespace allot::desktop {

class Shell;

/// Ctrl+Z, and the outcome of each command in the status line, with Show and Undo.
void installUndo(Shell &shell);

} // namespace allot::desktop

#pragma once

namespace allot::desktop {

class Shell;

/// The Stock screen: what lies where.
void installStock(Shell &shell);

} // namespace allot::desktop

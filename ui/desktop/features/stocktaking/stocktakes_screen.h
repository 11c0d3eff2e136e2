#pragma once

namespace allot::desktop {

class Shell;

/// The Stocktakes screen, and the commands that start, count, post and cancel one.
void installStocktakes(Shell &shell);

} // namespace allot::desktop

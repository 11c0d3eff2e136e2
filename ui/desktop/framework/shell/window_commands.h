#pragma once

#include "ui/desktop/framework/look/theme.h"

#include <QString>

namespace allot::desktop {

class Preferences;
class Shell;

/// The commands of the window itself: export, search, refresh, theme, language and quit.
void installWindowCommands(Shell &shell);

[[nodiscard]] Theme chosenTheme(const Preferences &preferences);
/// Empty: the system's.
[[nodiscard]] QString chosenLanguage(const Preferences &preferences);

} // namespace allot::desktop

#pragma once

#include "ui/desktop/framework/look/theme.h"

#include <QString>

namespace allot::desktop {

class Preferences;
class Shell;

/// The commands of the window itself: export, search, refresh, theme, language and quit.
void installWindowCommands(Shell &shell);

[[nodiscard]] Theme chosenTheme(const Preferences &preferences);
/// An empty code means the system's language.
[[nodiscard]] QString chosenLanguage(const Preferences &preferences);

} // namespace allot::desktop

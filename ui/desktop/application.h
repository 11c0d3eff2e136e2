#pragma once

#include "app/services.h"

namespace allot::desktop {

/// Reads the command line, shows the window until it is closed, and returns the exit code. Needs
/// a QApplication.
[[nodiscard]] int run(const Services &services);

} // namespace allot::desktop

#include "ui/desktop/planning/install.h"

namespace allot::desktop {

void installPlanning(Shell &) {}

} // namespace allot::desktop

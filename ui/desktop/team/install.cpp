#include "ui/desktop/team/install.h"

namespace allot::desktop {

void installTeam(Shell &) {}

} // namespace allot::desktop

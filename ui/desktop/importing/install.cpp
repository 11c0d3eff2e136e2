#include "ui/desktop/importing/install.h"

namespace allot::desktop {

void installImporting(Shell &) {}

} // namespace allot::desktop

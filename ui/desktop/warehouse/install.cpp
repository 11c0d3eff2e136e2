#include "ui/desktop/warehouse/install.h"

namespace allot::desktop {

void installWarehouse(Shell &) {}

} // namespace allot::desktop

#pragma once

namespace allot::desktop {

class Shell;

void installWarehouse(Shell &shell);

} // namespace allot::desktop

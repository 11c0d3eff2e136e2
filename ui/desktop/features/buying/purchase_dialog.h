#pragma once

#include <string>

namespace allot::desktop {

class Shell;

/// Shows what to buy from one supplier, to print or export, and enters it as a shipment.
void askToOrder(Shell &shell, const std::string &supplier);

} // namespace allot::desktop

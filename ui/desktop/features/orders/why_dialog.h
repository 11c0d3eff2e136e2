#pragma once

#include "domain/code.h"

namespace allot::desktop {

class Shell;

/// Says why a line is where it is, what moved it and, for a backorder, what would fill it.
void explainLine(Shell &shell, const OrderId &order, const Sku &sku);

} // namespace allot::desktop

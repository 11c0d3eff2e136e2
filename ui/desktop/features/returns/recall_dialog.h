#pragma once

#include "app/stock/batch_queries.h"

namespace allot::desktop {

class Shell;

/// Lists who was sent the batch's lot, from any batch of the product, and what they still have. A
/// batch without a lot stands for itself.
void showRecallList(Shell &shell, const BatchRow &row);

} // namespace allot::desktop

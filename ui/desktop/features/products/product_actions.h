#pragma once

#include "domain/code.h"

#include <vector>

namespace allot::desktop {

class Shell;

void addProductActions(Shell &shell);
void askProductSettings(Shell &shell, const Sku &sku);
/// An empty `skus` rebalances every product.
void askRebalance(Shell &shell, const std::vector<Sku> &skus);

} // namespace allot::desktop

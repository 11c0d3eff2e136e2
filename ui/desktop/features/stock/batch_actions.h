#pragma once

#include "domain/code.h"
#include "domain/quantity.h"

#include <optional>

namespace allot::desktop {

class Shell;

void addBatchActions(Shell &shell);
void askAddBatch(Shell &shell, const std::optional<Sku> &sku = {},
                 std::optional<Quantity> quantity = {});

} // namespace allot::desktop

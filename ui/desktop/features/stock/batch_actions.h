#pragma once

#include "app/stock/batch_queries.h"
#include "domain/code.h"
#include "domain/quantity.h"

#include <optional>

namespace allot::desktop {

class Shell;

void addBatchActions(Shell &shell);
/// The dialog opens with the quantity raised by `more`.
void askToChangeBatch(Shell &shell, const BatchRow &row, Quantity more = {});
void askAddBatch(Shell &shell, const std::optional<Sku> &sku = {},
                 std::optional<Quantity> quantity = {});

} // namespace allot::desktop

#pragma once

#include "app/stock/batch_queries.h"

#include <vector>

namespace allot::desktop {

class Shell;

/// Asks for the paper and the number of copies, then prints or saves the batches' labels.
void askToPrintLabels(Shell &shell, const std::vector<BatchRow> &batches);
void askToPrintLabels(Shell &shell, const std::vector<std::string> &locations);

} // namespace allot::desktop

#pragma once

#include "app/stock/batch_queries.h"

namespace allot::desktop {

class Shell;

// Each opens the dialog for one command.
void askToCount(Shell &shell, const BatchKey &batch);
void askToRelocate(Shell &shell, const BatchRow &row);
void askToHold(Shell &shell, const BatchRow &row);
void askToRelease(Shell &shell, const BatchRow &row);

} // namespace allot::desktop

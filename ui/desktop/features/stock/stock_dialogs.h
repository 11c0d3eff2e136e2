#pragma once

#include "app/stock/batch_queries.h"

namespace allot::desktop {

class Shell;

// Each opens the dialog for one command.
// Without a location, a batch that lies in several is counted or held from any of them.
void askToCount(Shell &shell, const BatchKey &batch,
                const std::optional<std::string> &location = {});
void askToHold(Shell &shell, const BatchKey &batch,
               const std::optional<std::string> &location = {});
void askToHoldLot(Shell &shell, const std::string &lot = {});
void askToReleaseLot(Shell &shell, const std::string &lot = {});
void askToRelease(Shell &shell, const BatchRow &row);

} // namespace allot::desktop

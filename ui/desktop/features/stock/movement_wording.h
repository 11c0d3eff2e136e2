#pragma once

#include "app/stock/ledger_queries.h"
#include "ui/desktop/framework/tables/cell.h"

namespace allot::desktop {

/// As "Received". A movement that takes an earlier one back is "Reversed".
[[nodiscard]] Cell kindOf(const MovementRow &row);
/// With its sign.
[[nodiscard]] Cell changeOf(const MovementRow &row);
/// As "Advised 60, counted 58".
[[nodiscard]] QString reasonOf(const MovementRow &row);
/// As "A-1", or "A-1 → B-2" for a move.
[[nodiscard]] QString locationOf(const MovementRow &row);
/// Empty for an opening balance.
[[nodiscard]] QString userOf(const MovementRow &row);

} // namespace allot::desktop

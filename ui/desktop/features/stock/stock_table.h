#pragma once

#include "app/stock/ledger_queries.h"
#include "ui/desktop/framework/tables/table.h"

namespace allot::desktop {

/// A row for each batch in each location.
[[nodiscard]] TableSpec<StockQuery> stockTableSpec(const QString &name);

} // namespace allot::desktop

#pragma once

#include "app/stocktaking/stocktake_queries.h"
#include "ui/desktop/framework/tables/table.h"

namespace allot::desktop {

/// The lines of a stocktake. It is empty until it is given a query.
[[nodiscard]] TableSpec<CountQuery> countTableSpec(const QString &name);

} // namespace allot::desktop

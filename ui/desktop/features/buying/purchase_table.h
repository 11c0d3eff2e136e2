#pragma once

#include "app/buying/buying_queries.h"
#include "ui/desktop/framework/tables/table.h"

namespace allot::desktop {

/// The buying list.
[[nodiscard]] TableSpec<PurchaseQuery> purchaseTableSpec(const QString &name);

} // namespace allot::desktop

#pragma once

#include "app/orders/order_queries.h"

#include <QString>

#include <vector>

namespace allot::desktop {

/// As "12 × OAK-CHAIR (SO-1042), 3 × LAMP (SO-1043)". Only the first few lines are named.
[[nodiscard]] QString namesOf(const std::vector<LineRow> &lines);

} // namespace allot::desktop

#pragma once

#include "app/ports/progress.h"

namespace allot::sql {

class Connection;

/// Copies a warehouse into an empty one of the same format and of either engine, row for row,
/// inside the caller's transactions. Throws Interrupted if `progress` asks to stop.
void copyWarehouse(Connection &source, Connection &target, const Progress &progress);

} // namespace allot::sql

#pragma once

#include "app/admin/finding.h"

#include <vector>

namespace allot::sql {

class Connection;

/// The part of Queries::check() for orders, dispatches, the ledger and the settings.
void checkRecords(Connection &connection, std::vector<Finding> &findings);

} // namespace allot::sql

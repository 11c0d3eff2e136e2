#pragma once

#include "app/ports/administration.h"

namespace allot::sql {
class Connection;
}

namespace allot::sql::postgres {

/// The last step of a migration: hands the server the lists of tables.h, and runs roles.sql.
void applyRoles(Connection &connection);

/// Compares what the server allows with what roles.sql would have granted.
[[nodiscard]] std::vector<ExcessPrivilege> excessPrivileges(Connection &connection);

} // namespace allot::sql::postgres

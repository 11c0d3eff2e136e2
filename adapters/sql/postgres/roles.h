#pragma once

namespace allot::sql {
class Connection;
}

namespace allot::sql::postgres {

/// The last step of a migration: hands the server the lists of tables.h, and runs roles.sql.
void applyRoles(Connection &connection);

} // namespace allot::sql::postgres

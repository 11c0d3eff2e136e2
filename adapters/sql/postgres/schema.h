#pragma once

namespace allot::sql {
class Connection;
}

namespace allot::sql::postgres {

/// See Engine::prepareSchema(). Any number of desks may do this at once.
void prepareSchema(Connection &connection);

} // namespace allot::sql::postgres

#pragma once

#include <memory>

namespace allot {
class Queries;
}

namespace allot::sql {

class Connection;

[[nodiscard]] std::shared_ptr<Queries> makeQueries(Connection &connection);

} // namespace allot::sql

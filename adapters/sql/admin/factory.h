#pragma once

#include <memory>

namespace allot {
class Administration;
}

namespace allot::sql {

class Connection;

[[nodiscard]] std::shared_ptr<Administration> makeAdministration(Connection &connection);

} // namespace allot::sql

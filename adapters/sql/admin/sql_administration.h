#pragma once

#include "adapters/sql/connection.h"

#include <memory>

namespace allot {
class Administration;
class WarehouseFiles;
} // namespace allot

namespace allot::sql {

[[nodiscard]] std::shared_ptr<Administration> makeFileAdministration(Connection &connection);
[[nodiscard]] std::shared_ptr<Administration> makeServerAdministration(Connection &connection);

[[nodiscard]] inline std::shared_ptr<Administration> makeAdministration(Connection &connection) {
    return connection.engine().kind() == Engine::Kind::Sqlite
               ? makeFileAdministration(connection)
               : makeServerAdministration(connection);
}

[[nodiscard]] std::shared_ptr<const WarehouseFiles> makeWarehouseFiles();

} // namespace allot::sql

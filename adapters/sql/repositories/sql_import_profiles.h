#pragma once

#include <memory>

namespace allot {
class ImportProfiles;
}

namespace allot::sql {

class Connection;

[[nodiscard]] std::shared_ptr<ImportProfiles> makeImportProfiles(Connection &connection);

} // namespace allot::sql

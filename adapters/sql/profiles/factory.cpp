#include "adapters/sql/profiles/factory.h"

namespace allot::sql {

std::shared_ptr<ImportProfiles> makeImportProfiles(Connection &) {
    return nullptr;
}

} // namespace allot::sql

#include "adapters/sql/admin/factory.h"

namespace allot::sql {

std::shared_ptr<Administration> makeAdministration(Connection &) {
    return nullptr;
}

} // namespace allot::sql

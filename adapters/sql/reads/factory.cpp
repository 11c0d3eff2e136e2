#include "adapters/sql/reads/factory.h"

namespace allot::sql {

std::shared_ptr<Queries> makeQueries(Connection &) {
    return nullptr;
}

} // namespace allot::sql

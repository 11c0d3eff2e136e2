#include "adapters/sql/reads/factory.h"

#include "adapters/sql/reads/sql_queries.h"

namespace allot::sql {

std::shared_ptr<Queries> makeQueries(Connection &connection) {
    return std::make_shared<SqlQueries>(connection);
}

} // namespace allot::sql

#include "adapters/sql/sql_database.h"

#include "adapters/sql/admin/factory.h"
#include "adapters/sql/postgres/postgres_engine.h"
#include "adapters/sql/profiles/factory.h"
#include "adapters/sql/reads/factory.h"
#include "adapters/sql/sqlite/sqlite_engine.h"
#include "adapters/sql/store/sql_store.h"

namespace allot::sql {

SqlDatabase::SqlDatabase(const DatabaseAddress &address, OpenMode mode)
    : m_connection(address.isServer() ? makePostgresEngine(address)
                                      : makeSqliteEngine(address.location, mode)),
      m_store(std::make_unique<SqlStore>(m_connection)), m_queries(makeQueries(m_connection)),
      m_importProfiles(makeImportProfiles(m_connection)),
      m_administration(makeAdministration(m_connection)) {}

SqlDatabase::~SqlDatabase() = default;

std::string SqlDatabase::displayName() const {
    return m_connection.engine().displayName();
}

std::string SqlDatabase::user() const {
    return m_connection.engine().user();
}

void SqlDatabase::interrupt() {
    m_connection.engine().interrupt();
}

} // namespace allot::sql

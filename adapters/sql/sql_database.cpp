#include "adapters/sql/sql_database.h"

#include "adapters/sql/admin/sql_administration.h"
#include "adapters/sql/postgres/postgres_engine.h"
#include "adapters/sql/queries/sql_queries.h"
#include "adapters/sql/repositories/sql_import_profiles.h"
#include "adapters/sql/repositories/sql_store.h"
#include "adapters/sql/sqlite/sqlite_engine.h"

namespace allot::sql {

SqlDatabase::SqlDatabase(const DatabaseAddress &address, OpenMode mode,
                         const UpgradeOptions &options)
    : m_connection(address.isServer() ? makePostgresEngine(address, mode)
                                      : makeSqliteEngine(address.location, mode),
                   options),
      m_store(std::make_unique<SqlStore>(m_connection)),
      m_queries(std::make_shared<SqlQueries>(m_connection)),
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

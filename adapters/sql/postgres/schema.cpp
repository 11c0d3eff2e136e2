#include "adapters/sql/postgres/schema.h"

#include "adapters/sql/connection.h"
#include "adapters/sql/migrations.h"

namespace allot::sql::postgres {
namespace {

using Kind = StorageError::Kind;

[[noreturn]] void refuse(Connection &connection, Kind kind, const std::string &detail) {
    throw StorageError{kind, detail, connection.engine().displayName()};
}

/// Whether anything but the server and its extensions has made a table or view here.
bool holdsAnything(Connection &connection) {
    return connection
        .value<int>(R"(
            SELECT 1 FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
            WHERE c.relkind IN ('r', 'p', 'v', 'm', 'f')
              AND n.nspname <> 'information_schema' AND n.nspname !~ '^pg_'
              AND NOT EXISTS (SELECT FROM pg_depend d WHERE d.objid = c.oid AND d.deptype = 'e')
            LIMIT 1)")
        .has_value();
}

/// The format that is stored; 0 if Allot has not set this database up.
int storedFormat(Connection &connection) {
    const auto readable = connection.value<bool>(R"(
        SELECT has_table_privilege(oid, 'SELECT') FROM pg_class
        WHERE relname = 'allot_format' AND relnamespace = to_regnamespace('public'))");
    if (!readable)
        return 0;
    if (!*readable)
        refuse(connection, Kind::NoRole, "The login has no role in this warehouse");
    const auto format = connection.value<int>("SELECT format FROM allot_format");
    if (!format || *format < 1)
        refuse(connection, Kind::Damaged, "The format is not recorded");
    if (*format > currentFormat)
        refuse(connection, Kind::TooNew, "Format " + std::to_string(*format));
    return *format;
}

void requireFitForWarehouse(Connection &connection) {
    if (holdsAnything(connection))
        refuse(connection, Kind::Foreign, "The database holds other tables");
    if (connection.value<bool>("SELECT has_schema_privilege('public', 'CREATE')") != true)
        refuse(connection, Kind::NoRole, "The login may not create the schema");
    if (connection.value<std::string>("SELECT current_setting('server_encoding')") != "UTF8")
        refuse(connection, Kind::WrongEncoding, "The database's encoding is not UTF8");
}

} // namespace

void prepareSchema(Connection &connection) {
    if (storedFormat(connection) == currentFormat)
        return;

    // Whoever gets the lock second finds the work done. Its key is "Allot" in ASCII.
    SqlTransaction transaction{connection, Access::Locking};
    connection.executeDirect("SELECT pg_advisory_xact_lock(280991919988)");
    const int format = storedFormat(connection);
    if (format == currentFormat)
        return;
    if (format == 0)
        requireFitForWarehouse(connection);

    // The tables belong to the database's owner, even if a superuser is the first to connect.
    connection.executeDirect(R"(
        SELECT set_config('role', pg_get_userbyid(datdba), true) FROM pg_database
        WHERE datname = current_database() AND pg_has_role(datdba, 'MEMBER'))");
    migrate(connection, format);
    connection.execute("UPDATE allot_format SET format = ?", {currentFormat});
    transaction.commit();
}

} // namespace allot::sql::postgres

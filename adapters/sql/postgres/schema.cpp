#include "adapters/sql/postgres/schema.h"

#include "adapters/sql/admin/automatic_backups.h"
#include "adapters/sql/connection.h"
#include "adapters/sql/migrations.h"
#include "adapters/sql/postgres/roles.h"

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

/// How this login stands to the owner of the tables or, before there are any, of the database.
struct Ownership {
    std::string owner;
    bool hasItsRights;
    bool canBecomeIt; ///< From PostgreSQL 16 on, a member of a role may be unable to.
};

Ownership ownershipOf(Connection &connection) {
    Rows rows = connection.query(R"(
        SELECT pg_get_userbyid(owner), pg_has_role(owner, 'USAGE'),
               pg_has_role(owner, CASE WHEN current_setting('server_version_num')::int < 160000
                                       THEN 'MEMBER' ELSE 'SET' END)
        FROM (SELECT coalesce(c.relowner, d.datdba) AS owner FROM pg_database d
              LEFT JOIN pg_class c
                     ON c.relname = 'allot_format' AND c.relnamespace = to_regnamespace('public')
              WHERE d.datname = current_database()) owners)");
    if (!rows.next())
        refuse(connection, Kind::Missing, "The database has been dropped");
    return {rows.read<std::string>(), rows.read<bool>(), rows.read<bool>()};
}

void requireMaySetUp(Connection &connection, const Ownership &ownership, OpenMode mode) {
    if (holdsAnything(connection))
        refuse(connection, Kind::Foreign, "The database holds other tables");
    if (mode == OpenMode::Existing || !ownership.hasItsRights)
        refuse(connection, Kind::NotSetUp, "Its owner is " + ownership.owner);
    if (connection.value<std::string>("SELECT current_setting('server_encoding')") != "UTF8")
        refuse(connection, Kind::WrongEncoding, "The database's encoding is not UTF8");
}

/// Waits for the commands that are under way, and keeps out those that follow, so that the backup
/// holds exactly what is upgraded.
void lockEveryTable(Connection &connection) {
    const auto tables = connection.value<std::string>(R"(
        SELECT string_agg(oid::regclass::text, ', ' ORDER BY relname <> 'products', oid)
        FROM pg_class
        WHERE relkind = 'r' AND relnamespace = to_regnamespace('public')
          AND relname <> 'allot_format' AND pg_has_role(relowner, 'USAGE'))");
    constexpr int mostDeadlocks = 10;
    for (int deadlocks = 0;; ++deadlocks) {
        try {
            SqlTransaction locking{connection, Access::Locking};
            connection.executeDirect("LOCK TABLE " + tables.value_or("history"));
            return locking.commit();
        } catch (const StorageError &error) {
            if (error.kind() != Kind::Conflict || deadlocks == mostDeadlocks)
                throw;
        }
    }
}

/// See resources/migrations/002/managers.sql.
bool everybodyIsAManager(Connection &connection, int format) {
    return format == 1 && connection.value<bool>("SELECT has_function_privilege('public', "
                                                 "'allot_grant(name, text)', 'EXECUTE')") == true;
}

void migrateAsOwner(Connection &connection, const Ownership &ownership, int format,
                    const Progress &progress) {
    // The tables belong to the owner, even if a superuser makes them.
    if (ownership.canBecomeIt)
        connection.execute("SELECT set_config('role', ?, true)", {ownership.owner});
    migrate(connection, format, currentFormat, progress);
    applyRoles(connection);
    connection.execute("UPDATE allot_format SET format = ?", {currentFormat});
    if (!ownership.canBecomeIt)
        connection.execute("SELECT allot_grant(?, 'manager')", {ownership.owner});
    connection.executeDirect("SET LOCAL ROLE NONE");
}

} // namespace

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

std::optional<Upgrade> prepareSchema(Connection &connection, OpenMode mode,
                                     const UpgradeOptions &options) {
    if (storedFormat(connection) == currentFormat)
        return std::nullopt;

    auto transaction = std::make_unique<SqlTransaction>(connection, Access::Locking);
    // Unlike a command, a migration reads whole tables, and may take long.
    connection.executeDirect("SET LOCAL enable_seqscan = on; SET LOCAL enable_hashjoin = on;"
                             "SET LOCAL enable_mergejoin = on; SET LOCAL statement_timeout = 0;"
                             "SET LOCAL plan_cache_mode = force_custom_plan;"
                             "SET LOCAL idle_in_transaction_session_timeout = 0");
    // Whoever gets the lock second finds the work done. Its key is "Allot" in ASCII.
    connection.executeDirect("SELECT pg_advisory_xact_lock(280991919988)");
    const int format = storedFormat(connection);
    if (format == currentFormat)
        return std::nullopt;

    const Ownership ownership = ownershipOf(connection);
    if (format == 0)
        requireMaySetUp(connection, ownership, mode);
    else if (!ownership.hasItsRights || !ownership.canBecomeIt)
        refuse(connection, Kind::NeedsUpgrade, "Its owner is " + ownership.owner);
    else
        lockEveryTable(connection);

    const bool isTrial = mode == OpenMode::EmptyIfMissing;
    std::optional<Upgrade> upgrade;
    if (format > 0 && !isTrial) {
        upgrade = {backUpBeforeMigration(connection, format, options.backupFolder,
                                         partOf(options.progress, 0, 2)),
                   everybodyIsAManager(connection, format)};
    }
    migrateAsOwner(connection, ownership, format,
                   format > 0 ? partOf(options.progress, 1, 2) : Progress{});
    if (isTrial)
        connection.neverCommit(std::move(transaction));
    else
        transaction->commit();
    return upgrade;
}

void checkSchema(Connection &connection) {
    if (const int format = storedFormat(connection); format != currentFormat)
        refuse(connection, format == 0 ? Kind::NotSetUp : Kind::NeedsUpgrade, "On reconnecting");
}

} // namespace allot::sql::postgres

#include "adapters/sql/postgres/roles.h"

#include "adapters/sql/connection.h"
#include "adapters/sql/script.h"
#include "adapters/sql/tables.h"

#include <QStringList>

namespace allot::sql::postgres {
namespace {

// The words of roles.sql for each kind, in the order of its enumeration.
constexpr std::array tableKinds{"history", "entry detail", "stock", "settings"};
constexpr std::array columnKinds{"identity", "description", "setting", "bookkeeping"};

QString literal(std::string_view text) {
    return u'\'' + QString::fromUtf8(text.data(), std::ssize(text)).replace('\'', "''") + u'\'';
}

void defineList(Connection &connection, const QString &signature, const QStringList &rows) {
    connection.executeDirect(
        QString{"CREATE OR REPLACE FUNCTION %1 LANGUAGE sql STABLE AS $$ VALUES %2 $$"}
            .arg(signature, rows.join(", "))
            .toStdString());
}

constexpr auto beyondRoles = R"(
    WITH members AS (SELECT * FROM allot_members()),
    granted AS (SELECT * FROM allot_granted()),
    excess (grantee, privilege) AS (
        (SELECT grantee, privilege || ' ' || CAST(relation AS TEXT) ||
                         CASE WHEN may_pass_on THEN ' WITH GRANT OPTION' ELSE '' END
         FROM granted
         EXCEPT
         SELECT grantee, privilege || ' ' || CAST(relation AS TEXT)
         FROM members, allot_privileges_of(members.role))
        UNION ALL
        SELECT acl.grantee, 'EXECUTE allot_grant'
        FROM pg_proc p, aclexplode(coalesce(p.proacl, acldefault('f', p.proowner))) acl
        WHERE p.oid = to_regprocedure('allot_grant(name, text)') AND acl.grantee <> p.proowner
          AND acl.grantee NOT IN (SELECT grantee FROM members WHERE role = 'manager'))
    SELECT rolname, string_agg(privilege, ', ' ORDER BY privilege)
    FROM excess LEFT JOIN pg_roles ON pg_roles.oid = grantee
    GROUP BY rolname ORDER BY rolname NULLS FIRST)";

constexpr auto strangeOwners = R"(
    SELECT DISTINCT pg_get_userbyid(c.relowner)
    FROM allot_tables() t JOIN pg_class c ON c.oid = t.relation, pg_database d
    WHERE d.datname = current_database() AND NOT pg_has_role(c.relowner, d.datdba, 'USAGE'))";

} // namespace

std::vector<ExcessPrivilege> excessPrivileges(Connection &connection) {
    using enum ExcessPrivilege::Kind;
    std::vector<ExcessPrivilege> found;
    for (Rows rows = connection.query(beyondRoles); rows.next();)
        found.push_back({BeyondRole, rows.read<std::string>(), rows.read<std::string>()});
    if (connection.value<bool>("SELECT has_schema_privilege('public', 'public', 'CREATE')") == true)
        found.push_back({CreatesInSchema});
    for (Rows rows = connection.query(strangeOwners); rows.next();)
        found.push_back({OwnsTables, rows.read<std::string>()});
    return found;
}

void applyRoles(Connection &connection) {
    QStringList tables;
    for (const Table &table : warehouseTables) {
        tables += QString{"(%1::pg_catalog.regclass, %2)"}.arg(
            literal("public." + std::string{table.name}),
            literal(tableKinds.at(static_cast<std::size_t>(table.kind))));
    }
    defineList(connection, "allot_tables() RETURNS TABLE (relation REGCLASS, kind TEXT)", tables);

    QStringList columns;
    for (const ProductColumn &column : productColumnRules) {
        columns += QString{"(%1, %2, %3)"}.arg(
            literal(column.name), literal(columnKinds.at(static_cast<std::size_t>(column.kind))),
            literal(column.unset));
    }
    defineList(connection,
               "allot_product_columns() RETURNS TABLE (name TEXT, kind TEXT, unset TEXT)", columns);

    runScript(connection, "roles.sql");
}

} // namespace allot::sql::postgres

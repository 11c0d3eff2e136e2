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

} // namespace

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

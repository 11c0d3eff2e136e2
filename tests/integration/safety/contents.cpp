#include "contents.h"

#include "adapters/sql/connection.h"

#include <QSqlError>
#include <QSqlRecord>

#include <stdexcept>

namespace allot::test {

QStringList tablesOf(sql::Connection &connection) {
    QStringList tables = connection.database().tables();
    tables.removeIf([](const QString &table) {
        return table.startsWith("sqlite_") || table == "allot_format";
    });
    tables.sort();
    return tables;
}

QStringList contentsOf(sql::Connection &connection) {
    QStringList rows;
    for (const QString &table : tablesOf(connection)) {
        QSqlQuery query{connection.database()};
        if (!query.exec("SELECT * FROM " + table))
            throw std::runtime_error{query.lastError().text().toStdString()};
        const int columns = query.record().count();
        while (query.next()) {
            QString row = table;
            for (int column = 0; column < columns; ++column)
                row += '|' + (query.isNull(column) ? "NULL" : query.value(column).toString());
            rows << row;
        }
    }
    rows.sort();
    return rows;
}

} // namespace allot::test

#include "adapters/sql/migrations.h"

#include <QFile>

namespace allot::sql {
namespace {

void runScript(Connection &connection, QFile &script) {
    QByteArray statement;
    while (!script.atEnd()) {
        QByteArray line = script.readLine();
        const qsizetype comment = line.indexOf("--");
        if (comment >= 0 && line.left(comment).count('\'') % 2 == 0)
            line.truncate(comment);
        statement += line.trimmed() + '\n';
        if (statement.endsWith(";\n") && statement.count("$$") % 2 == 0) {
            connection.executeDirect(statement.trimmed().toStdString());
            statement.clear();
        }
    }
}

} // namespace

void migrate(Connection &connection, int from) {
    const bool isSqlite = connection.engine().kind() == Engine::Kind::Sqlite;
    for (int format = from + 1; format <= currentFormat; ++format) {
        const QString folder = QStringLiteral(":/migrations/%1/").arg(format, 3, 10, QChar{u'0'});
        QFile common{folder + "common.sql"};
        if (!common.open(QIODevice::ReadOnly))
            throw std::logic_error{"No migration is built in for " + folder.toStdString()};
        runScript(connection, common);
        QFile own{folder + (isSqlite ? "sqlite.sql" : "postgresql.sql")};
        if (own.open(QIODevice::ReadOnly))
            runScript(connection, own);
    }
}

} // namespace allot::sql

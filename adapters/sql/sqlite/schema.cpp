#include "adapters/sql/sqlite/schema.h"

#include "adapters/sql/admin/backup.h"
#include "adapters/sql/connection.h"
#include "adapters/sql/migrations.h"

#include <QFileInfo>

namespace allot::sql::sqlite {
namespace {

[[noreturn]] void refuse(Connection &connection, StorageError::Kind kind,
                         const std::string &detail = {}) {
    throw StorageError{kind, detail, connection.engine().displayName()};
}

/// SQLite reads what is missing of a last page as zeros. Only while there is a log may the file
/// itself be unfinished.
bool endsWithinAPage(Connection &connection) {
    const QString file = fileOf(connection);
    const auto pageSize = connection.value<std::int64_t>("PRAGMA page_size").value_or(1);
    return !file.isEmpty() && QFileInfo{file}.size() % pageSize != 0 &&
           QFileInfo{file + "-wal"}.size() == 0;
}

} // namespace

int storedFormat(Connection &connection) {
    Rows rows = connection.query("SELECT application_id, user_version, "
                                 "(SELECT count(*) FROM sqlite_master) "
                                 "FROM pragma_application_id, pragma_user_version");
    if (!rows.next())
        refuse(connection, StorageError::Kind::Damaged);
    const auto application = rows.read<std::int64_t>();
    const auto format = rows.read<int>();
    if (application == 0 && format == 0 && rows.read<int>() == 0)
        return 0;
    if (application != applicationId || format < 1)
        refuse(connection, StorageError::Kind::Foreign);
    if (format > currentFormat)
        refuse(connection, StorageError::Kind::TooNew);
    if (endsWithinAPage(connection))
        refuse(connection, StorageError::Kind::Damaged, "The file is cut short");
    return format;
}

void migrateTo(Connection &connection, int format, const Progress &progress,
               const std::function<void(int)> &onceLocked) {
    // So that a step can rebuild a table that others refer to. After a failure, the connection is
    // closed.
    connection.executeDirect("PRAGMA foreign_keys = OFF");
    {
        SqlTransaction transaction{connection, Access::Locking};
        if (const int from = storedFormat(connection); from < format) {
            if (onceLocked)
                onceLocked(from);
            migrate(connection, from, format, progress);
            if (const auto table = connection.value<std::string>("PRAGMA foreign_key_check"))
                refuse(connection, StorageError::Kind::Damaged,
                       *table + " refers to a missing row");
            connection.executeDirect("PRAGMA application_id = " + std::to_string(applicationId));
            connection.executeDirect("PRAGMA user_version = " + std::to_string(format));
            transaction.commit();
        }
    }
    connection.executeDirect("PRAGMA foreign_keys = ON");
}

} // namespace allot::sql::sqlite

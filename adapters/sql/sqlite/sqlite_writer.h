#pragma once

#include "adapters/sql/engine.h"

struct sqlite3;

namespace allot::sql {

/// The error for one of SQLite's result codes, extended or not.
[[nodiscard]] StorageError sqliteError(int code, const std::string &detail, std::string place);

/// Opens the database with `open`, and returns its C handle if Qt's driver uses the SQLite that
/// Allot links. Qt's own installers build in another, whose handle would crash ours. Setting
/// ALLOT_SQLITE_THROUGH_QT has the same effect.
[[nodiscard]] sqlite3 *usableHandleOf(const QSqlDatabase &database,
                                      const std::function<void()> &open);

/// Writes through the C handle of the connection's own QSQLITE driver, which spares each value a
/// QVariant and two changes of encoding, and halves the time of a large import. Without a
/// handle, it writes through QSqlQuery.
[[nodiscard]] std::unique_ptr<RowWriter> makeSqliteWriter(Connection &connection, sqlite3 *handle,
                                                          const BulkWrite &write);

} // namespace allot::sql

#pragma once

#include "adapters/sql/engine.h"

struct sqlite3;

namespace allot::sql {

/// The error for one of SQLite's result codes, extended or not.
[[nodiscard]] StorageError sqliteError(int code, const std::string &detail, std::string place);

/// Writes through the C handle of the connection's own QSQLITE driver, which spares each value a
/// QVariant and two changes of encoding, and halves the time of a large import.
[[nodiscard]] std::unique_ptr<RowWriter> makeSqliteWriter(Connection &connection, sqlite3 *handle,
                                                          const BulkWrite &write);

} // namespace allot::sql

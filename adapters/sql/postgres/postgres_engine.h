#pragma once

#include "adapters/sql/engine.h"

struct pg_conn;

namespace allot::sql {

/// Throws BadAddress; it does not connect yet.
[[nodiscard]] std::unique_ptr<Engine> makePostgresEngine(const DatabaseAddress &address,
                                                         OpenMode mode);

/// libpq's connection behind an open QPSQL database, for what Qt's driver does not offer.
[[nodiscard]] pg_conn *postgresHandleOf(const QSqlDatabase &database);

} // namespace allot::sql

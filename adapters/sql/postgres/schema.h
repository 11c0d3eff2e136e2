#pragma once

#include "adapters/sql/engine.h"

// PostgreSQL's side of the functions of the same names in Engine.
namespace allot::sql::postgres {

[[nodiscard]] int storedFormat(Connection &connection);

/// Any number of desks may do this at once.
std::optional<Upgrade> prepareSchema(Connection &connection, OpenMode mode,
                                     const UpgradeOptions &options);

void checkSchema(Connection &connection);

} // namespace allot::sql::postgres

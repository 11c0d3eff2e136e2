#pragma once

#include "simulation.h"
#include "tests/sql_support/temporary_database.h"

namespace allot::simulation {

/// A new database with a connection for each user. Its audit reads the rows behind every export,
/// adds the history up, and runs `check`.
[[nodiscard]] std::unique_ptr<Subject> makeSqlSubject(test::EngineKind engine);

} // namespace allot::simulation

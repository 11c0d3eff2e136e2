#pragma once

#include "adapters/sql/connection.h"

namespace allot::sql {

/// The format that this Allot writes. resources/migrations has a folder for each, from 001.
inline constexpr int currentFormat = 1;

/// Runs the migrations after format `from`, inside the caller's transaction: of each, common.sql
/// and then the engine's own file if it has one. A statement ends with a `;` at the end of a line,
/// outside `$$` quotes. Recording the new format is up to the engine.
void migrate(Connection &connection, int from);

} // namespace allot::sql

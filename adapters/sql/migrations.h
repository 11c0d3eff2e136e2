#pragma once

#include "adapters/sql/connection.h"

namespace allot::sql {

/// The format that this Allot writes. resources/migrations has a folder for each, from 001.
inline constexpr int currentFormat = 2;

/// Runs the steps that lead from one format to another, inside the caller's transaction. Recording
/// the new format is up to the engine. Throws Interrupted if `progress` asks to stop.
void migrate(Connection &connection, int from, int to, const Progress &progress = {});

/// Reports the progress of one of `parts` equal parts of a job as that of the whole. Its result is
/// never empty, and throws Interrupted instead of returning false.
[[nodiscard]] Progress partOf(const Progress &whole, std::int64_t part, std::int64_t parts);

} // namespace allot::sql

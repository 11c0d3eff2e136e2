#pragma once

#include "adapters/sql/engine.h"

namespace allot::sql {

/// Marks a SQLite file as Allot's: "Alot" in ASCII. Its user_version holds the format.
inline constexpr std::int64_t sqliteApplicationId = 0x416C6F74;

[[nodiscard]] std::unique_ptr<Engine> makeSqliteEngine(const std::string &path, OpenMode mode);

} // namespace allot::sql

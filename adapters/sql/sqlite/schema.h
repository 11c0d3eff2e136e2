#pragma once

#include "adapters/sql/engine.h"

namespace allot::sql::sqlite {

/// Marks a SQLite file as Allot's: "Alot" in ASCII. Its user_version holds the format.
inline constexpr std::int64_t applicationId = 0x416C6F74;

/// See Engine::storedFormat().
[[nodiscard]] int storedFormat(Connection &connection);

/// Brings the database to a format in one transaction, unless another program was quicker.
/// `onceLocked` is told the format that it has, at a moment when nobody else can write to it.
void migrateTo(Connection &connection, int format, const Progress &progress = {},
               const std::function<void(int from)> &onceLocked = {});

} // namespace allot::sql::sqlite

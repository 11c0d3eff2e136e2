#pragma once

#include "adapters/sql/engine.h"

namespace allot::sql {

[[nodiscard]] std::unique_ptr<Engine> makeSqliteEngine(const std::string &path, OpenMode mode);

/// For looking at a file, which must exist, without changing it or leaving anything beside it.
[[nodiscard]] std::unique_ptr<Engine> makeReadOnlySqliteEngine(const std::string &path);

} // namespace allot::sql

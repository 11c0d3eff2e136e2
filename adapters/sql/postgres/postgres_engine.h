#pragma once

#include "adapters/sql/engine.h"

namespace allot::sql {

[[nodiscard]] std::unique_ptr<Engine> makePostgresEngine(const DatabaseAddress &address);

} // namespace allot::sql

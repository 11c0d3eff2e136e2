#pragma once

#include "adapters/sql/connection.h"

namespace allot::sql {

[[nodiscard]] inline bool isServer(const Connection &connection) {
    return connection.engine().kind() == Engine::Kind::Postgres;
}

} // namespace allot::sql

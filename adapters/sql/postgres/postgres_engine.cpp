#include "adapters/sql/postgres/postgres_engine.h"

namespace allot::sql {

std::unique_ptr<Engine> makePostgresEngine(const DatabaseAddress &) {
    throw StorageError{StorageError::Kind::Unreachable};
}

} // namespace allot::sql

#pragma once

#include "adapters/sql/postgres/connection_settings.h"
#include "app/storage_error.h"

#include <QString>

#include <chrono>

namespace allot::sql::postgres {

/// What a statement's SQLSTATE means.
[[nodiscard]] StorageError::Kind kindOfState(const QString &state);

/// Why connecting failed, with this message and after this long. The message has no code, and may
/// be in any language, so this connects once more and has libpq report the code.
[[nodiscard]] StorageError::Kind kindOfFailedConnection(const ConnectionSettings &settings,
                                                        const QString &message,
                                                        std::chrono::milliseconds waited);

} // namespace allot::sql::postgres

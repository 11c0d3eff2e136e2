#pragma once

#include "app/storage_error.h"

#include <QString>

namespace allot::sql::postgres {

/// What a statement's SQLSTATE means.
[[nodiscard]] StorageError::Kind kindOfState(const QString &state);

/// Why connecting failed. libpq gives no code for that, only a message.
[[nodiscard]] StorageError::Kind kindOfFailedConnection(const QString &message, const QString &user,
                                                        const QString &database);

} // namespace allot::sql::postgres

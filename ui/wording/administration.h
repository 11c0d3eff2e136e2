#pragma once

#include "app/ports/administration.h"
#include "app/ports/database.h"
#include "app/storage_error.h"

#include <QString>

namespace allot::wording {

[[nodiscard]] QString text(Role role);
/// What a login with this role may do, in a sentence.
[[nodiscard]] QString describe(Role role);
[[nodiscard]] QString describe(const AdminRefusal &refusal);
[[nodiscard]] QString describe(const Upgrade &upgrade);
/// With what to do about it.
[[nodiscard]] QString describe(const ExcessPrivilege &excess);
/// For an error whose place is the backup that was to be restored.
[[nodiscard]] QString describeBadBackup(const StorageError &error);
[[nodiscard]] QString networkShareWarning(const QString &file);

} // namespace allot::wording

#pragma once

#include "app/ports/administration.h"

#include <QString>

namespace allot::sql {

class Connection;

/// The absolute path of a SQLite connection's file; empty if it has none.
[[nodiscard]] QString fileOf(Connection &connection);

/// See Administration::backUp(). The backup has the warehouse's format, even an older one.
[[nodiscard]] AdminResult writeBackup(Connection &warehouse, const QString &file,
                                      const Progress &progress = {},
                                      Replace replace = Replace::OlderBackup);

/// See Administration::restore(). The backup may be in an older format, and is left as it is.
[[nodiscard]] AdminResult restoreBackup(Connection &warehouse, const QString &file,
                                        const Progress &progress, Run run);

/// See WarehouseFiles::restoreAs().
[[nodiscard]] AdminResult restoreBackupAs(const QString &backup, const QString &file);

} // namespace allot::sql

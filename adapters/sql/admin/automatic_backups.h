#pragma once

#include "app/ports/administration.h"

// The backups that Allot makes of a SQLite warehouse by itself. Those of FILE are kept in the
// folder FILE.backups, and named after their day.
namespace allot::sql {

class Connection;

/// See Administration::backUpDaily().
bool backUpDaily(Connection &warehouse, Date today, DailyBackup which);

/// Call it outside any transaction. It throws if the backup fails, so that nothing is migrated.
void backUpBeforeMigration(Connection &warehouse, int format);

} // namespace allot::sql

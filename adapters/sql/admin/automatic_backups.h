#pragma once

#include "app/ports/administration.h"

// The backups that Allot makes by itself, which are named after their day. Those of a FILE are kept
// in the folder FILE.backups.
namespace allot::sql {

class Connection;

/// See Administration::backUpDaily().
bool backUpDaily(Connection &warehouse, Date today, DailyBackup which);

/// Returns the file, or throws so that nothing is migrated. A server's warehouse gets a folder of
/// its own in `serversFolder`.
std::string backUpBeforeMigration(Connection &warehouse, int format,
                                  const std::string &serversFolder, const Progress &progress);

} // namespace allot::sql

#pragma once

#include "app/ports/database.h"
#include "app/ports/watched_folder.h"

#include <memory>
#include <string>

namespace allot {

class Clock;
class Documents;
class Planner;
class Secrets;
class TableFiles;
class WarehouseFiles;

/// The ports that a user interface is given. bootstrap/ chooses the adapters behind them. Each
/// may be used from any thread.
struct Services {
    DatabaseOpener openDatabase;
    std::shared_ptr<const Clock> clock;
    std::shared_ptr<TableFiles> files;
    std::shared_ptr<Documents> documents;
    std::shared_ptr<const Planner> planner;
    std::shared_ptr<Secrets> secrets;
    std::shared_ptr<const WarehouseFiles> warehouseFiles;
    FolderOpener openWatchedFolder;
    std::string dataFolder; ///< Holds the default database, the sample one and the log.
    std::string logFile;
    bool errorsGoToTerminal = false; ///< Only then is progress shown on stderr.
};

} // namespace allot

#include "bootstrap/services.h"

#include "adapters/files/table_files.h"
#include "adapters/keychain/keychain.h"
#include "adapters/print/pdf_documents.h"
#include "adapters/solver/lazy_planner.h"
#include "adapters/sql/admin/sql_administration.h"
#include "adapters/sql/sql_database.h"
#include "adapters/system/local_watched_folder.h"
#include "adapters/system/log_file.h"
#include "adapters/system/platform.h"
#include "adapters/system/system_clock.h"
#include "app/admin/saved_passwords.h"

#include <QCoreApplication>
#include <QDir>
#include <QStandardPaths>

namespace allot {
namespace {

QString dataFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/allot";
}

QString logFile() {
    return dataFolder() + "/allot.log";
}

std::unique_ptr<Database> openDatabase(const DatabaseAddress &address, OpenMode mode,
                                       const Progress &progress) {
    const sql::UpgradeOptions options{progress, dataFolder().toStdString() + "/backups"};
    return std::make_unique<sql::SqlDatabase>(address, mode, options);
}

} // namespace

void prepareProcess() {
    QCoreApplication::setOrganizationName("allot");
    QCoreApplication::setApplicationName("allot");
    QCoreApplication::setApplicationVersion(ALLOT_VERSION);
    QDir{}.mkpath(dataFolder()); // If this fails, whatever needs the folder says so.
    logMessagesTo(logFile());
    platform::surviveFileSizeLimits();
}

Services makeServices() {
    const auto secrets = makeSecrets();
    return {.openDatabase = withSavedPasswords(openDatabase, secrets),
            .clock = std::make_shared<SystemClock>(),
            .files = makeTableFiles(),
            .documents = makeDocuments(),
            .planner = std::make_shared<LazyPlanner>(LazyPlanner::installedModule()),
            .secrets = secrets,
            .warehouseFiles = sql::makeWarehouseFiles(),
            .openWatchedFolder = makeWatchedFolder,
            .dataFolder = dataFolder().toStdString(),
            .logFile = logFile().toStdString(),
            .errorsGoToTerminal = platform::errorsGoToTerminal()};
}

} // namespace allot

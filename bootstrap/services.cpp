#include "bootstrap/services.h"

#include "adapters/files/factory.h"
#include "adapters/keychain/factory.h"
#include "adapters/print/factory.h"
#include "adapters/sql/sql_database.h"
#include "adapters/system/log_file.h"
#include "adapters/system/platform.h"
#include "adapters/system/system_clock.h"

#include <QCoreApplication>
#include <QStandardPaths>

namespace allot {
namespace {

QString dataFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/allot";
}

QString logFile() {
    return dataFolder() + "/allot.log";
}

std::unique_ptr<Database> openDatabase(const DatabaseAddress &address, OpenMode mode) {
    return std::make_unique<sql::SqlDatabase>(address, mode);
}

} // namespace

void prepareProcess() {
    QCoreApplication::setOrganizationName("allot");
    QCoreApplication::setApplicationName("allot");
    QCoreApplication::setApplicationVersion(ALLOT_VERSION);
    logMessagesTo(logFile());
    platform::surviveFileSizeLimits();
}

Services makeServices() {
    return {.openDatabase = openDatabase,
            .clock = std::make_shared<SystemClock>(),
            .files = makeTableFiles(),
            .documents = makeDocuments(),
            .secrets = makeSecrets(),
            .dataFolder = dataFolder().toStdString(),
            .logFile = logFile().toStdString(),
            .errorsGoToTerminal = platform::errorsGoToTerminal()};
}

} // namespace allot

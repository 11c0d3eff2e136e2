#include "tests/sql_support/stored_formats.h"

#include "tests/sql_support/postgres_client.h"
#include "tests/support/paths.h"

#include <QFile>
#include <sqlite3.h>

namespace allot::test {

void loadStoredFormat(const DatabaseAddress &address, int format) {
    QFile file{QString::fromStdString(sourcePath("tests/integration/safety/formats")) +
               QString{"/%1/%2.sql"}
                   .arg(format, 3, 10, QChar{'0'})
                   .arg(address.isServer() ? "postgresql" : "sqlite")};
    if (!file.open(QIODevice::ReadOnly))
        throw std::runtime_error{"Run scripts/dump-format to make " +
                                 file.fileName().toStdString()};
    const std::string dump = file.readAll().toStdString();
    if (address.isServer()) {
        PostgresClient{address.location}.run(dump);
        return;
    }
    sqlite3 *database = nullptr;
    sqlite3_open(address.location.c_str(), &database);
    const int result = sqlite3_exec(database, dump.c_str(), nullptr, nullptr, nullptr);
    sqlite3_close(database);
    if (result != SQLITE_OK)
        throw std::runtime_error{sqlite3_errstr(result)};
}

} // namespace allot::test

#pragma once

#include "app/ports/database.h"

#include <QTemporaryDir>

#include <cstdint>
#include <string>
#include <vector>

namespace allot::test {

enum class EngineKind : std::uint8_t { Sqlite, Postgres };

/// SQLite always is. PostgreSQL is under scripts/with-postgres, which sets ALLOT_TEST_POSTGRES.
[[nodiscard]] bool isAvailable(EngineKind engine);

/// For a `_data` function, or initTestCase_data(): a column `engine` with a row for each.
void addEngineRows();

/// An empty database that is removed with this object. A SQLite file does not exist yet, so open
/// it with OpenMode::CreateIfMissing.
class TemporaryDatabase {
public:
    explicit TemporaryDatabase(EngineKind engine);
    Q_DISABLE_COPY_MOVE(TemporaryDatabase)
    ~TemporaryDatabase();

    /// On PostgreSQL, as the server's superuser.
    [[nodiscard]] const DatabaseAddress &address() const { return m_address; }
    /// A path for any other file that the test needs, in a folder that is removed too.
    [[nodiscard]] QString filePath(const QString &name) const { return m_folder.filePath(name); }

    struct Login {
        std::string name;
        DatabaseAddress address;
    };
    /// PostgreSQL only: a new login without any role. Its name is `stem` and a suffix.
    Login addLogin(const std::string &stem);
    /// The same, and it owns the database.
    Login addOwner(const std::string &stem);

private:
    QTemporaryDir m_folder;
    DatabaseAddress m_address;
    std::string m_name; ///< On the server.
    std::vector<std::string> m_logins;
};

} // namespace allot::test

/// In a Qt Test function or init(): skips the row, saying why, if its engine is not available.
#define ALLOT_REQUIRE_ENGINE(engine)                                                               \
    do {                                                                                           \
        if (!allot::test::isAvailable(engine))                                                     \
            QSKIP("No PostgreSQL server: run this test under scripts/with-postgres");              \
    } while (false)

#include "tests/sql_support/temporary_database.h"

#include "app/history/entry.h"
#include "tests/sql_support/postgres_client.h"

#include <QDebug>
#include <QTest>
#include <QUrl>

namespace allot::test {
namespace {

/// As postgresql://user@host/database.
std::string serverUrl() {
    return qgetenv("ALLOT_TEST_POSTGRES").toStdString();
}

std::string urlOf(const std::string &database) {
    const std::string server = serverUrl();
    return server.substr(0, server.rfind('/') + 1) + database;
}

std::string uniqueSuffix() {
    return "_" + CommandId::random().text.substr(0, 8);
}

std::string quotedName(const std::string &name) {
    return '"' + QByteArray::fromStdString(name).replace('"', "\"\"").toStdString() + '"';
}

} // namespace

bool isAvailable(EngineKind engine) {
    return engine == EngineKind::Sqlite || !serverUrl().empty();
}

void addEngineRows() {
    QTest::addColumn<EngineKind>("engine");
    QTest::newRow("SQLite") << EngineKind::Sqlite;
    QTest::newRow("PostgreSQL") << EngineKind::Postgres;
}

TemporaryDatabase::TemporaryDatabase(EngineKind engine) {
    if (!m_folder.isValid())
        throw std::runtime_error(m_folder.errorString().toStdString());
    if (engine == EngineKind::Sqlite) {
        m_address.location = filePath("warehouse.db").toStdString();
        return;
    }
    // With an empty URL, libpq would look for this machine's own server.
    if (!isAvailable(engine))
        throw std::runtime_error("ALLOT_TEST_POSTGRES is not set");
    m_name = "warehouse" + uniqueSuffix();
    PostgresClient{serverUrl()}.run("CREATE DATABASE " + m_name);
    m_address.location = urlOf(m_name);
}

TemporaryDatabase::~TemporaryDatabase() {
    if (m_name.empty())
        return;
    try {
        PostgresClient server{serverUrl()};
        server.run("DROP DATABASE " + m_name + " WITH (FORCE)");
        for (const std::string &login : m_logins)
            server.run("DROP ROLE IF EXISTS " + quotedName(login));
    } catch (const PostgresRefusal &refusal) {
        qWarning() << "Could not remove a test's database:" << refusal.what();
    }
}

TemporaryDatabase::Login TemporaryDatabase::addLogin(const std::string &stem) {
    if (m_name.empty())
        throw std::logic_error("Only a server has logins");
    const std::string name = m_logins.emplace_back(stem + uniqueSuffix());
    PostgresClient{serverUrl()}.run("CREATE ROLE " + quotedName(name) + " LOGIN");

    const std::string &url = m_address.location;
    const std::string user = QUrl::toPercentEncoding(QString::fromStdString(name)).toStdString();
    return {name, {.location = "postgresql://" + user + url.substr(url.find('@'))}};
}

TemporaryDatabase::Login TemporaryDatabase::addOwner(const std::string &stem) {
    Login owner = addLogin(stem);
    PostgresClient{serverUrl()}.run("ALTER DATABASE " + m_name + " OWNER TO " +
                                    quotedName(owner.name));
    return owner;
}

} // namespace allot::test

#include "adapters/sql/migrations.h"
#include "app/admin/server_url.h"
#include "tests/sql_support/desk.h"
#include "tests/sql_support/postgres_server.h"
#include "tests/sql_support/temporary_database.h"

#include <QFile>
#include <QScopeGuard>
#include <QSqlQuery>
#include <QTest>

#include <future>
#include <latch>

namespace allot::test {

using Kind = StorageError::Kind;

class ConnectingTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase();
    void init();

    void firstConnectionsAtOnceCreateTheSchemaOnce();
    void theDatabasesOwnerIsItsManagerWhoeverComesFirst();
    void onlyTheOwnerSetsUpAndOnlyForAChange();
    void aMemberWhoCannotBecomeTheOwnerSetsUpForIt();
    void aTimeoutIsNotTakenForAStop();
    void anotherProgramsDatabaseIsLeftUntouched();
    void aNewerFormatIsRefused();
    void aDatabaseThatCannotHoldAllTextIsRefused();
    void aPasswordComesFromTheAddressTheUrlOrThePasswordFile();
    void failuresAreToldApartAndQuoteNoPassword_data();
    void failuresAreToldApartAndQuoteNoPassword();
    void aRefusalInAnotherLanguageIsUnderstood();
    void awkwardTextSurvivesTheArrays();
    void plansMadeForATinyWarehouseAreNotKeptForAnImport();
    void tlsModesAreHonoured();

private:
    [[nodiscard]] DatabaseAddress annas() const {
        return {m_server->address(m_database, "anna").location, password};
    }

    static constexpr auto password = "Sesame;'\\ @/é";
    QTemporaryDir m_home;
    std::optional<PostgresServer> m_server;
    std::string m_database;
    int m_tests = 0;
};

void ConnectingTest::initTestCase() {
    ALLOT_REQUIRE_ENGINE(EngineKind::Postgres);
    // The developer's own password file has no part in this.
    qputenv("PGPASSFILE", m_home.filePath("pgpass").toUtf8());
    m_server.emplace();
    m_server->run(R"(CREATE ROLE anna LOGIN PASSWORD 'Sesame;''\ @/é')");
}

void ConnectingTest::init() {
    m_database = "warehouse" + std::to_string(++m_tests);
    m_server->run("CREATE DATABASE " + m_database + " OWNER anna");
}

void ConnectingTest::firstConnectionsAtOnceCreateTheSchemaOnce() {
    constexpr int count = 4;
    std::latch ready{count};
    std::vector<std::future<Result<Outcome>>> desks;
    desks.reserve(count);
    for (int desk = 0; desk < count; ++desk) {
        desks.push_back(std::async(std::launch::async, [&, desk] {
            ready.arrive_and_wait();
            return Desk{annas()}.addBatch("bay-" + std::to_string(desk), "CHAIR", 1);
        }));
    }

    for (auto &desk : desks)
        ALLOT_VERIFY_DONE(desk.get());
    QCOMPARE(Desk{annas()}.versionOf("CHAIR"), count);
}

void ConnectingTest::theDatabasesOwnerIsItsManagerWhoeverComesFirst() {
    Desk superuser{m_server->address(m_database)};

    QCOMPARE(superuser.database().user(), "postgres");
    QCOMPARE(Desk{annas()}.administration().members(),
             (std::vector<Member>{{"anna", Role::Manager, true}}));
}

void ConnectingTest::onlyTheOwnerSetsUpAndOnlyForAChange() {
    // As PostgreSQL 14 leaves a database.
    m_server->run("ALTER SCHEMA public OWNER TO postgres; GRANT CREATE ON SCHEMA public TO PUBLIC;"
                  "CREATE ROLE vera LOGIN PASSWORD 'v'",
                  m_database);
    const DatabaseAddress veras{m_server->address(m_database, "vera").location, "v"};

    for (const OpenMode mode :
         {OpenMode::Existing, OpenMode::EmptyIfMissing, OpenMode::CreateIfMissing})
        QCOMPARE(thrownBy([&] { Desk{veras, mode}; }), Kind::NotSetUp);
    QCOMPARE(thrownBy([&] { Desk{annas(), OpenMode::Existing}; }), Kind::NotSetUp);
    QVERIFY(Desk(annas(), OpenMode::EmptyIfMissing).administration().grant("vera", Role::Viewer));
    QCOMPARE(m_server->run("SELECT count(*) FROM pg_stat_user_tables", m_database), "0");

    Desk owner{annas()};
    QCOMPARE(owner.administration().members(),
             (std::vector<Member>{{"anna", Role::Manager, true}}));
    QCOMPARE(owner.administration().excessPrivileges(),
             (std::vector<ExcessPrivilege>{{ExcessPrivilege::Kind::CreatesInSchema}}));
    m_server->run("ALTER SCHEMA public OWNER TO pg_database_owner;"
                  "REVOKE CREATE ON SCHEMA public FROM PUBLIC",
                  m_database);
    QVERIFY(owner.administration().excessPrivileges().empty());
}

void ConnectingTest::aMemberWhoCannotBecomeTheOwnerSetsUpForIt() {
    if (std::stoi(m_server->run("SHOW server_version_num")) < 160000)
        QSKIP("Before PostgreSQL 16, every member of a role can become it");
    m_server->run("CREATE ROLE ben LOGIN PASSWORD 'b'; GRANT anna TO ben WITH SET FALSE");

    Desk member{{m_server->address(m_database, "ben").location, "b"}};

    ALLOT_VERIFY_DONE(member.addBatch("bay-1", "CHAIR", 1));
    QCOMPARE(Desk{annas()}.administration().role(), Role::Manager);
    ALLOT_VERIFY_DONE(Desk{annas()}.allocate("SO-1", "CHAIR", 1));
    QVERIFY(member.administration().excessPrivileges().empty());
}

void ConnectingTest::aTimeoutIsNotTakenForAStop() {
    Desk desk{annas()};
    desk.connection().executeDirect("SET statement_timeout = 100");
    desk.database().interrupt(); // Of nothing.

    QCOMPARE(thrownBy([&] { desk.connection().executeDirect("SELECT pg_sleep(60)"); }),
             Kind::TimedOut);
}

void ConnectingTest::anotherProgramsDatabaseIsLeftUntouched() {
    m_server->run("CREATE SCHEMA shop; CREATE TABLE shop.invoices (id INTEGER)", m_database);

    QCOMPARE(thrownBy([&] { Desk{annas()}; }), Kind::Foreign);
    QCOMPARE(m_server->run("SELECT count(*) FROM pg_stat_user_tables", m_database), "1");
}

void ConnectingTest::aNewerFormatIsRefused() {
    Desk{annas()}.connection().execute("UPDATE allot_format SET format = ?",
                                       {sql::currentFormat + 1});

    QCOMPARE(thrownBy([&] { Desk{annas()}; }), Kind::TooNew);
}

void ConnectingTest::aDatabaseThatCannotHoldAllTextIsRefused() {
    m_server->run("CREATE DATABASE western TEMPLATE template0 ENCODING LATIN1 LOCALE 'C'");

    QCOMPARE(thrownBy([&] { Desk{m_server->address("western")}; }), Kind::WrongEncoding);
}

void ConnectingTest::aPasswordComesFromTheAddressTheUrlOrThePasswordFile() {
    const std::string place = '@' + m_server->host() + '/' + m_database;
    const DatabaseAddress bare{"postgresql://anna" + place};
    QCOMPARE(thrownBy([&] { Desk{bare}; }), Kind::LoginFailed);

    QCOMPARE(Desk{annas()}.database().user(), "anna");
    Desk fromUrl{{"postgresql://anna:Sesame;'%5C%20%40%2F%C3%A9" + place}};
    QCOMPARE(fromUrl.database().displayName(), bare.location);

    QFile file{m_home.filePath("pgpass")};
    QVERIFY(file.open(QIODevice::WriteOnly, QFile::ReadOwner | QFile::WriteOwner));
    file.write(R"(*:*:*:anna:Sesame;'\\ @/é)");
    file.close();
    const auto withFile = thrownBy([&] { Desk{bare}; });
    file.remove();
    QCOMPARE(withFile, std::nullopt);
}

void ConnectingTest::failuresAreToldApartAndQuoteNoPassword_data() {
    QTest::addColumn<QString>("url");
    QTest::addColumn<Kind>("kind");
    const auto row = [](const char *name, const char *url, Kind kind) {
        QTest::newRow(name) << QString{"postgresql://"} + url << kind;
    };
    row("wrong password", "anna:Sesame@HOST/postgres", Kind::LoginFailed);
    row("unknown login", "nobody@HOST/postgres?password=Sesame", Kind::LoginFailed);
    row("unknown database", "postgres:Sesame@HOST/absent", Kind::Missing);
    row("no server", "anna:Sesame@HOST/postgres?port=1", Kind::Unreachable);
    row("no such port", "anna:Sesame@HOST/postgres?port=70000", Kind::BadAddress);
    row("no number", "anna:Sesame@HOST/postgres?connect_timeout=soon", Kind::BadAddress);
    row("@ in the password", "anna:x@Sesame@HOST/postgres", Kind::BadAddress);
    row("/ in the password", "anna:1/Sesame@HOST/postgres", Kind::BadAddress);
    row("% in the password", "anna:Sesame%zz@HOST/postgres", Kind::BadAddress);
    row("unknown option", "anna:Sesame@HOST/postgres?colour=red", Kind::BadAddress);
    row("unknown TLS mode", "anna:Sesame@HOST/postgres?sslmode=maybe", Kind::BadAddress);
}

void ConnectingTest::failuresAreToldApartAndQuoteNoPassword() {
    QFETCH(QString, url);
    QFETCH(Kind, kind);
    try {
        const Desk desk{{url.replace("HOST", m_server->host().c_str()).toStdString()}};
        QFAIL("It connected");
    } catch (const StorageError &error) {
        const std::string told = error.what() + error.place();
        QVERIFY2(error.kind() == kind, told.c_str());
        QVERIFY2(told.find("Sesame") == std::string::npos, told.c_str());
    }
}

void ConnectingTest::aRefusalInAnotherLanguageIsUnderstood() {
    qputenv("LANGUAGE", "zh_CN");
    const auto inEnglishAgain = qScopeGuard([] { qunsetenv("LANGUAGE"); });
    const PostgresServer server;
    server.run(
        "CREATE ROLE anna LOGIN PASSWORD 'a'; REVOKE CONNECT ON DATABASE postgres FROM PUBLIC;"
        "CREATE ROLE ben LOGIN PASSWORD 'b' CONNECTION LIMIT 0");
    QString told;
    const auto failureOf = [&](const char *database, const char *user, const char *typed) {
        try {
            const Desk desk{{server.address(database, user).location, typed}};
            return Kind::Other;
        } catch (const StorageError &error) {
            told += error.what();
            return error.kind();
        }
    };

    QCOMPARE(failureOf("postgres", "anna", "wrong"), Kind::LoginFailed);
    QCOMPARE(failureOf("postgres", "anna", ""), Kind::LoginFailed);
    QCOMPARE(failureOf("absent", "anna", "a"), Kind::Missing);
    QCOMPARE(failureOf("postgres", "anna", "a"), Kind::NoRole);
    QCOMPARE(failureOf("postgres", "ben", "b"), Kind::Unreachable);
    if (told.contains("authentication failed"))
        QSKIP("This server has no translations, so it answered in English");
}

void ConnectingTest::awkwardTextSurvivesTheArrays() {
    const QStringList skus{"NULL", "a,b",   "{x}", "say \"no\"", "back\\slash\\", "it's",
                           "?",    ":name", "$1",  "%1",         "two\nlines",    "椅子🪑"};
    Desk desk{annas()};
    std::vector<OrderRow> rows;
    for (const QString &sku : skus)
        rows.push_back(
            {RowNumber{2}, OrderId{sku.toStdString()}, Sku{sku.toStdString()}, Quantity{1}});

    ALLOT_VERIFY_DONE(desk.importOrders(rows, true));

    for (const QString &sku : skus) {
        QCOMPARE(desk.connection().value<int>("SELECT count(*) FROM lines WHERE order_id = ?",
                                              {sku.toStdString()}),
                 1);
    }
    QVERIFY(!desk.importOrders(rows).value().changed);
}

void ConnectingTest::plansMadeForATinyWarehouseAreNotKeptForAnImport() {
    constexpr int skus = 500;
    Desk desk{annas()};
    ALLOT_VERIFY_DONE(desk.addBatch("bay-1", "CHAIR", 1));
    desk.connection().executeDirect("ANALYZE batches");
    ALLOT_VERIFY_DONE(desk.allocate("SO-1", "CHAIR", 1));
    auto batches = std::make_shared<ShipmentRows>();
    std::vector<OrderRow> lines;
    for (int row = 0; row < skus; ++row) {
        const Sku sku{std::to_string(row)};
        batches->add({RowNumber{row + 2}, sku, {BatchRef{"SH-1"}, Quantity{1}}});
        lines.push_back({RowNumber{row + 2}, OrderId{"SO-2"}, sku, Quantity{1}});
    }
    ALLOT_VERIFY_DONE(desk.send(ImportShipments{batches}));
    // A scan of the table for each row would show in this plan, which is the one that is kept.
    QString plan;
    desk.before("COMMIT", [&] {
        const auto name =
            desk.connection().value<std::string>("SELECT name FROM pg_prepared_statements WHERE "
                                                 "statement LIKE 'PREPARE % AS UPDATE batches%' "
                                                 "AND cardinality(parameter_types) = 3");
        QSqlQuery query{QString{"EXPLAIN EXECUTE %1 (NULL, NULL, NULL)"}.arg(name.value().c_str()),
                        desk.connection().database()};
        while (query.next())
            plan += query.value(0).toString() + '\n';
    });

    ALLOT_VERIFY_DONE(desk.importOrders(lines));

    QVERIFY2(plan.contains("Index Cond") && !plan.contains("Join Filter"), qPrintable(plan));
}

void ConnectingTest::tlsModesAreHonoured() {
    const std::string port = std::to_string(m_server->listenOnLoopback());
    ServerUrl url{"127.0.0.1:" + port, m_database, "anna", password, TlsMode::Require};
    const auto isEncrypted = [&] {
        return Desk{url.address()}.number(
                   "SELECT count(*) FROM pg_stat_ssl WHERE ssl AND pid = pg_backend_pid()") == 1;
    };
    QCOMPARE(thrownBy(isEncrypted), Kind::TlsFailed);

    const QString certificate = m_server->enableTls();
    QVERIFY(isEncrypted());
    url.tls = TlsMode::Disable;
    QVERIFY(!isEncrypted());
    url.tls = TlsMode::VerifyFull;
    url.rootCertificate = m_home.filePath("absent.crt").toStdString();
    QCOMPARE(thrownBy(isEncrypted), Kind::TlsFailed);
    url.rootCertificate = certificate.toStdString();
    QVERIFY(isEncrypted());
}

} // namespace allot::test

QTEST_GUILESS_MAIN(allot::test::ConnectingTest)
#include "connecting_test.moc"

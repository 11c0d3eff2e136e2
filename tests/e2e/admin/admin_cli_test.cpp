#include "tests/e2e/support/cli_runner.h"
#include "tests/sql_support/desk.h"
#include "tests/sql_support/postgres_client.h"
#include "tests/sql_support/postgres_server.h"
#include "tests/sql_support/stored_formats.h"
#include "tests/sql_support/temporary_database.h"

#include <QDirIterator>
#include <QFile>
#include <QTest>

#include <filesystem>

namespace allot::test {
namespace {

QString urlOf(const DatabaseAddress &address) {
    return QString::fromStdString(address.location);
}

QString everything(const CliRunner &cli) {
    QString printed;
    for (const char *command : {"export batches", "export allocations", "export backorders",
                                "export products", "history"})
        printed += cli(command).out;
    return printed;
}

} // namespace

class AdminCliTest : public QObject {
    Q_OBJECT

private slots:
    void aWarehouseMovesToAServerAndBack();
    void refusalsChangeNothing();
    void theDaysFirstChangeIsPrecededByABackup();
    void rolesAreGrantedListedAndRevoked();
    void noPasswordIsPrintedOrLogged();
    void aBackupWithItsNamesSwappedIsRefused();
    void noOutputReplacesAWarehouse();
    void readingAndDryRunsCreateNothingOnAServer();
    void anUpgradeSaysWhereItsBackupIs();
    void theCheckReportsPrivilegesThatAreTooWide();
};

void AdminCliTest::aWarehouseMovesToAServerAndBack() {
    ALLOT_REQUIRE_ENGINE(EngineKind::Postgres);
    const CliRunner home;
    for (const char *command : {"add-batch SH-1 CHAIR 10 --eta 2099-03-04", "allocate SO-1 CHAIR 7",
                                "allocate SO-2 CHAIR 7"})
        QCOMPARE(home(command).code, 0);
    const TemporaryDatabase database{EngineKind::Postgres};
    const CliRunner server{urlOf(database.address())};
    const CliRunner back;
    const QString file = home.path("backup.db");

    QCOMPARE(home.run({"backup", file}).code, 0);
    QCOMPARE(server.run({"restore", file, "--dry-run"}).code, 0);
    QCOMPARE(server("export batches").rows(), QStringList{});
    const CliResult restored = server.run({"restore", file});
    QCOMPARE(restored.err, QString{});
    QCOMPARE(restored.code, 0);
    QCOMPARE(server.run({"backup", file}).code, 0);
    QCOMPARE(back.run({"restore", file}).code, 0);

    QVERIFY(everything(home).contains("SO-2"));
    QCOMPARE(everything(server), everything(home));
    QCOMPARE(everything(back), everything(home));
    QCOMPARE(server("check").code, 0);
    QCOMPARE(back("undo").code, 0);
    QCOMPARE(back("export backorders").rows(), QStringList{});
}

void AdminCliTest::refusalsChangeNothing() {
    const CliRunner cli;
    const auto refuses = [&](const QString &command, int code, const QString &words) {
        const CliResult result = cli(command);
        return result.code == code && result.err.contains(words);
    };
    cli.write("notes.txt", "Not a backup");

    QVERIFY(refuses("backup backup.db", 3, "missing"));
    QVERIFY(refuses("restore absent.db", 1, "does not exist"));
    QVERIFY(refuses("restore notes.txt", 1, "not an Allot backup"));
    QVERIFY(refuses("grant anna clerk", 1, "PostgreSQL"));
    QVERIFY(refuses("grant anna chief", 2, "viewer, clerk or manager"));
    QVERIFY(!QFile::exists(cli.database()));

    QCOMPARE(cli("add-batch SH-1 CHAIR 10").code, 0);
    QCOMPARE(cli("backup backup.db").code, 0);
    QVERIFY(refuses("backup warehouse.db", 1, "the warehouse itself"));
    QVERIFY(refuses("backup notes.txt", 1, "left as it is"));
    QVERIFY(refuses("restore backup.db", 1, "not empty"));
    QCOMPARE(cli("history").rows().size(), 1);
}

void AdminCliTest::theDaysFirstChangeIsPrecededByABackup() {
    const CliRunner cli;
    QCOMPARE(cli("add-batch SH-1 CHAIR 10").code, 0);
    Desk{{cli.database().toStdString()}}.connection().execute("UPDATE history SET at_ms = 0");
    const QDir folder{cli.database() + ".backups"};

    QCOMPARE(cli("allocate SO-1 CHAIR 1 --dry-run").code, 0);
    QVERIFY(!folder.exists());
    QCOMPARE(cli("allocate SO-1 CHAIR 1").code, 0);

    const QStringList backups = folder.entryList(QDir::Files);
    QCOMPARE(backups.size(), 1);
    QCOMPARE(cli.run({"--db", folder.filePath(backups.first()), "history"}).rows().size(), 1);
}

void AdminCliTest::rolesAreGrantedListedAndRevoked() {
    ALLOT_REQUIRE_ENGINE(EngineKind::Postgres);
    TemporaryDatabase database{EngineKind::Postgres};
    const auto login = database.addLogin("anna");
    const QString name = QString::fromStdString(login.name);
    const CliRunner owner{urlOf(database.address())};
    const CliRunner anna{urlOf(login.address)};
    QCOMPARE(owner("add-batch SH-1 CHAIR 10").code, 0);

    QCOMPARE(owner.run({"grant", name, "clerk", "--dry-run"}).code, 0);
    QCOMPARE(anna("export batches").code, 1);
    QCOMPARE(owner.run({"grant", name, "viewer"}).code, 0);
    QCOMPARE(anna("export batches").rows().size(), 1);
    QCOMPARE(anna("allocate SO-1 CHAIR 1").code, 1);
    QCOMPARE(owner.run({"grant", name, "clerk"}).code, 0);
    QCOMPARE(anna("allocate SO-1 CHAIR 1").code, 0);
    QCOMPARE(anna("change-product CHAIR --split on").code, 1);

    QVERIFY(owner("history").out.contains(name));
    QCOMPARE(anna("members").rows(), (QStringList{name + ",clerk", "postgres,manager"}));
    QCOMPARE(owner.run({"revoke", name}).code, 0);
    QCOMPARE(anna("history").code, 1);
    QCOMPARE(owner("grant nobody-at-all clerk").code, 1);
}

void AdminCliTest::noPasswordIsPrintedOrLogged() {
    ALLOT_REQUIRE_ENGINE(EngineKind::Postgres);
    const PostgresServer server;
    server.run("CREATE ROLE anna LOGIN PASSWORD 'Sesame'");
    const QString host = QString::fromStdString(server.host());
    CliRunner cli;
    cli.environment().insert("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + cli.path("no-bus"));

    QString told;
    for (const char *url :
         {"postgresql://anna:Sesame@%1/postgres", "postgresql://anna:Sesame2@%1/postgres",
          "postgresql://anna@%1/absent?password=Sesame", "postgresql://anna:x@Sesame@%1/postgres",
          "postgre://anna:Sesame@%1/postgres", "postgresql://anna@%1/postgres"}) {
        for (const char *verb : {"members", "history"}) {
            const CliResult result = cli.run({"--db", QString{url}.arg(host), verb});
            QVERIFY2(result.code == 1 || result.code == 3, url);
            told += result.out + result.err;
        }
    }
    for (QDirIterator files{cli.path("."), QDir::Files, QDirIterator::Subdirectories};
         files.hasNext();) {
        QFile file{files.next()};
        QVERIFY(file.open(QIODevice::ReadOnly));
        told += QString::fromUtf8(file.readAll());
    }

    QVERIFY2(told.contains("password authentication failed"), "The log must have been read");
    QVERIFY2(!told.contains("Sesame"), qPrintable(told));
}

void AdminCliTest::aBackupWithItsNamesSwappedIsRefused() {
    const CliRunner cli;
    for (const char *command :
         {"add-batch SH-1 CHAIR 10", "backup monday.db", "allocate A CHAIR 1"})
        QCOMPARE(cli(command).code, 0);

    const CliResult swapped = cli("--db monday.db backup warehouse.db");

    QVERIFY2(swapped.code == 1 && swapped.err.contains("--overwrite"), qPrintable(swapped.err));
    QCOMPARE(cli("history").rows().size(), 2);
    QCOMPARE(cli("--db monday.db backup warehouse.db --overwrite").code, 0);
    QCOMPARE(cli("history").rows().size(), 1);
}

void AdminCliTest::noOutputReplacesAWarehouse() {
    const CliRunner cli;
    for (const char *command : {"add-batch SH-1 CHAIR 10", "allocate A CHAIR 1", "backup other.csv",
                                "backup other.xlsx", "backup other.pdf", "backup open.db"})
        QCOMPARE(cli(command).code, 0);
    cli.write("orders.csv", "orderid,sku,qty\nB,CHAIR,1\nC,CHAIR,many\n");
    Desk open{{cli.path("open.db").toStdString()}};
    ALLOT_VERIFY_DONE(open.allocate("B", "CHAIR", 1));
    for (const char *name : {"link.csv", "link.pdf"})
        QVERIFY(QFile::link(cli.database(), cli.path(name)));
    QVERIFY(QFile::link(cli.path("open.db-wal"), cli.path("log.csv")));
    std::filesystem::create_hard_link(cli.database().toStdString(),
                                      cli.path("hard.csv").toStdString());
    const QString before = everything(cli);

    for (const char *command : {
             "export batches --output other.csv",
             "export batches --output other.xlsx",
             "export batches --output link.csv",
             "export batches --output hard.csv",
             "history --output log.csv",
             "--db other.csv export batches --output other.csv",
             "pick-list A --output link.pdf",
             "labels SH-1 --output other.pdf",
             "import-orders orders.csv --skip-bad-rows --rejects link.csv",
             "import-orders orders.csv --skip-bad-rows --rejects open.db",
             "import-orders orders.csv --skip-bad-rows --rejects open.db-shm",
             "import-orders orders.csv --skip-bad-rows --rejects warehouse.db-wal",
             "--db open.db-journal restore other.csv",
         }) {
        const CliResult result = cli(command);
        QVERIFY2(result.code == 1 && result.err.contains("is a warehouse or another database"),
                 qPrintable(command + (": " + result.err)));
    }

    QCOMPARE(everything(cli), before);
    for (const char *name : {"other.csv", "other.xlsx", "other.pdf", "hard.csv"})
        QCOMPARE(cli.run({"--db", name, "history"}).rows().size(), 2);
    QCOMPARE(cli("--db open.db history").rows().size(), 3);
}

void AdminCliTest::readingAndDryRunsCreateNothingOnAServer() {
    ALLOT_REQUIRE_ENGINE(EngineKind::Postgres);
    TemporaryDatabase database{EngineKind::Postgres};
    const CliRunner owner{urlOf(database.addOwner("allot").address)};
    const CliRunner viewer{urlOf(database.addLogin("vera").address)};
    PostgresClient server{database.address().location};
    server.run("GRANT CREATE ON SCHEMA public TO PUBLIC");

    const CliResult refused = viewer("export batches");
    QVERIFY2(refused.code == 1 && refused.err.contains("owner"), qPrintable(refused.err));
    for (const char *command : {"export batches", "members", "check", "backup empty.db",
                                "add-batch SH-1 CHAIR 10 --dry-run"})
        QVERIFY2(owner(command).code == 0, command);

    QCOMPARE(server.run("SELECT count(*) FROM pg_stat_user_tables"), "0");
}

void AdminCliTest::anUpgradeSaysWhereItsBackupIs() {
    ALLOT_REQUIRE_ENGINE(EngineKind::Postgres);
    const TemporaryDatabase database{EngineKind::Postgres};
    loadStoredFormat(database.address(), 1);
    const CliRunner cli{urlOf(database.address())};
    QCOMPARE(cli("add-batch SH-9 SOFA 1 --dry-run").err, QString{});

    const CliResult first = cli("history");

    QDirIterator backups{
        cli.path("."), {"*-format-1.db"}, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories};
    QVERIFY(backups.hasNext());
    const QString backup = QDir::cleanPath(backups.next());
    QVERIFY2(first.code == 0 && first.err.contains(backup), qPrintable(first.err));
    QCOMPARE(cli.run({"--db", backup, "history"}).out, first.out);
    QCOMPARE(cli("history").err, QString{});
}

void AdminCliTest::theCheckReportsPrivilegesThatAreTooWide() {
    ALLOT_REQUIRE_ENGINE(EngineKind::Postgres);
    const TemporaryDatabase database{EngineKind::Postgres};
    const CliRunner cli{urlOf(database.address())};
    QCOMPARE(cli("add-batch SH-1 CHAIR 10").code, 0);
    PostgresClient{database.address().location}.run("GRANT DELETE ON lines TO PUBLIC");

    const CliResult found = cli("check");

    QCOMPARE(found.code, 1);
    QVERIFY2(found.out.contains("Every login has privileges in this warehouse: DELETE lines."),
             qPrintable(found.out));
    QVERIFY(!found.err.contains("restore"));
    QCOMPARE(cli("grant postgres manager").code, 0);
    QCOMPARE(cli("check").code, 0);
}

} // namespace allot::test

QTEST_GUILESS_MAIN(allot::test::AdminCliTest)
#include "admin_cli_test.moc"

#include "tests/e2e/support/cli_runner.h"
#include "tests/sql_support/desk.h"
#include "tests/sql_support/postgres_server.h"
#include "tests/sql_support/temporary_database.h"

#include <QDirIterator>
#include <QFile>
#include <QTest>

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

} // namespace allot::test

QTEST_GUILESS_MAIN(allot::test::AdminCliTest)
#include "admin_cli_test.moc"

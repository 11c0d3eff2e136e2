#include "tests/e2e/support/cli_runner.h"

#include <QFile>
#include <QRegularExpression>
#include <QSqlDatabase>
#include <QSqlQuery>
#include <QTest>

#include <memory>

using allot::test::CliResult;
using allot::test::CliRunner;

class ExportingTest : public QObject {
    Q_OBJECT

    CliResult cli(const QString &arguments) const { return (*m_cli)(arguments); }

    void damage(const QString &statement) const {
        {
            auto database = QSqlDatabase::addDatabase("QSQLITE", "damage");
            database.setDatabaseName(m_cli->database());
            QVERIFY(database.open());
            QVERIFY(QSqlQuery{database}.exec(statement));
        }
        QSqlDatabase::removeDatabase("damage");
    }

    std::unique_ptr<CliRunner> m_cli;

private slots:
    void init() {
        m_cli = std::make_unique<CliRunner>();
        m_cli->environment().insert("ALLOT_USER", "ann");
        for (const char *command :
             {"add-batch BAY MUG 1500", "add-batch SH-1 MUG 20 --eta 2099-03-04",
              "allocate GONE MUG 1200", "dispatch GONE", "allocate HERE MUG 295",
              "allocate \"Birch, Co\" MUG 12 --priority urgent",
              "allocate =SHORT MUG 30 --needed-by 2099-05-06"}) {
            QCOMPARE(cli(command).code, 0);
        }
    }

    void listsWhoWaitsLongerAfterAShipmentSlips() {
        QCOMPARE(cli("change-batch SH-1 MUG --eta 2099-03-20").code, 0);
        QCOMPARE(cli("export delays").out, "entry,orderid,sku,qty,before,after,customer,needed_by\n"
                                           "8,\"Birch, Co\",MUG,12,2099-03-04,2099-03-20,,\n");
    }

    void printsEachTable_data() {
        QTest::addColumn<QString>("expected");
        const auto table = [](const char *name, const QStringList &lines) {
            QTest::newRow(name) << lines.join('\n') + '\n';
        };
        table("batches",
              {"ref,sku,qty,eta,allocated,available,dispatched,name,lot,expiry,location,hold,for_"
               "sale",
               "BAY,MUG,1500,,295,5,1200,,,,,,5", "SH-1,MUG,20,2099-03-04,12,8,0,,,,,,8"});
        table("allocations", {"orderid,sku,qty,batchref,customer,needed_by,priority",
                              "HERE,MUG,295,BAY,,,normal", "\"Birch, Co\",MUG,12,SH-1,,,urgent"});
        table("backorders",
              {"orderid,sku,qty,customer,needed_by,priority", "'=SHORT,MUG,30,,2099-05-06,normal"});
        table("dispatched",
              {"orderid,sku,qty,batchref,customer,lot,expiry", "GONE,MUG,1200,BAY,,,"});
        table("lines", {"orderid,sku,qty,batchref,state,promise,customer,needed_by,priority",
                        "HERE,MUG,295,BAY,placed,now,,,normal",
                        "\"Birch, Co\",MUG,12,SH-1,placed,2099-03-04,,,urgent",
                        "'=SHORT,MUG,30,,backordered,never,,2099-05-06,normal",
                        "GONE,MUG,1200,BAY,dispatched,,,,normal"});
        table("orders",
              {("orderid,state,promise,lines,qty,customer,needed_by,priority,ship_to,note,"
                "phone,mail,entered"),
               "'=SHORT,short,never,1,30,,2099-05-06,normal,,,,,TIME",
               "\"Birch, Co\",waiting,2099-03-04,1,12,,,urgent,,,,,TIME",
               "GONE,dispatched,,1,1200,,,normal,,,,,TIME",
               "HERE,ready,now,1,295,,,normal,,,,,TIME"});
        table("products", {"sku,version,name,in_warehouse,in_transit,allocated,available,"
                           "backordered,split,order_limit,rule,shelf_life,unit,packs,supplier,lead_"
                           "days,reorder_point,reorder_to,retired",
                           "MUG,7,,300,20,307,13,30,off,,default,0,,,,0,,,no"});
        table("shortages", {"sku,qty,needed_by,name,backordered,lines", "MUG,30,2099-05-06,,30,1"});
        table("shipments", {"ref,eta,batches,qty,allocated", "SH-1,2099-03-04,1,20,12"});
        table("attention", {"concern,orderid,sku,ref,qty,date,needed_by,customer",
                            "backorder,'=SHORT,MUG,,30,,2099-05-06,"});
    }

    void printsEachTable() {
        QFETCH(QString, expected);
        m_cli->environment().insert("LC_ALL", "fr_FR.UTF-8");
        const CliResult result = cli(QString{"export "} + QTest::currentDataTag());
        const QRegularExpression time{R"(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ)"};
        QCOMPARE(QString{result.out}.replace(time, "TIME"), expected);
        QCOMPARE(result.err, "");
        QCOMPARE(result.code, 0);
    }

    void historyHasARowForEachCommandThatChangedSomething() {
        QCOMPARE(cli("allocate HERE MUG 295").code, 0);
        QCOMPARE(cli("allocate HERE MUG 1").code, 1);
        QCOMPARE(cli("cancel-line HERE MUG --dry-run").code, 0);
        QCOMPARE(cli("undo").code, 0);

        QStringList rows = cli("history").rows();
        rows.replaceInStrings(QRegularExpression{R"(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ)"}, "TIME");
        QCOMPARE(rows.size(), 8);
        QCOMPARE(rows.at(1), "2,TIME,ann,add-batch,SH-1,MUG,20,2099-03-04,,");
        QVERIFY2(rows.last().startsWith("8,TIME,ann,undo,") && rows.last().endsWith(",7"),
                 qPrintable(rows.last()));
    }

    void anExportedFileImportsAgainUnchanged_data() {
        QTest::addColumn<QString>("suffix");
        QTest::newRow("csv") << "csv";
        QTest::newRow("xlsx") << "xlsx";
    }

    void anExportedFileImportsAgainUnchanged() {
        QFETCH(QString, suffix);
        const CliResult saved = cli("export batches --output batches." + suffix);
        QCOMPARE(saved.code, 0);
        QCOMPARE(saved.out, "");
        QCOMPARE(cli("export backorders --output short." + suffix).code, 0);

        const CliRunner other;
        const CliResult imported =
            other.run({"import-shipments", m_cli->path("batches." + suffix)});
        QVERIFY2(imported.code == 0, qPrintable(imported.err));
        QCOMPARE(other.run({"import-orders", m_cli->path("short." + suffix)}).code, 0);
        QCOMPARE(other("export shipments").rows(), QStringList{"SH-1,2099-03-04,1,20,0"});
        QCOMPARE(other("export allocations").rows(),
                 QStringList{"'=SHORT,MUG,30,BAY,,2099-05-06,normal"});
    }

    void refusesWhatItCannotExport() {
        const CliResult unknown = cli("export prices");
        QCOMPARE(unknown.code, 2);
        QVERIFY2(unknown.err.contains("batches, allocations"), qPrintable(unknown.err));
        QCOMPARE(cli("export batches --output batches.pdf").code, 2);
        QVERIFY(!QFile::exists(m_cli->path("batches.pdf")));

        const CliResult nowhere = cli("export batches --output missing/batches.csv");
        QCOMPARE(nowhere.code, 3);
        QVERIFY2(nowhere.err.contains("missing/batches.csv"), qPrintable(nowhere.err));
    }

    void neverExportsOverTheDatabase() {
        QCOMPARE(cli("--db stock.csv add-batch BAY CUP 1").code, 0);
        QCOMPARE(cli("--db stock.csv export batches --output ./stock.csv").code, 1);
        QCOMPARE(cli("--db stock.csv export batches").rows().size(), 1);
    }

    void readingDoesNotCreateAMissingDatabase() {
        for (const char *command : {"export batches", "history", "check"}) {
            const CliResult result = cli(QString{"--db absent.db "} + command);
            QVERIFY(result.code != 0);
            QCOMPARE(result.out, "");
            QVERIFY2(result.err.contains("absent.db"), qPrintable(result.err));
        }
        QVERIFY(!QFile::exists(m_cli->path("absent.db")));
    }

    void checkNamesWhatDoesNotAddUp() {
        QCOMPARE(cli("check").code, 0);
        damage("UPDATE lines SET quantity = 11 WHERE quantity = 12");

        const CliResult result = cli("check");
        QCOMPARE(result.code, 1);
        QCOMPARE(result.out, "Batch SH-1 of MUG shows 12 allocated, but its lines add up to 11.\n"
                             "MUG shows 307 allocated, but its lines add up to 306.\n");
        QVERIFY2(result.err.contains("2 problem"), qPrintable(result.err));
    }
};

QTEST_GUILESS_MAIN(ExportingTest)
#include "exporting_test.moc"

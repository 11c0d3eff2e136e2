#include "tests/e2e/support/cli_runner.h"
#include "tests/sql_support/temporary_database.h"

#include <QFile>
#include <QTest>

namespace allot::test {

using Rows = QStringList;

/// The real allot-cli, on both engines.
class CliTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() { addEngineRows(); }

    void init() {
        QFETCH_GLOBAL(EngineKind, engine);
        ALLOT_REQUIRE_ENGINE(engine);
        m_cli.emplace(QString::fromStdString(m_database.emplace(engine).address().location));
    }

    void shrinkingABatchPrintsTheLinesThatMove() {
        given({"add-batch bay CHAIR 50", "add-batch ship CHAIR 50 --eta 2090-03-04",
               "allocate A CHAIR 20"});
        QCOMPARE(cli("allocate B chair 20").out, "orderid,sku,qty,from,to\nB,CHAIR,20,,bay\n");
        QCOMPARE(cli("allocate b chair 20").rows(), Rows{});

        QCOMPARE(cli("change-batch bay CHAIR --qty 25 --dry-run").rows(),
                 Rows{"B,CHAIR,20,bay,ship"});
        QCOMPARE(cli("change-batch bay CHAIR --qty 25").rows(), Rows{"B,CHAIR,20,bay,ship"});

        QCOMPARE(exported("batches", 6),
                 (Rows{"bay,CHAIR,25,,20,5", "ship,CHAIR,50,2090-03-04,20,30"}));
        QCOMPARE(exported("products", 2), Rows{"CHAIR,5"});
        QCOMPARE(cli("history").rows().size(), 5);
        QCOMPARE(cli("check").code, 0);
    }

    void aBackorderIsNoFailureAndIsFilledWhenABatchArrives() {
        given({"add-batch bay CHAIR 1"});
        const CliResult result = cli("allocate A CHAIR 5");
        QCOMPARE(result.code, 0);
        QVERIFY(result.err.contains("Out of stock"));
        QCOMPARE(cli("promise CHAIR 5").out, "never\n");
        QCOMPARE(cli("add-batch ship CHAIR 10 --eta 2090-03-04").rows(), Rows{"A,CHAIR,5,,ship"});
        QCOMPARE(cli("promise CHAIR 5").out, "2090-03-04\n");
        QCOMPARE(cli("promise CHAIR 1").out, "now\n");
        given({"change-batch ship CHAIR --eta 2001-03-04"});
        QCOMPARE(cli("promise CHAIR 5").out, "overdue\n");
    }

    void badInputNamesItsCauseAndChangesNothing() {
        given({"add-batch bay CHAIR 5", "allocate A CHAIR 2"});
        const std::vector<std::tuple<QStringList, int, QString>> cases{
            {{"allocate", "B", "CHAIR", "-350"}, 1, "not -350"},
            {{"allocate", "B", "CHAIR", "2.5"}, 1, "not a whole number"},
            {{"allocate", "B", "CHAIR", "1,200"}, 1, "digits only"},
            {{"allocate", "B", "CHAIR", "99999999999999999999"}, 1, "must be from 1"},
            {{"allocate", "B", " ", "1"}, 1, "SKU is empty"},
            {{"allocate", "B", "SOFA", "1"}, 1, "Unknown SKU SOFA"},
            {{"allocate", "A", "CHAIR", "3"}, 1, "already has a line"},
            {{"add-batch", "X", "CHAIR", "1", "--eta", "2031-02-31"}, 1, "2031-02-31"},
            {{"allocate", "B", "CHAIR"}, 2, "ORDER SKU QTY"},
            {{"count", "bay", "CHAIR", "1"}, 2, "--reason"},
            {{"change-batch", "bay", "CHAIR"}, 2, "--qty"},
            {{"export", "batches", "--dry-run"}, 2, "--dry-run"},
            {{"alocate"}, 2, "alocate"}};
        for (const auto &[arguments, code, cause] : cases) {
            const CliResult result = m_cli->run(arguments);
            QVERIFY2(result.code == code && result.err.contains(cause), qPrintable(result.err));
            QCOMPARE(result.out, "");
        }
        QCOMPARE(cli("history").rows().size(), 2);
    }

    void processesRacingForTheLastUnitsNeverOversell() {
        given({"add-batch bay CHAIR 7"});
        std::vector<std::unique_ptr<QProcess>> desks(6);
        for (std::size_t desk = 0; desk < desks.size(); ++desk)
            desks[desk] = m_cli->start({"allocate", QString::number(desk), "CHAIR", "7"});
        for (const auto &desk : desks)
            QCOMPARE(CliRunner::finish(*desk).code, 0);

        QCOMPARE(exported("allocations", 4).size(), 1);
        QCOMPARE(exported("backorders", 3).size(), 5);
        QCOMPARE(cli("check").code, 0);
    }

    void aDayInTheWarehouseCanBeUndone() {
        given({"add-batch ship CHAIR 50 --eta 2090-03-04", "allocate A CHAIR 30",
               "allocate B CHAIR 20"});
        const Rows morning = exported("batches", 6);
        QCOMPARE(cli("dispatch A").code, 1);
        QCOMPARE(cli("receive ship CHAIR --qty 30 --rest-eta 2090-03-09").rows(),
                 Rows{"B,CHAIR,20,ship,ship/2"});
        QCOMPARE(cli("receive ship CHAIR").code, 1);
        given({"dispatch A", "count ship CHAIR 4 --reason damaged"});
        QCOMPARE(cli("hold ship/2 CHAIR --reason recall").rows(), Rows{"B,CHAIR,20,ship/2,"});
        QCOMPARE(exported("dispatched", 4), Rows{"A,CHAIR,30,ship"});

        given({"undo"});
        QVERIFY(cli("undo").err.contains("--physical"));
        given({"undo --physical", "undo --physical", "undo --physical"});
        QCOMPARE(exported("batches", 6), morning);
        QCOMPARE(cli("check").code, 0);
    }

    void aDateIsTheSameDayInEveryTimeZone() {
        m_cli->environment().insert("TZ", "PST8");
        given({"add-batch ship CHAIR 1 --eta 2027-03-01"});
        m_cli->environment().insert("TZ", "TOT-13");
        QCOMPARE(exported("batches", 4), Rows{"ship,CHAIR,1,2027-03-01"});
    }

    void refusalsAreTranslatedButDataIsNot() {
        given({"add-batch ship CHAIR 1200 --eta 2027-03-01"});
        const std::vector<std::pair<QString, QString>> words{
            {"fr", "inconnu"}, {"ja", "商品"}, {"zh_CN", "未知"}};
        for (const auto &[language, word] : words) {
            m_cli->environment().insert("ALLOT_LANGUAGE", language);
            const QString refusal = cli("allocate A SOFA 1").err;
            QVERIFY2(refusal.contains(word) && refusal.contains("SOFA"), qPrintable(refusal));
            QCOMPARE(exported("batches", 4), Rows{"ship,CHAIR,1200,2027-03-01"});
        }
    }

    void aNewUsersDataFolderIsMadeWithTheirFirstWarehouse() {
        test::CliRunner old;
        QCOMPARE(old("add-batch B LAMP 5").code, 0);
        QCOMPARE(old("backup old.db").code, 0);
        for (const QString &first :
             {QString{"add-batch B LAMP 5"}, "restore " + old.path("old.db")}) {
            test::CliRunner cli;
            cli.environment().remove("ALLOT_DB");
            QCOMPARE(cli(first).err, "");
            QVERIFY(QFile::exists(cli.path("data/allot/main.db")));
        }
    }

    void englishHasItsPlurals() {
        m_cli->write("one.csv", "ref,sku,qty,eta\na,CHAIR,1,\n");
        m_cli->write("two.csv", "ref,sku,qty,eta\nb,CHAIR,1,\nc,CHAIR,1,\n");
        QVERIFY(cli("import-shipments one.csv").out.contains("Imported 1 batch."));
        QVERIFY(cli("import-shipments two.csv").out.contains("Imported 2 batches."));
    }

    void aFileIsCreatedOnlyByAChangeAndRespectedIfReadOnly() {
        if (m_database->address().isServer())
            return;
        const CliResult missing = cli("export batches");
        QVERIFY(missing.code == 3 && missing.err.contains("missing"));
        QCOMPARE(cli("allocate A CHAIR 1").code, 1);
        given({"add-batch bay CHAIR 5 --dry-run"});
        QVERIFY(!QFile::exists(m_cli->database()));

        given({"add-batch bay CHAIR 5"});
        QVERIFY(QFile::setPermissions(m_cli->database(), QFile::ReadOwner));
        const CliResult refused = cli("allocate A CHAIR 1");
        QVERIFY2(refused.code == 3 && refused.err.contains("read-only"), qPrintable(refused.err));
        QCOMPARE(exported("batches", 6), Rows{"bay,CHAIR,5,,0,5"});
    }

private:
    CliResult cli(const QString &arguments) const { return (*m_cli)(arguments); }

    void given(const QStringList &commands) const {
        for (const QString &command : commands) {
            const CliResult result = cli(command);
            QVERIFY2(result.code == 0, qPrintable(command + ": " + result.err));
        }
    }

    /// Its first columns: later versions may add more on the right.
    Rows exported(const QString &table, int columns) const {
        Rows rows;
        for (const QString &row : cli("export " + table).rows())
            rows << row.section(u',', 0, columns - 1);
        rows.sort();
        return rows;
    }

    std::optional<TemporaryDatabase> m_database;
    std::optional<CliRunner> m_cli;
};

} // namespace allot::test

QTEST_GUILESS_MAIN(allot::test::CliTest)
#include "cli_test.moc"

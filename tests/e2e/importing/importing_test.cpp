#include "tests/e2e/support/cli_runner.h"
#include "tests/support/paths.h"

#include <QFile>
#include <QTest>

using allot::test::CliResult;
using allot::test::CliRunner;

namespace {

CliResult import(const CliRunner &cli, const QString &kind, const QByteArray &contents,
                 const QString &options = {}) {
    cli.write("in.csv", contents);
    return cli("import-" + kind + " in.csv " + options);
}

/// The first `columns` cells of each row, sorted.
QStringList exported(const CliRunner &cli, const QString &table, int columns) {
    QStringList rows = cli("export " + table).rows();
    for (QString &row : rows)
        row = row.section(u',', 0, columns - 1);
    rows.sort();
    return rows;
}

QStringList batches(const CliRunner &cli) {
    return exported(cli, "batches", 4);
}

QStringList backorders(const CliRunner &cli) {
    return exported(cli, "backorders", 3);
}

QByteArray contentsOf(const QString &path) {
    QFile file{path};
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray{};
}

} // namespace

class ImportingTest : public QObject {
    Q_OBJECT

private slots:
    void listsEveryBadRowAndChangesNothing() {
        const CliRunner cli;
        cli("add-batch B CHAIR 10");
        const QByteArray file =
            "orderid,sku,qty\nA,CHAIR,-350\nB,SOFA,1\nC,CHAIR,2.5\nD,,1\nE,CHAIR,4";

        const CliResult result = import(cli, "orders", file);

        QCOMPARE(result.code, 1);
        for (const char *line :
             {"Row 2, column “qty”, value “-350”: A quantity cannot be negative.",
              "Row 3, column “sku”, value “SOFA”: Unknown SKU",
              "Row 4, column “qty”, value “2.5”: A quantity must be a whole",
              "Row 5, column “sku”: It must not be empty.", "--skip-bad-rows"})
            QVERIFY2(result.err.contains(line), qPrintable(result.err));
        QCOMPARE(cli("export allocations").rows(), QStringList{});

        QVERIFY(import(cli, "orders", file, "--skip-bad-rows").out.contains("4 skipped"));
        QCOMPARE(exported(cli, "allocations", 4), QStringList{"E,CHAIR,4,B"});
    }

    void aLongTextIsKeptWholeUntilAWorkbookMustCutIt() {
        const CliRunner cli;
        const QByteArray name(40'000, 'n');
        const QByteArray header = "orderid,sku,qty,name,customer\n";
        import(cli, "orders", header + "A,LAMP,1," + name + ',' + name, "--create-products");
        QCOMPARE(cli("export backorders").out.count(name), 1);

        const CliResult exported = cli("export products --output out.xlsx");
        QCOMPARE(exported.code, 0);
        QVERIFY2(exported.err.contains("Cut 1 text to the 32,767 characters that a workbook's cell "
                                       "holds: “name” (row 2)."),
                 qPrintable(exported.err));

        const CliResult refused =
            import(cli, "orders", header + "B,LAMP,x,," + name, "--rejects bad.xlsx");
        QCOMPARE(refused.code, 1);
        QVERIFY2(refused.err.contains("holds: “customer” (row 2)."), qPrintable(refused.err));
    }

    void namesTheCauseAndTheOption_data() {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("cause");
        QTest::addColumn<QString>("answer");
        QTest::addColumn<QString>("batch");
        const auto add = [](const char *name, const QByteArray &file, const char *cause,
                            const char *answer, const char *batch) {
            QTest::newRow(name) << file << cause << answer << batch;
        };
        add("date", "ref,sku,qty,eta\nS,A,1,04/05/2027", "“04/05/2027”", "--date-order mdy",
            "S,A,1,2027-04-05");
        add("decimal", "ref;sku;qty;eta\nS;A;1.200;", "“1.200”", "--decimal comma", "S,A,1200,");
        add("no ETA", "ref,sku,qty\nS,A,1", "ETA: the column is missing", "--eta warehouse",
            "S,A,1,");
        add("unknown ETA header", "ref,sku,qty,Saapuu\nS,A,1,2027-03-04", "“Saapuu”",
            "--map eta=Saapuu", "S,A,1,2027-03-04");
        add("no reference", "sku,qty,eta\nA,1,", "Reference:", "--ref PL-1", "PL-1,A,1,");
        add("no header", "S,A,1,2027-03-04", "no header",
            "--map ref=1 --map sku=2 --map qty=3 --map eta=4", "S,A,1,2027-03-04");
    }

    void namesTheCauseAndTheOption() {
        QFETCH(QByteArray, file);
        QFETCH(QString, cause);
        QFETCH(QString, answer);
        QFETCH(QString, batch);
        const CliRunner cli;

        const CliResult asked = import(cli, "shipments", file);

        QCOMPARE(asked.code, 1);
        QVERIFY2(asked.err.contains(cause), qPrintable(asked.err));
        QVERIFY2(asked.err.contains(answer.section(u' ', 0, 0)), qPrintable(asked.err));
        QVERIFY(!QFile::exists(cli.database()));
        QCOMPARE(import(cli, "shipments", file, answer).code, 0);
        QCOMPARE(batches(cli), QStringList{batch});
    }

    void refusesWrongUsageAndOtherFiles() {
        const CliRunner cli;
        const QByteArray file = "ref,sku,qty,eta\nS,A,1,";
        for (const char *options : {"--map colour=x", "--map sku", "--date-order dym", "--match 2",
                                    "--ref X --map ref=ref", "--rejects in.csv"})
            QVERIFY2(import(cli, "shipments", file, options).code == 2, options);
        for (const char *options : {"--map sku=Tuote", "--eta 2027-02-31", "--profile none"})
            QVERIFY2(import(cli, "shipments", file, options).code == 1, options);
        QCOMPARE(import(cli, "shipments", file, "--rejects no/folder.csv").code, 3);
        QVERIFY(import(cli, "orders", "%PDF-1.7").err.contains("in.csv is a PDF"));
        QVERIFY(import(cli, "orders", "orderid,sku,qty\nA,\"X,1\nB,Y,1").err.contains("Row 2 of"));
        QCOMPARE(import(cli, "orders", "orderid,sku,qty\nA,X,1").code, 1);
        QVERIFY(!QFile::exists(cli.database()));
    }

    void aDryRunPrintsTheSameAndSavesNothing() {
        const CliRunner cli;
        const QByteArray file = "ref,sku,qty,eta\nS,A,1,";
        const CliResult dry = import(cli, "shipments", file, "--dry-run --save-profile P");

        QVERIFY(!QFile::exists(cli.database()));
        QCOMPARE(dry.out, import(cli, "shipments", file).out);
    }

    void rejectsCanBeCorrectedAndImported() {
        const CliRunner cli;
        import(cli, "orders", "Order;SKU;Qty\nA;LAMP;3\nA;DESK;1\nA;lamp;-4\nB;=X;5;6",
               "--create-products --skip-bad-rows --rejects rejects.csv");

        QByteArray rejects = contentsOf(cli.path("rejects.csv"));
        const QList<QByteArray> lines = rejects.trimmed().split('\n');
        QCOMPARE(lines.size(), 4);
        QVERIFY(lines[1].startsWith("A,LAMP,3,None."));
        QCOMPARE(lines[2], "A,lamp,-4,“-4”: A quantity cannot be negative.,4\r");
        QCOMPARE(import(cli, "orders", rejects, "--create-products").err.count("Row "), 2);

        rejects.replace(",-4,", ",4,").replace(",5,6", ",5");
        QCOMPARE(import(cli, "orders", rejects, "--create-products").code, 0);
        QCOMPARE(backorders(cli), (QStringList{"A,DESK,1", "A,LAMP,7", "B,'=X,5"}));
    }

    void aProfileIsChosenAgainByItsHeaders() {
        const CliRunner cli;
        const QByteArray header = "Erä;Tuote;Määrä;Saapuu\n";
        QCOMPARE(import(cli, "shipments", header + "S;A;1;04/05/2027",
                        "--map ref=Erä --map sku=Tuote --map qty=Määrä --map eta=Saapuu "
                        "--date-order dmy --save-profile Virtanen")
                     .code,
                 0);

        QCOMPARE(import(cli, "shipments", header + "T;A;2;06/07/2027", "--no-profile").code, 1);
        QVERIFY(import(cli, "shipments", header + "T;A;2;06/07/2027").err.contains("“Virtanen”"));
        import(cli, "shipments", "Uusi;" + header + "x;U;A;3;08/09/2027", "--profile virtanen");
        QCOMPARE(batches(cli),
                 (QStringList{"S,A,1,2027-05-04", "T,A,2,2027-07-06", "U,A,3,2027-09-08"}));
    }

    void twoLotsAreTwoBatchesAndALaterRowMaySayWhich() {
        const CliRunner cli;
        import(cli, "shipments", "ref,sku,qty,eta,lot\nS,A,1,2027-03-04,L1\nS,A,2,2027-03-04,L2");
        QCOMPARE(batches(cli), (QStringList{"S,A,1,2027-03-04", "S/2,A,2,2027-03-04"}));

        const QByteArray later = "ref,sku,qty,eta\nS,A,9,2027-04-01";
        QVERIFY(import(cli, "shipments", later).err.contains("--match ROW=REF"));
        QCOMPARE(import(cli, "shipments", later, "--match 2=S/2").code, 0);
        QCOMPARE(batches(cli), (QStringList{"S,A,1,2027-03-04", "S/2,A,9,2027-04-01"}));
    }

    void whatIsLeftOutIsCancelledOnlyOnRequest() {
        const CliRunner cli;
        import(cli, "orders", "orderid,sku,qty\nA,LAMP,3\nA,DESK,1", "--create-products");
        const QByteArray shorter = "orderid,sku,qty\nA,LAMP,3";

        QVERIFY(import(cli, "orders", shorter).err.contains("leaves out 1 × DESK of order A"));
        QCOMPARE(
            import(cli, "orders", shorter + "\nA,DESK,one", "--skip-bad-rows --cancel-left-out")
                .code,
            1);
        QCOMPARE(backorders(cli).size(), 2);
        import(cli, "orders", shorter, "--cancel-left-out");
        QCOMPARE(backorders(cli), QStringList{"A,LAMP,3"});
    }

    void whatIsExportedImportsUnchanged() {
        const CliRunner cli;
        import(cli, "shipments",
               "ref,sku,qty,eta\n=2+3,00417,1,2027-03-01\n+S,417,2,\n@S,395200000000004561,3,\n"
               "-S,Köln,4,");
        QCOMPARE(batches(cli).size(), 4);
        for (const char *name : {"out.csv", "out.xlsx"}) {
            QCOMPARE(cli.run({"export", "batches", "--output", name}).code, 0);
            const CliRunner other;
            QCOMPARE(other.run({"import-shipments", cli.path(name)}).code, 0);
            QCOMPARE(batches(other), batches(cli));
        }
    }

    void anEtaIsTheSameDayInEveryTimeZone() {
        CliRunner cli;
        cli.environment().insert("TZ", "PST8");
        import(cli, "shipments", "ref,sku,qty,eta\nS,A,1,2027-03-01");
        cli.environment().insert("TZ", "TOT-13");
        QCOMPARE(batches(cli), QStringList{"S,A,1,2027-03-01"});
    }

    void readsFromAPipe() {
        if (!QFile::exists("/dev/stdin"))
            QSKIP("This system has no name for standard input.");
        CliRunner cli;
        QProcess process;
        process.setProcessEnvironment(cli.environment());
        process.start(QString::fromStdString(allot::test::buildPath("bin/allot-cli")),
                      {"import-shipments", "/dev/stdin"});
        process.write("ref,sku,qty,eta\nS,A,1,");
        process.closeWriteChannel();
        QCOMPARE(CliRunner::finish(process).code, 0);
        QCOMPARE(batches(cli), QStringList{"S,A,1,"});
    }
};

QTEST_GUILESS_MAIN(ImportingTest)
#include "importing_test.moc"

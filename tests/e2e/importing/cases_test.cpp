#include "tests/e2e/support/cli_runner.h"
#include "tests/support/paths.h"

#include <QTest>

namespace {

using allot::test::CliResult;
using allot::test::CliRunner;

/// By the command that its name begins with.
CliResult importCase(const CliRunner &cli, const QString &name, const QStringList &options = {}) {
    const QString path =
        QString::fromStdString(allot::test::sourcePath("tests/data/files/")) + name;
    QStringList arguments{"import-" + name.section(u'-', 0, 0), path};
    if (name.startsWith("orders"))
        arguments << "--create-products";
    return cli.run(arguments + options);
}

QString firstCells(const CliRunner &cli, const QString &table, int count) {
    QStringList rows = cli("export " + table).rows();
    for (QString &row : rows)
        row = row.section(u',', 0, count - 1).replace(u',', u' ');
    rows.sort();
    return rows.join("; ");
}

class CasesTest : public QObject {
    Q_OBJECT

private slots:
    void meansWhatItSays_data() {
        QTest::addColumn<QString>("asked");
        QTest::addColumn<QStringList>("answers");
        QTest::addColumn<QString>("stored");
        const auto add = [](const char *file, const char *stored, const char *asked = "",
                            const QStringList &answers = {}) {
            QTest::newRow(file) << asked << answers << stored;
        };
        add("orders-shopify.csv", "#1004 RUG-2M 1; #1005 MUG-BLUE 4");
        add("orders-amazon-all.txt", "900-0000005-0000005 MUG-BLUE 4");
        add("orders-amazon-unshipped.txt",
            "900-0000011-0000011 MUG-BLUE 2; 900-0000012-0000012 MUG-RED 1; 900-0000013-0000013 "
            "LAMP-S 2; "
            "900-0000013-0000013 TRAY-OAK 3; 900-0000015-0000015 RUG-2M 1");
        add("orders-ebay.csv", "01-00001-00001 MUG-BLUE 2; 01-00001-00002 MUG-RED 1; "
                               "01-00001-00004 LAMP-S 1; 01-00001-00005 RUG-2M 3");
        add("orders-odoo-transfers.csv", "WH/OUT/00001 MUG-BLUE 2; WH/OUT/00001 MUG-RED 1; "
                                         "WH/OUT/00001 TRAY-OAK 1; WH/OUT/00003 RUG-2M 2");
        add("shipments-unit-column.csv",
            "PO-70 LAMP-S 8; PO-70 MUG-BLUE 246; PO-70 TRAY-OAK 30; PO-70 WAX-SOY 25");
        add("shipments-cartons.csv",
            "PL-9 LAMP-S 24; PL-9 MUG-BLUE 240; PL-9 MUG-RED 120; PL-9 RUG-2M 4; PL-9 TRAY-OAK 30");
        add("shipments-part-received.csv",
            "PO-60 MUG-BLUE 40; PO-60 TRAY-OAK 20; PO-61 LAMP-S 10; PO-61 RUG-2M 6");
        add("shipments-advice-and-po.csv",
            "SN-501 MUG-BLUE 100; SN-501 TRAY-OAK 40; SN-502 MUG-BLUE 60; SN-502 MUG-RED 30; "
            "SN-503 MUG-BLUE 20",
            "“Ship Date”, “Project Date”", {"--map=eta=Project Date"});
        add("shipments-status.csv",
            "900-0000023-0000023 B0EXAMPLE1 6; 900-0000023-0000023 B0EXAMPLE3 2; "
            "900-0000024-0000024 B0EXAMPLE4 1",
            "“Order Quantity”, “Item Quantity”",
            {"--map=ref=Order ID", "--map=sku=ASIN", "--map=qty=Item Quantity",
             "--eta=2027-01-15"});
        add("shipments-wide-first-sheet.xlsx", "SH A 5; SH B 6");
        for (const char *file : {"shipments-old.xls", "shipments-opendocument.ods"})
            add(file, "SH-1 MUG-BLUE 120; SH-1 TRAY-OAK 1500; SH-2 LAMP-S 24; SH-3 MUG-RED 60; "
                      "SH-3 RUG-2M 8");
        add("stock-with-zeros.csv", "STOCK MUG-BLUE 120; STOCK TEA-GRN 48; STOCK TRAY-OAK 15");
        add("stock-month-expiry.csv",
            "STOCK CRE3 60; STOCK GEL2 80; STOCK LOT4 40; STOCK SAV1 200; STOCK/2 SAV1 150",
            "“28-11”", {"--date-order=ymd"});
    }

    void meansWhatItSays() {
        QFETCH(QString, asked);
        QFETCH(QStringList, answers);
        const QString file = QTest::currentDataTag();
        const CliRunner cli;
        if (!asked.isEmpty()) {
            const CliResult question = importCase(cli, file);
            QCOMPARE(question.code, 1);
            QVERIFY2(question.err.contains(asked), qPrintable(question.err));
        }
        const CliResult result = importCase(cli, file, answers);
        QVERIFY2(result.code == 0, qPrintable(result.err));
        QTEST(firstCells(cli, file.startsWith("orders") ? "backorders" : "batches", 3), "stored");
        QVERIFY(importCase(cli, file, answers).out.startsWith("The file had nothing new."));
        QCOMPARE(cli("check").code, 0);
    }

    void closedRowsAreCountedByCause() {
        const QString said = importCase(CliRunner{}, "orders-shopify.csv").err;
        for (const char *line : {"Orders from Shopify: 2 open rows, and 6 closed.",
                                 "Already shipped: skipped 2 rows (2, 6).",
                                 "Cancelled or refunded: skipped 3 rows (3, 4, 5).",
                                 "Not for this warehouse: skipped 1 row (9)."})
            QVERIFY2(said.contains(line), qPrintable(said));
    }

    void fractionsNeedAPack() {
        const CliRunner cli;
        QCOMPARE(cli("add-product ROPE-8 --unit cm --pack mtr=100").code, 0);
        const CliResult result = importCase(cli, "orders-odoo-measures.csv", {"--skip-bad-rows"});
        QVERIFY2(result.err.contains("Row 4, column “order_line/product_uom_qty”: OIL-TEAK") &&
                     result.err.contains("--pack NAME=N"),
                 qPrintable(result.err));
        QCOMPARE(firstCells(cli, "backorders", 3),
                 "SO-1 MUG-BLUE 2; SO-1 ROPE-8 1250; SO-2 WAX-SOY 3; SO-3 ROPE-8 4000");
        QVERIFY(cli("export products").out.contains(",kg,"));
    }

    void stockListsKeepZerosAndMonths() {
        const CliRunner cli;
        importCase(cli, "stock-with-zeros.csv");
        QCOMPARE(cli("export products").rows().size(), 5);
        importCase(cli, "stock-month-expiry.csv", {"--date-order=ymd"});
        QVERIFY(cli("export stock").out.contains("Salle 1,150,A2,2028-02-29"));
    }

    void whatCannotBeReadIsNamed() {
        const CliRunner cli;
        for (const auto &[file, cause] :
             {std::pair{"shipments-uncalculated-sku.xlsx", "never calculated"},
              std::pair{"shipments-uncalculated-quantity.xlsx", "never calculated"},
              std::pair{"shipments-x12.edi", "is an EDI message"},
              std::pair{"shipments-edifact.edi", "is an EDI message"}}) {
            const CliResult result = importCase(cli, file);
            QCOMPARE(result.code, 1);
            QVERIFY2(result.err.contains(cause), qPrintable(result.err));
        }
    }

    void anUnknownStatusIsAskedAboutOnce() {
        const CliRunner cli;
        cli.write("a.csv", "orderid,sku,qty,status\nA,X,1,Z1\nB,X,2,Z9");
        QVERIFY(cli("import-orders a.csv --create-products").err.contains("--open VALUE"));
        QCOMPARE(cli("import-orders a.csv --open Z1 --closed z1").code, 2);
        QCOMPARE(
            cli("import-orders a.csv --create-products --open Z1 --closed Z9 --save-profile Shop")
                .code,
            0);
        cli.write("b.csv", "orderid,sku,qty,status\nA,X,1,Z9\nC,X,3,Z1");
        QVERIFY(cli("import-orders b.csv").out.contains("see Attention"));
        QCOMPARE(firstCells(cli, "backorders", 3), "A X 1; C X 3");

        QVERIFY(cli("export attention").out.contains("file-news,A,X,"));
        const QString id = firstCells(cli, "news", 1);
        QCOMPARE(cli("settle nothing").code, 1);
        QCOMPARE(cli("settle " + id).code, 0);
        QCOMPARE(firstCells(cli, "news", 1), "");
        cli("settle --reopen " + id);
        QCOMPARE(firstCells(cli, "news", 1), id);
        cli("cancel-line A X");
        QCOMPARE(firstCells(cli, "news", 1), "");
    }

    void availabilityIsWhatIsFreeAndFit() {
        const CliRunner cli;
        cli.write("a.csv", "ref,sku,qty,eta,expiry\nA,X,10,,\nB,X,5,,2020-01-01\nC,X,7,2020-01-01,"
                           "\nD,X,8,2090-01-02,\nE,X,9,2090-01-03,\nF,Y,4,,");
        cli("import-shipments a.csv");
        cli("allocate SO X 3");
        cli("hold F Y --reason damp");
        QCOMPARE(cli("export availability").out,
                 "sku,now,next_date,next_qty\nX,7,2090-01-02,8\nY,0,,\n");
    }
};

} // namespace

QTEST_GUILESS_MAIN(CasesTest)
#include "cases_test.moc"

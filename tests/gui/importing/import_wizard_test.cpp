#include "app/orders/order_queries.h"
#include "app/ports/import_profiles.h"
#include "app/ports/queries.h"
#include "app/ports/table_files.h"
#include "app/ports/table_reader.h"
#include "app/stock/batch_queries.h"
#include "tests/gui/support/accessibility.h"
#include "tests/gui/support/test_app.h"
#include "tests/support/paths.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"

#include <QApplication>
#include <QClipboard>
#include <QDialog>
#include <QDir>
#include <QFile>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSemaphore>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>

using namespace allot;
using test::TestApp;

namespace {

void open(const TestApp &app, const QString &action, const QString &path) {
    app.shell().presetFile(path);
    app.trigger(action);
}

void openShipments(const TestApp &app, const QByteArray &contents) {
    open(app, "importShipments", app.writeFile("Nordholz 2027-03.csv", contents));
}

void openOrders(const TestApp &app, const QByteArray &contents) {
    open(app, "importOrders", app.writeFile("shop.csv", contents));
}

QStringList results(const TestApp &app) {
    return app.rows("gridTable", {"Result"});
}

bool canImport(const TestApp &app) {
    return app.find<QPushButton>("confirmButton")->isEnabled();
}

QString notes(const TestApp &app) {
    return app.find<QPlainTextEdit>("notesText")->toPlainText();
}

void correct(const TestApp &app, const QString &cell, const QString &text) {
    app.doubleClick("gridTable", cell);
    auto *editor = app.find<QTableView>("gridTable")->viewport()->findChild<QLineEdit *>();
    QVERIFY(editor);
    editor->selectAll();
    QTest::keyClicks(editor, text);
    QTest::keyClick(editor, Qt::Key_Return);
    app.settle();
}

std::vector<BatchRow> batchRows(const TestApp &app) {
    return app.database().queries().list(BatchQuery{}, TestApp::today)->all();
}

std::vector<LineRow> lineRows(const TestApp &app) {
    return app.database().queries().list(LineQuery{}, TestApp::today)->all();
}

QStringList batches(const TestApp &app) {
    QStringList rows;
    for (const BatchRow &row : batchRows(app)) {
        const Batch &batch = row.batch;
        rows << QString::fromStdString(batch.reference.text() + " " + row.sku.text() + " " +
                                       std::to_string(batch.quantity.units()) + " " +
                                       (batch.eta ? toIso(*batch.eta) : "warehouse"));
    }
    rows.sort();
    return rows;
}

class FilesBeyondMemory final : public TableFiles {
    std::unique_ptr<TableWriter> create(const std::string &,
                                        const std::vector<std::string> &) const override {
        throw std::bad_alloc{};
    }
    std::unique_ptr<TableWriter> print(std::ostream &,
                                       const std::vector<std::string> &) const override {
        throw std::bad_alloc{};
    }
    std::unique_ptr<TableReader> open(const TableSource &, const Progress &) const override {
        throw std::bad_alloc{};
    }
};

} // namespace

class ImportWizardTest : public QObject {
    Q_OBJECT

private slots:
    void aCleanFileTakesOneClick() {
        const TestApp app;
        openShipments(app,
                      "ref,sku,qty,eta\nBAY-2,OAK-CHAIR,40,\nSH-104,OAK-CHAIR,60,4 March 2027");

        QCOMPARE(results(app), (QStringList{"Header", "New", "New"}));
        QVERIFY(notes(app).contains("In the warehouse, having no ETA: 1"));
        QCOMPARE(batches(app), QStringList{});
        app.screenshot("import-clean");
        app.press(Qt::Key_Return);

        QVERIFY(!app.dialog());
        QVERIFY(app.result().startsWith("Imported 2 batch"));
        QCOMPARE(batches(app),
                 (QStringList{"BAY-2 OAK-CHAIR 40 warehouse", "SH-104 OAK-CHAIR 60 2027-03-04"}));
        QVERIFY(app.database().importProfiles().all().empty());
    }

    void previewsWhatChangesAndWhichLinesMove() {
        const TestApp app;
        const QByteArray header = "ref,sku,qty,eta\n";
        openShipments(app,
                      header + "S,CHAIR,10,2027-03-04\nS,DESK,5,2027-03-04\nS,SOFA,1,2027-03-04");
        app.confirm();
        app.givenLine("SO-1", "CHAIR", 8);

        openShipments(app, header + "S,CHAIR,6,2027-03-04\nS,DESK,5,2027-03-04\n"
                                    "S,LAMP,2,2027-03-04\nS,LAMP,1,2027-03-04");

        QCOMPARE(results(app),
                 (QStringList{"Header", "Changed", "Unchanged", "New", "Added to 4"}));
        QCOMPARE(app.rows("previewTable", {"Order", "After"}), QStringList{"SO-1 | Short"});
        QVERIFY(notes(app).contains("leaves out 1 × SOFA"));
        QCOMPARE(app.batchOf("SO-1", "CHAIR"), "S");
        app.screenshot("import-preview");
        QCOMPARE(test::accessFaults(app.dialog()).join("; "), "");
        app.click("cancelLeftOutCheck");
        app.confirm();
        QVERIFY(app.isShown("outOfStock"));
        QCOMPARE(batches(app), (QStringList{"S CHAIR 6 2027-03-04", "S DESK 5 2027-03-04",
                                            "S LAMP 3 2027-03-04"}));
    }

    void remembersAMappingAndAnAmbiguousDate() {
        const TestApp app;
        const QByteArray header = "Erä;Tuote;Määrä;Saapuu\n";
        openShipments(app, header + "S;CHAIR;10;04/05/2027");
        QVERIFY(!canImport(app));
        app.screenshot("import-mapping");
        QCOMPARE(test::accessFaults(app.dialog()).join("; "), "");

        app.choose("column1Chooser", "Reference");
        app.choose("column3Chooser", "SKU");
        app.choose("column2Chooser", "SKU");
        QCOMPARE(app.text("column3Chooser"), "Ignore");
        app.choose("column3Chooser", "Quantity");
        QCOMPARE(app.text("answer1"), "Use “Saapuu”");
        app.click("answer1");

        QVERIFY(app.text("promptLabel").contains("“04/05/2027”"));
        QCOMPARE(app.text("answer1"), "4 May 2027 (day first)");
        QVERIFY(!canImport(app));
        app.screenshot("import-date");
        app.click("answer1");
        QCOMPARE(app.text("profileNameEdit"), "Nordholz");
        app.confirm();

        app.drop(app.writeFile("next.csv", header + "T;DESK;2;06/07/2027"));
        QCOMPARE(app.text("profileBox"), "Nordholz");
        app.screenshot("import-profile");
        app.confirm();
        QCOMPARE(batches(app), (QStringList{"S CHAIR 10 2027-05-04", "T DESK 2 2027-07-06"}));

        openShipments(app, header + "U;DESK;2;06/07/2027");
        app.click("forgetProfileButton");
        QVERIFY(!canImport(app));
        QVERIFY(app.database().importProfiles().all().empty());
    }

    void correctsBadCellsInPlace() {
        const TestApp app;
        app.givenBatch("BAY-2", "CHAIR", 40);
        openOrders(app, "Order,SKU,Qty\nSO-1,CHAIR,-350\nSO-2,CHAIR,2\nSO-3,CHIAR,5");

        QCOMPARE(results(app), (QStringList{"Header", "Bad", "New", "Bad"}));
        QCOMPARE(app.rows("problemTable").first(),
                 "2 | “Qty” | -350 | A quantity cannot be negative.");
        QVERIFY(!canImport(app));
        app.screenshot("import-bad-rows");
        QCOMPARE(test::accessFaults(app.dialog()).join("; "), "");

        correct(app, "-350", "35");
        correct(app, "CHIAR", "CHAIR");
        correct(app, "2", "3");

        QCOMPARE(results(app), (QStringList{"Header", "New", "New", "New"}));
        QVERIFY(app.text("summaryLabel").contains("43 units. New lines: 2 placed, 1 backordered."));
        QVERIFY(lineRows(app).empty());
        app.screenshot("import-corrected");
        app.confirm();
        QCOMPARE(app.batchOf("SO-1", "CHAIR"), "BAY-2");
        QCOMPARE(batchRows(app).at(0).batch.allocated, Quantity{38});
    }

    void savesTheBadRowsAndImportsTheGood() {
        const TestApp app;
        openOrders(app, "Order,SKU,Qty\nSO-1,CHAIR,2.5\nSO-2,CHAIR,2");
        QVERIFY2(app.text("promptLabel").startsWith("1 row names a SKU"),
                 qPrintable(app.text("promptLabel")));
        app.screenshot("import-unknown");
        app.click("answer1");
        QVERIFY(app.find<QAbstractButton>("createProductsCheck")->isChecked());
        app.shell().presetFile(app.filePath("bad.xlsx"));
        app.click("saveRejectsButton");
        QVERIFY(app.text("noticeLabel").startsWith("Saved 1 row"));
        app.click("skipBadRowsCheck");
        app.confirm();
        QCOMPARE(lineRows(app).size(), 1U);
        QVERIFY2(app.result().contains("Skipped 1 bad row."), qPrintable(app.result()));

        app.drop(app.filePath("bad.xlsx"));
        QCOMPARE(app.text("sheetBox"), "Allot");
        correct(app, "2.5", "25");
        app.confirm();
        QCOMPARE(lineRows(app).size(), 2U);
    }

    void givesAPastedPackingListAReferenceAndAnEta() {
        const TestApp app;
        QGuiApplication::clipboard()->setText("Item\tQty\nCHAIR, oak\t1,200\n");
        app.press(QKeySequence::Paste);
        app.screenshot("import-kind");
        app.click("answer1");
        app.type("ownerEdit", "PL-7");
        QVERIFY(app.text("promptLabel").startsWith("ETA"));
        app.screenshot("import-packing-list");
        QCOMPARE(test::accessFaults(app.dialog()).join("; "), "");
        app.type("etaEdit", "2027-03-09");
        QCOMPARE(app.text("answer1"), "Thousands: it is 1200");
        app.click("answer1");
        app.confirm();

        QCOMPARE(batches(app), QStringList{"PL-7 CHAIR, oak 1200 2027-03-09"});
    }

    void whatWasDetectedCanBeChanged() {
        const TestApp app;
        openShipments(app, "ref;sku;qty\nS;K\x94LN;1");
        app.choose("encodingBox", "IBM850");
        app.click("inWarehouseCheck");
        app.choose("headerRowBox", "none");
        QVERIFY(!canImport(app));
        app.choose("headerRowBox", "row 1");
        app.choose("separatorBox", "comma");
        QVERIFY(!canImport(app));
        app.choose("separatorBox", "semicolon");
        app.confirm();

        QCOMPARE(batches(app), QStringList{"S KöLN 1 warehouse"});
    }

    void asksWhichKnownBatchARowMeans() {
        const TestApp app;
        openShipments(app, "ref,sku,qty,eta\nS,A,1,2027-03-04\nS,A,2,2027-03-05");
        app.confirm();
        openShipments(app, "ref,sku,qty,eta\nS,A,9,2027-04-01");
        QCOMPARE(app.text("answer2"), "S/2");
        app.screenshot("import-which-batch");
        app.click("answer2");
        app.confirm();

        QCOMPARE(batches(app), (QStringList{"S A 1 2027-03-04", "S/2 A 9 2027-04-01"}));
    }

    void savesTheRowsThatWerePreviewedOrShowsANewPreview() {
        const TestApp app;
        app.givenBatch("BAY-2", "CHAIR", 5);
        openOrders(app, "orderid,sku,qty\nSO-1,CHAIR,5");
        app.writeFile("shop.csv", "orderid,sku,qty\nSO-1,CHAIR,999");
        app.behindItsBack(Allocate{OrderId{"SO-0"}, Sku{"CHAIR"}, Quantity{1}});

        app.confirm();
        QVERIFY(app.text("summaryLabel").contains("0 placed, 1 backordered"));
        QVERIFY(app.isShown("promptLabel"));
        QCOMPARE(lineRows(app).size(), 1U);
        app.confirm();
        QCOMPARE(lineRows(app).back().quantity, Quantity{5});
    }

    void whatTheWindowExportsImportsUnchanged() {
        const QTemporaryDir folder;
        const QStringList paths{folder.filePath("batches.csv"), folder.filePath("batches.xlsx")};
        QStringList exported;
        {
            const TestApp app;
            app.givenBatch("=BAY", "00417", 1200);
            app.givenBatch("DUE", "417", 2, TestApp::inDays(3));
            app.givenBatch("LATE", "417", 3, TestApp::inDays(-3));
            app.showScreen("batches");
            for (const QString &path : paths)
                open(app, "exportTable", path);
            exported = batches(app);
        }
        for (const QString &path : paths) {
            const TestApp app;
            app.drop(path);
            app.confirm();
            QCOMPARE(batches(app), exported);
        }
    }

    void saysThatMemoryRanOut() {
        const TestApp app{{.adjustServices = [](Services &services) {
            services.files = std::make_shared<FilesBeyondMemory>();
        }}};
        openOrders(app, "Order,SKU,Qty\nSO-1,CHAIR,2");
        QVERIFY2(
            app.text("promptLabel").startsWith("Allot ran out of memory. Nothing was changed."),
            qPrintable(app.text("promptLabel")));
        QVERIFY(!canImport(app));
        app.screenshot("import-out-of-memory");
    }

    void aNewcomerGetsFromTwoFilesToAPickList() {
        const TestApp app;
        const auto caseFile = [](const char *name) {
            return QString::fromStdString(test::sourcePath("tests/data/files/")) + name;
        };
        open(app, "importShipments", caseFile("stock-with-zeros.csv"));
        QCOMPARE(app.text("takenForLabel"), "Stock list: 5 rows.");
        QCOMPARE(app.rows("stockTable").first(), "MUG-BLUE | 0 | 120 | +120");
        app.screenshot("import-stock");
        QCOMPARE(test::accessFaults(app.dialog()).join("; "), "");
        app.confirm();
        app.givenBatch("BAY", "RUG-2M", 1);

        app.drop(caseFile("orders-shopify.csv"));
        QCOMPARE(app.text("takenForLabel"), "Orders from Shopify: 2 open rows, and 6 closed.");
        QCOMPARE(results(app).mid(1, 2), (QStringList{"Already shipped", "Cancelled or refunded"}));
        QVERIFY(notes(app).contains("Cancelled or refunded: skipped 3 rows (3, 4, 5)."));
        QVERIFY(app.find("gridTable")->height() * 2 > app.dialog()->height());
        app.screenshot("import-shopify");
        app.confirm();
        QCOMPARE(app.given(StartPicking{{OrderId{"#1005"}}}).changed, true);
        QCOMPARE(app.batchOf("#1005", "MUG-BLUE"), "STOCK");
    }

    void asksAboutAStatusAndLeavesNewsInAttention() {
        const TestApp app;
        app.givenBatch("BAY", "CHAIR", 9);
        app.givenLine("A", "CHAIR", 2);
        openOrders(app, "orderid,sku,qty,status\nA,CHAIR,2,Z9\nB,CHAIR,1,Z1");
        QVERIFY(app.text("promptLabel").contains("“Z9”"));
        app.screenshot("import-status");
        app.click("answer2");
        app.click("answer1");
        QCOMPARE(results(app), (QStringList{"Header", "For Attention", "New"}));
        app.confirm();
        QCOMPARE(app.database().importProfiles().all().at(0).statuses.size(), 2U);

        app.showScreen("attention");
        const QString news = "A file calls 2 × CHAIR of A shipped, but it has not been dispatched.";
        app.select("attentionTable", news);
        QCOMPARE(app.rows("attentionLinesTable", {"Order"}), QStringList{"A"});
        app.screenshot("attention-news");
        app.trigger("settleNews");
        QCOMPARE(app.rows("attentionTable", {"What"}), QStringList{});
        app.click("reopenNewsButton");
        QCOMPARE(app.rows("attentionTable", {"What"}), QStringList{news});
    }

    void aWatchedFileThatNeedsAnAnswerOpensFromAttention() {
        const TestApp app;
        QVERIFY(QDir{}.mkpath(app.filePath("f/stock")) &&
                QDir{}.mkpath(app.filePath("f/shipments")));
        app.writeFile("f/stock/shelf.csv", "sku,qty\nCHAIR,4");
        app.writeFile("f/shipments/asn.csv", "ref,sku,qty,eta\nS,CHAIR,5,04/05/2027");
        app.trigger("watchFolder");
        app.type("folderEdit", app.filePath("f"));
        app.screenshot("watch-folder");
        QCOMPARE(test::accessFaults(app.dialog()).join("; "), "");
        app.confirm();
        app.passDays(1);
        QTRY_VERIFY(QFile::exists(app.filePath("f/failed/asn.csv")));

        app.showScreen("attention");
        app.doubleClick("attentionTable", "asn.csv could not be imported by itself.");
        app.click("answer1");
        app.confirm();
        QCOMPARE(batches(app), (QStringList{"S CHAIR 5 2027-05-04", "STOCK CHAIR 4 warehouse"}));
        QCOMPARE(app.rows("attentionTable", {"What"}), QStringList{});
    }

    void namesAFileThatIsNoTable() {
        const TestApp app;
        app.drop(app.writeFile("scan.csv", "%PDF-1.7"));
        QCOMPARE(app.text("promptLabel"), "scan.csv is a PDF. Ask for it as a CSV or xlsx file.");
        QVERIFY(!canImport(app));
        app.screenshot("import-refused");

        app.shell().presetFile(app.filePath("template.csv"));
        app.click("templateButton");
        QFile saved{app.filePath("template.csv")};
        QVERIFY(saved.open(QIODevice::ReadOnly));
        QVERIFY(saved.readAll().contains("ref,sku,qty,eta,name,lot,expiry,location"));
    }

    void cancelLeavesNothingBehind() {
        const TestApp app;
        openShipments(app, "sku,qty\nCHAIR,1");
        app.type("ownerEdit", "S");
        app.click("inWarehouseCheck");
        QVERIFY(canImport(app));
        app.click("dismissButton");

        QVERIFY(!app.dialog());
        QVERIFY(app.database().queries().isEmpty());
        QVERIFY(app.database().importProfiles().all().empty());
    }

    void cancelStopsARunningImport() {
        const TestApp app;
        openOrders(app, "orderid,sku,qty\nSO-1,CHAIR,5");
        app.click("createProductsCheck");
        auto *confirm = app.find<QPushButton>("confirmButton");
        auto *dismiss = app.find<QPushButton>("dismissButton");
        QSemaphore barrier;
        app.backend().run(
            desktop::JobQueue::Commands, this, [&](desktop::JobContext &) { barrier.acquire(); },
            [](const Result<> &) {});

        QTest::mouseClick(confirm, Qt::LeftButton);
        QTest::mouseClick(dismiss, Qt::LeftButton);
        barrier.release();
        app.settle();

        QVERIFY(!app.dialog());
        QVERIFY(app.result().contains("Nothing was changed"));
        QVERIFY(app.database().queries().isEmpty());
    }

    void importsTheUsaidDeliveryHistory() {
        const auto path = test::sharedPath("real/shipments-usaid-scms-delivery-history.csv");
        if (!path)
            QSKIP("The shared folder with the real files is absent.");
        const TestApp app;
        open(app, "importShipments", QString::fromStdString(*path));
        app.screenshot("import-usaid-question");
        QCOMPARE(app.text("column5Chooser"), "Reference");
        app.choose("column19Chooser", "SKU");
        QVERIFY(app.text("summaryLabel").startsWith("9,612 new, 0 changed, 0 unchanged, 0 bad"));
        app.screenshot("import-usaid");
        app.confirm();

        Quantity units;
        const std::vector<BatchRow> rows = batchRows(app);
        for (const BatchRow &row : rows)
            units += row.batch.quantity;
        QCOMPARE(rows.size(), 9612U);
        QCOMPARE(units, Quantity{189'265'090});
    }

    /// The stock is derived from the day's orders: all that one product of theirs needs.
    void importsTheOnlineRetailDay() {
        const auto path = test::sharedPath("real/orders-online-retail-2011-12-05.csv");
        if (!path)
            QSKIP("The shared folder with the real files is absent.");
        const TestApp app;
        app.givenBatch("DERIVED", "23084", 10'000);
        open(app, "importOrders", QString::fromStdString(*path));
        app.click("createProductsCheck");
        QCOMPARE(app.rows("problemTable", {"Problem"}),
                 QStringList(29, "A quantity cannot be negative."));
        app.select("problemTable", "A quantity cannot be negative.");
        QVERIFY(app.find<QTableView>("gridTable")->currentIndex().data().toInt() < 0);
        app.screenshot("import-retail");
        app.click("skipBadRowsCheck");
        app.confirm();

        Quantity units;
        const std::vector<LineRow> rows = lineRows(app);
        for (const LineRow &row : rows)
            units += row.quantity;
        QCOMPARE(rows.size(), 5206U);
        QCOMPARE(units, Quantity{44'664});
        QCOMPARE(app.batchOf("580538", "23084"), "DERIVED");
    }
};

QTEST_MAIN(ImportWizardTest)
#include "import_wizard_test.moc"

#include "tests/gui/support/work_fixture.h"
#include "tests/integration/print/pdf_reader.h"
#include "ui/desktop/framework/shell/shell.h"

#include <QAbstractItemView>
#include <QScrollBar>

using namespace allot;
using test::TestApp;

/// What a warehouse does in a month beside picking, by keyboard and scanner.
class ChoresTest : public QObject, private test::WorkFixture {
    Q_OBJECT

    QStringList shelves(const QStringList &columns = {"Location", "SKU", "Quantity"}) {
        app->showScreen("shelves");
        return app->rows("shelvesTable", columns);
    }

    QString savedPdf(const QString &name, const std::function<void()> &save) {
        app->shell().presetFile(app->filePath(name + ".pdf"));
        save();
        app->settle();
        const QString folder = qEnvironmentVariable("ALLOT_SCREENSHOTS");
        if (!folder.isEmpty())
            QFile::copy(app->filePath(name + ".pdf"), folder + "/" + name + ".pdf");
        return test::pagesOf(app->filePath(name + ".pdf")).join(QChar::LineFeed);
    }

    void receiveAMixedDelivery() {
        keys->scan("SH-1");
        keys->type("\n");
        keys->scan("CASE-OIL");
        keys->scan("CASE-OIL");
        app->type("locationEdit", "A-1");
        app->type("lotEdit", "K1");
        app->click("splitButton");
        keys->type("1 case");
        app->type("locationEdit", "A-2");
        app->type("lotEdit", "K2");
        app->type("damagedEdit", "2");
        keys->scan("MUG");
        app->click("acceptItemButton");
        keys->scan("MUG");
        app->type("locationEdit", "B-1");
        lookAtDialog("receive-mixed");
        app->confirm();
        QCOMPARE(shelves({"Location", "SKU", "Quantity", "Lot", "Held because"}),
                 (QStringList{"A-1 | OIL | 24 | K1 | ", "A-2 | OIL | 10 | K2 | ",
                              "A-2 | OIL | 2 | K2 | Damaged", "B-1 | MUG | 2 |  | "}));
    }

    void moveHalfACase() {
        keys->press(Qt::CTRL | Qt::Key_M);
        keys->scan("A-1");
        keys->scan("OIL");
        app->type("quantityEdit", "0.5 case");
        lookAtDialog("move-stock");
        keys->scan("C-9");
        QVERIFY(!app->dialog());

        keys->scan("C-9");
        QCOMPARE(app->rows("shelvesTable", {"Location", "SKU", "Quantity"}), {"C-9 | OIL | 6"});
        app->screenshot("location-scanned");
        app->click("allLocationsButton");
    }

    void takeStockWhileAnOrderLeaves() {
        app->trigger("startStocktake");
        app->type("firstEdit", "B");
        lookAtDialog("start-stocktake");
        app->confirm();
        const QString sheet = savedPdf("count-sheet", [this] { app->trigger("saveCountSheet"); });
        QVERIFY2(sheet.contains("B-1") && sheet.contains("C-9") && !sheet.contains("A-1"),
                 qPrintable(sheet));

        keys->press(Qt::Key_F9);
        keys->scan("MUG");
        keys->scan("MUG");
        keys->scan("A-1");
        QCOMPARE(app->text("scanLabel"), "A-1 is not part of this stocktake.");
        keys->scan("C-9");
        keys->type("5");
        lookAtDialog("count");
        keys->type("\n");
        QVERIFY(app->text("scanLabel").startsWith("Every line is counted."));
        keys->press(Qt::Key_Escape);

        app->givenLine("SO-1", "OIL", 3, {.customer = "Ann"});
        app->given(DispatchOrder{OrderId{"SO-1"}});
        app->screenshot("stocktake-counted");
        app->trigger("postStocktake");
        QCOMPARE(app->rows("differencesTable", {"Location", "Expected", "Counted"}),
                 {"C-9 | 6 | 5"});
        lookAtDialog("post-stocktake");
        app->confirm();
        QCOMPARE(app->rows("countsTable", {"Location", "Counted"}),
                 (QStringList{"B-1 | 2", "C-9 | 5"}));
        QVERIFY(shelves().contains("C-9 | OIL | 2"));
    }

    void recallALot() {
        app->trigger("holdLot");
        keys->type("K1\tLeaking");
        lookAtDialog("hold-lot");
        keys->type("\n");
        QCOMPARE(batch("SH-1", "OIL").batch.hold, "Leaking");

        app->showScreen("batches");
        app->select("batchesTable", "K1");
        app->screenshot("batch-of-held-lot");
        app->trigger("recallList");
        QCOMPARE(app->rows("recallTable", {"Customer", "Still has"}), {"Ann | 3"});
        keys->press(Qt::Key_Escape);
    }

    void reorder() {
        app->click("runningLowShow");
        QCOMPARE(app->rows("buyingTable", {"Supplier", "SKU", "To buy"}), {"Tern | OIL | 60"});
        app->trigger("orderFromSupplier");
        const QString order = savedPdf("purchase-order", [this] { app->click("savePdfButton"); });
        QVERIFY2(order.contains("Tern") && order.contains("5 case"), qPrintable(order));
        lookAtDialog("purchase");
        app->confirm();
        QCOMPARE(batch("PO-20270301", "OIL").batch.eta, TestApp::inDays(5));
        QCOMPARE(app->rows("buyingTable"), QStringList{});
    }

private slots:
    void init() { openWindow(); }
    void cleanup() { app.reset(); }

    void aMonthsChores() {
        app->given(AddProduct{Sku{"MUG"}});
        app->trigger("addProduct");
        keys->type("OIL\tTeak oil");
        app->type("packsEdit", "case=12:CASE-OIL");
        app->type("supplierEdit", "Tern");
        keys->type("\t5");
        app->type("reorderPointEdit", "20");
        app->type("reorderToEdit", "60");
        lookAtDialog("new-product");
        keys->type("\n");
        app->givenBatch("SH-1", "OIL", 36, TestApp::today);

        for (const auto chore : {&ChoresTest::receiveAMixedDelivery, &ChoresTest::moveHalfACase,
                                 &ChoresTest::takeStockWhileAnOrderLeaves, &ChoresTest::recallALot,
                                 &ChoresTest::reorder}) {
            (this->*chore)();
            if (QTest::currentTestFailed())
                return;
        }
    }

    void aDeliveryThatWasNotAdvisedGoesWhereItsProductLies() {
        givenShelved("MUG", 5, "B-1");
        app->trigger("receiveUnadvised");
        keys->scan("MUG");
        keys->scan("MUG");
        lookAtDialog("receive-unadvised");
        app->confirm();
        QCOMPARE(shelves(), (QStringList{"B-1 | MUG | 5", "B-1 | MUG | 2"}));
    }

    void aBlindCountShowsNothingOfTheBooks() {
        givenShelved("MUG", 57, "B-1");
        app->given(StartStocktake{StocktakeName{"Year end"}, {}, true});
        app->showScreen("stocktakes");
        QVERIFY(!app->rows("countsTable").join(' ').contains("57"));
        QVERIFY(
            !savedPdf("blind-sheet", [this] { app->trigger("saveCountSheet"); }).contains("57"));
        app->trigger("countStocktake");
        keys->type("50");
        QCOMPARE(app->rows("countingTable"), {"MUG |  |  | 50"});
    }

    void aHeldBatchIsNotShownOrExportedAsAvailable() {
        givenShelved("MUG", 117, "B-1");
        app->given(HoldBatch{BatchRef{"SH-1"}, Sku{"MUG"}, "Cracked"});
        app->showScreen("batches");
        QCOMPARE(app->rows("batchesTable", {"Available", "ETA"}), {"0 | On hold"});

        app->shell().presetFile(app->filePath("batches.csv"));
        app->trigger("exportTable");
        QFile file(app->filePath("batches.csv"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QByteArray exported = file.readAll();
        QVERIFY2(exported.contains("Qty,Allocated,Available") && exported.contains("117,0,0"),
                 exported);
    }

    void columnsAppearOnceTheWarehouseUsesThem() {
        app->givenBatch("SH-1", "MUG", 5);
        QCOMPARE(shelves({}), {"MUG |  | SH-1 | 5 | "});
        app->given(AddBatch{Sku{"OIL"}, {BatchRef{"SH-2"}, Quantity{9}, {}, {}, "K1", "A-1"}});
        QVERIFY(shelves({}).contains("A-1 | OIL |  | SH-2 | 9 | K1 | "));
    }

    void anOrderCreatesAProductThatIsLaterRenamed() {
        app->trigger("newOrder");
        app->type("skuEdit1", "LAMP");
        app->type("quantityEdit1", "2");
        app->click("createProductButton1");
        app->confirm();

        app->showScreen("products");
        app->trigger("renameProduct");
        app->type("skuEdit", "LIGHT");
        app->confirm();
        app->showScreen("orders");
        keys->scan("LAMP");
        QCOMPARE(app->selectedRows("productsTable", {"SKU", "Backordered"}), {"LIGHT | 2"});
    }

    void theNavigationFitsASmallDisplay() {
        const auto *navigation = app->find<QAbstractItemView>("navigation");
        QCOMPARE(navigation->verticalScrollBar()->maximum(), 0);
    }
};

QTEST_MAIN(ChoresTest)
#include "chores_test.moc"

#include "tests/gui/support/test_app.h"
#include "ui/desktop/framework/backend/backend.h"

#include <QDialog>
#include <QListWidget>
#include <QTest>

using namespace allot;
using test::TestApp;

namespace {

QStringList preview(const TestApp &app) {
    return app.rows("previewTable", {"Order", "Before", "After", "Effect"});
}

QString attentionEntry(const TestApp &app) {
    return app.find<QListWidget>("navigation")->item(0)->data(Qt::AccessibleTextRole).toString();
}

void startChanging(const TestApp &app, const QString &batch) {
    app.showScreen("batches");
    app.select("batchesTable", batch);
    app.click("changeBatchButton");
}

} // namespace

class StockTest : public QObject {
    Q_OBJECT

private slots:
    void aFirstBatchCreatesItsProductAndLeavesTheWelcomePage() {
        const TestApp app;
        QVERIFY(app.isShown("trySampleButton"));
        app.click("addBatchTool");
        app.type("referenceEdit", "PO-1");
        app.type("skuEdit", "007");
        QCOMPARE(app.text("skuEditNote"), "This will be a new product.");
        app.type("nameEdit", "Stool");
        app.type("quantityEdit", "1,200");
        app.type("etaEdit", "4 mar");
        QCOMPARE(app.text("etaEditNote"), "Thursday, 4 March 2027");
        app.confirm();

        QCOMPARE(app.text("screenTitle"), "Batches");
        QCOMPARE(app.rows("batchesTable"), {"PO-1 | 007 | Stool | 4 Mar 2027 | 1,200 | 0 | 1,200"});
    }

    void shrinkingABatchMovesItsNewestLine() {
        const TestApp app;
        app.givenBatch("bay", "CHAIR", 50);
        app.givenBatch("ship", "CHAIR", 50, TestApp::inDays(3));
        app.givenLine("SO-1", "CHAIR", 20);
        app.givenLine("SO-2", "CHAIR", 20);
        startChanging(app, "bay");
        app.type("quantityEdit", "25");
        QCOMPARE(preview(app), {"SO-2 | Now · bay | 4 Mar 2027 · ship | Later"});
        QCOMPARE(app.batchOf("SO-2", "CHAIR"), "bay");
        app.confirm();

        QCOMPARE(app.rows("batchesTable", {"Reference", "Available"}),
                 QStringList({"bay | 5", "ship | 30"}));
        QCOMPARE(app.rows("batchLinesTable", {"Order"}), {"SO-1"});
        QCOMPARE(app.batchOf("SO-2", "CHAIR"), "ship");
        app.click("resultShow");
        QCOMPARE(app.rows("movesTable"), {"SO-2 | CHAIR | 20 | bay | ship"});
    }

    void aSlippingShipmentFromPreviewToUndo() {
        const TestApp app;
        app.givenBatch("ship", "CHAIR", 50, TestApp::inDays(3));
        app.givenLine("SO-1", "CHAIR", 20, {.neededBy = TestApp::inDays(5)});
        app.givenLine("SO-2", "CHAIR", 20);
        const QStringList before = app.rows("ordersTable");
        startChanging(app, "ship");
        app.type("etaEdit", "15/3/2027");
        QCOMPARE(preview(app), QStringList({"SO-1 | 4 Mar 2027 | 15 Mar 2027 | Later than needed",
                                            "SO-2 | 4 Mar 2027 | 15 Mar 2027 | Later"}));
        app.type("quantityEdit", "30");
        QCOMPARE(preview(app).first(), "SO-2 | 4 Mar 2027 · ship | Short | Goes short");
        app.confirm();

        QCOMPARE(app.batchOf("SO-2", "CHAIR"), "");
        QCOMPARE(attentionEntry(app), "Attention 2");
        app.click("outOfStockShow");
        QCOMPARE(app.rows("attentionTable", {"What"}),
                 QStringList({"ship comes later than needed: 1 order", "Stock is short: 1 order"}));
        QCOMPARE(app.rows("attentionLinesTable", {"Order"}), {"SO-1"});

        app.press(QKeySequence::Undo);
        QVERIFY(app.result().startsWith("Undid"));
        QCOMPARE(app.batchOf("SO-2", "CHAIR"), "ship");
        QCOMPARE(app.text("attentionEmptyTitle"), "Nothing needs attention");
        QCOMPARE(attentionEntry(app), "Attention");
        app.showScreen("orders");
        QCOMPARE(app.rows("ordersTable"), before);
        app.showScreen("history");
        QCOMPARE(app.rows("historyTable", {"State"}).mid(0, 2), QStringList({"", "Undone"}));
    }

    void whatIsConfirmedIsWhatWasPreviewed() {
        const TestApp app;
        app.givenBatch("bay", "CHAIR", 50);
        app.givenLine("SO-1", "CHAIR", 20);
        startChanging(app, "bay");
        app.type("quantityEdit", "25");
        QCOMPARE(app.text("previewSummary"), "No order is affected.");
        {
            // The clerk is quicker than the news of the other desk's change.
            const QSignalBlocker notYetHeard(app.backend());
            app.behindItsBack(Allocate{OrderId{"SO-2"}, Sku{"CHAIR"}, Quantity{20}});
            app.confirm();
        }

        QVERIFY(app.text("noticeLabel").contains("changed meanwhile"));
        QCOMPARE(preview(app), {"SO-2 | Now · bay | Short | Goes short"});
        QCOMPARE(app.batchOf("SO-2", "CHAIR"), "bay");
        app.confirm();
        QVERIFY(!app.dialog());
        QCOMPARE(app.batchOf("SO-2", "CHAIR"), "");
    }

    void anotherDesksChangeIsOverwrittenOnlyOnPurpose() {
        const TestApp app;
        app.givenBatch("bay", "CHAIR", 50);
        startChanging(app, "bay");
        app.type("quantityEdit", "25");
        app.behindItsBack(ChangeBatch{BatchRef{"bay"}, Sku{"CHAIR"}, Quantity{40}});
        app.confirm();
        app.confirm();
        QVERIFY(app.text("noticeLabel").contains("40"));
        QCOMPARE(app.text("quantityEdit"), "25");

        app.click("goOnButton");
        app.confirm();
        QCOMPARE(app.rows("batchesTable", {"Qty"}), {"25"});
    }

    void cancellingABatchBackordersItsLines() {
        const TestApp app;
        app.givenBatch("bay", "CHAIR", 50);
        app.givenLine("SO-1", "CHAIR", 20);
        app.showScreen("batches");
        app.trigger("cancelBatch");
        app.confirm();
        QCOMPARE(app.batchOf("SO-1", "CHAIR"), "");
        app.choose("batchesFilter", "Finished");
        QCOMPARE(app.rows("batchesTable", {"Reference", "ETA"}), {"bay | Cancelled"});
        app.click("resultUndo");
        QCOMPARE(app.batchOf("SO-1", "CHAIR"), "bay");
        QVERIFY(!app.isShown("outOfStock"));
    }

    void undoingADispatchNeedsAConfirmationThatNamesIt() {
        const TestApp app;
        app.givenBatch("bay", "CHAIR", 50);
        app.givenLine("SO-1", "CHAIR", 20);
        app.given(DispatchOrder{OrderId{"SO-1"}});
        app.press(QKeySequence::Undo);
        QVERIFY(app.text("subjectLabel").contains("Dispatched 20 units of order SO-1"));
        QVERIFY(app.text("subjectLabel").contains("real goods"));
        app.click("dismissButton");
        QCOMPARE(app.rows("ordersTable", {"State"}), {"Dispatched"});

        app.press(QKeySequence::Undo);
        app.confirm();
        QCOMPARE(app.rows("ordersTable", {"State"}), {"Ready"});
    }

    void undoAsksBeforeItReachesPastThisWindowsChanges() {
        const TestApp app;
        app.givenBatch("bay", "CHAIR", 50);
        for (const char *quantity : {"40", "30"}) {
            startChanging(app, "bay");
            app.type("quantityEdit", quantity);
            app.confirm();
        }
        app.press(QKeySequence::Undo);
        app.press(QKeySequence::Undo);
        QCOMPARE(app.rows("batchesTable", {"Qty"}), {"50"});
        app.press(QKeySequence::Undo);
        QVERIFY(app.text("subjectLabel").contains("Added batch bay"));
        app.confirm();
        QCOMPARE(app.rows("batchesTable"), {});
        app.press(QKeySequence::Undo);
        QCOMPARE(app.result(), "You have no change left to undo.");
    }

    void attentionSaysWhenRebalancingWouldHelp() {
        const TestApp app;
        app.givenBatch("ten", "SHELF", 10);
        app.givenBatch("six", "SHELF", 6);
        app.givenLine("SO-1", "SHELF", 6);
        app.givenLine("SO-2", "SHELF", 11);
        // So that no plan could complete the order.
        app.givenBatch("one", "LAMP", 1);
        app.givenLine("SO-2", "LAMP", 2);
        app.showScreen("attention");
        QVERIFY(!app.isShown("rebalanceHint"));

        app.given(AmendLine{OrderId{"SO-2"}, Sku{"SHELF"}, Quantity{10}});
        app.click("rebalanceHintButton");
        QCOMPARE(preview(app), QStringList({"SO-2 | Short | Now · ten | Filled",
                                            "SO-1 | Now · ten | Now · six | Same promise"}));
        app.confirm();
        QCOMPARE(app.batchOf("SO-2", "SHELF"), "ten");
        QVERIFY(!app.isShown("rebalanceHint"));
    }

    void oneClickMovesALineOffExpiredStock() {
        const TestApp app;
        app.given(AddBatch{Sku{"OIL"}, {BatchRef{"old"}, Quantity{10}, {}, TestApp::inDays(1)}});
        app.givenBatch("new", "OIL", 10);
        app.givenLine("SO-1", "OIL", 4);
        app.passDays(2);
        app.showScreen("attention");
        app.select("attentionTable", "Stock expired");
        app.click("moveToGoodStockButton");
        QCOMPARE(app.batchOf("SO-1", "OIL"), "new");
        QCOMPARE(app.rows("attentionTable", {"What"}), {"OIL in old is good until 2 Mar 2027"});
    }

    void splittingCanBeAllowedForManyProductsAtOnce() {
        const TestApp app;
        for (const char *sku : {"BED", "DESK", "LAMP"}) {
            app.givenBatch("a", sku, 5);
            app.givenBatch("b", sku, 5);
            app.givenLine("SO-1", sku, 8);
        }
        app.showScreen("products");
        app.select("productsTable", "LAMP", Qt::ControlModifier);
        app.click("productSettingsButton");
        app.choose("splitChoice", "Split a line that no single batch can take");
        app.choose("limitChoice", "Set a limit");
        app.type("limitEdit", "9");
        app.confirm();

        QCOMPARE(app.rows("productsTable", {"SKU", "Backordered", "Order limit"}),
                 QStringList({"BED | 0 | 9", "DESK | 8 | ", "LAMP | 0 | 9"}));
        QCOMPARE(app.batchOf("SO-1", "LAMP"), "a+b");
    }

    void aBarcodeBelongsToOneProduct() {
        const TestApp app;
        app.givenBatch("a", "BED", 5);
        app.givenBatch("a", "DESK", 5);
        app.given(ChangeProducts{.skus = {Sku{"DESK"}}, .barcodes = std::vector{Barcode{"222"}}});
        app.showScreen("products");
        app.trigger("productSettings");
        app.type("nameEdit", "Birch bed");
        app.type("barcodesEdit", "333, 222");
        app.confirm();
        QVERIFY(app.text("barcodesEditNote").contains("DESK"));

        app.type("barcodesEdit", "333, 111,");
        app.confirm();
        app.trigger("productSettings");
        QCOMPARE(app.text("nameEdit"), "Birch bed");
        QCOMPARE(app.text("barcodesEdit"), "111, 333");
    }
};

QTEST_MAIN(StockTest)
#include "stock_test.moc"

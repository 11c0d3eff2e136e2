#include "tests/gui/support/test_app.h"

#include <QApplication>
#include <QDialog>
#include <QLineEdit>
#include <QTest>
#include <QTextBrowser>

using namespace allot;
using test::TestApp;

namespace {

QStringList lines(const TestApp &app) {
    return app.rows("orderLinesTable", {"SKU", "Qty", "Batch", "Promise"});
}

void givenChairsAndTables(const TestApp &app) {
    app.given(AddBatch{Sku{"CHAIR"}, {BatchRef{"bay-1"}, Quantity{10}}, "Oak chair"});
    app.givenBatch("ship-1", "CHAIR", 50, TestApp::inDays(3));
    app.givenBatch("bay-2", "TABLE", 4);
}

} // namespace

class OrdersTest : public QObject {
    Q_OBJECT

private slots:
    void aNewOrderShowsItsPromisesWhileItIsTyped() {
        const TestApp app;
        givenChairsAndTables(app);
        app.press(QKeySequence::New);
        app.type("skuEdit1", "chair");
        QCOMPARE(app.text("quantityEdit1Note"), "60 available · Oak chair");
        app.type("quantityEdit1", "10");
        QVERIFY(app.text("quantityEdit1Note").startsWith("Can be had now"));
        app.type("quantityEdit1", "12");
        QVERIFY(app.text("quantityEdit1Note").startsWith("Can be had on 4 Mar 2027"));
        app.type("skuEdit2", "TABLE");
        app.type("quantityEdit2", "5");
        QVERIFY(app.text("quantityEdit2Note").startsWith("Will be a backorder"));
        app.type("orderEdit", "SO-1");
        app.type("customerEdit", "<b>Birch</b> & Co");
        app.type("neededByEdit", "10/3");
        app.click("urgentBox");
        app.confirm();

        QVERIFY(!app.dialog());
        QCOMPARE(app.selectedRows("ordersTable"),
                 {"SO-1 | <b>Birch</b> & Co | 2 | Urgent | 10 Mar 2027 | Short"});
        QCOMPARE(lines(app),
                 QStringList({"CHAIR | 12 | ship-1 | Due 4 Mar 2027", "TABLE | 5 |  | Short"}));
        QCOMPARE(app.batchOf("SO-1", "CHAIR"), "ship-1");
        QCOMPARE(app.batchOf("SO-1", "TABLE"), "");
        QVERIFY(app.text("outOfStockLabel").contains("TABLE in order SO-1"));
    }

    void anOrderCanBeEnteredByKeyboardWithSkuCompletion() {
        const TestApp app;
        givenChairsAndTables(app);
        app.press(QKeySequence::New);
        app.type("orderEdit", "SO-1");
        for (int tabs = 0; tabs < 4; ++tabs)
            app.press(Qt::Key_Tab);
        QVERIFY(app.find("skuEdit1")->hasFocus());
        app.type("skuEdit1", "oak");
        QVERIFY(QApplication::activePopupWidget());
        app.press(Qt::Key_Down);
        app.press(Qt::Key_Tab);
        QCOMPARE(app.text("skuEdit1"), "CHAIR");
        QVERIFY(app.find("quantityEdit1")->hasFocus());
        app.press(Qt::Key_6);
        app.press(Qt::Key_Return);
        QVERIFY(app.find("skuEdit2")->hasFocus());
        app.press(Qt::Key_Return);

        QVERIFY(!app.dialog());
        QCOMPARE(app.batchOf("SO-1", "CHAIR"), "bay-1");
    }

    void anOfferThatWasNotChosenLeavesTheSkuAsTyped() {
        const TestApp app;
        givenChairsAndTables(app);
        app.trigger("addBatch");
        app.type("skuEdit", "CHA");
        QVERIFY(QApplication::activePopupWidget());
        app.press(Qt::Key_Tab);
        QCOMPARE(app.text("skuEdit"), "CHA");
    }

    void badInputIsNamedBesideItsFieldAndChangesNothing_data() {
        QTest::addColumn<QString>("field");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("note");
        QTest::addColumn<QString>("cause");
        QTest::newRow("negative") << "quantityEdit1"
                                  << "-350"
                                  << "quantityEdit1Note"
                                  << "-350";
        QTest::newRow("fraction") << "quantityEdit1"
                                  << "2.5"
                                  << "quantityEdit1Note"
                                  << "whole";
        QTest::newRow("empty SKU") << "skuEdit1"
                                   << " "
                                   << "quantityEdit1Note"
                                   << "SKU";
        QTest::newRow("unknown SKU") << "skuEdit1"
                                     << "SOFA"
                                     << "quantityEdit1Note"
                                     << "SOFA";
        QTest::newRow("no such day") << "neededByEdit"
                                     << "31 February 2027"
                                     << "neededByEditNote"
                                     << "no such day";
        QTest::newRow("no order") << "orderEdit"
                                  << ""
                                  << "orderEditNote"
                                  << "order";
    }

    void badInputIsNamedBesideItsFieldAndChangesNothing() {
        QFETCH(QString, field);
        QFETCH(QString, typed);
        QFETCH(QString, note);
        QFETCH(QString, cause);
        const TestApp app;
        givenChairsAndTables(app);
        app.trigger("newOrder");
        app.type("orderEdit", "SO-1");
        app.type("skuEdit1", "CHAIR");
        app.type("quantityEdit1", "2");
        app.type(field, typed);
        app.confirm();

        QVERIFY(app.dialog());
        QVERIFY2(app.text(note).contains(cause), qPrintable(app.text(note)));
        QVERIFY(app.find(field)->property("invalid").toBool());
        QVERIFY(app.find(field)->hasFocus());
        QCOMPARE(app.text(field), typed);
        app.click("dismissButton");
        app.click("dismissButton");
        app.showScreen("history");
        QCOMPARE(app.rows("historyTable").size(), 3);
    }

    void aLineCanBeAmendedReallocatedAndCancelled() {
        const TestApp app;
        givenChairsAndTables(app);
        app.givenLine("SO-1", "CHAIR", 8);
        app.click("amendLineButton");
        app.type("quantityEdit", "20");
        QCOMPARE(app.rows("previewTable", {"Before", "After", "Effect"}),
                 {"Now · bay-1 | 4 Mar 2027 · ship-1 | Later"});
        app.confirm();
        QCOMPARE(app.batchOf("SO-1", "CHAIR"), "ship-1");

        app.givenBatch("bay-3", "CHAIR", 20);
        app.click("reallocateButton");
        app.confirm();
        QCOMPARE(lines(app), {"CHAIR | 20 | bay-3 | On the shelf"});

        app.trigger("cancelLine");
        app.confirm();
        QCOMPARE(lines(app), {"CHAIR | 20 |  | Cancelled"});
        QVERIFY(!app.isShown("amendLineButton"));
    }

    void anOrderCanBeChangedAddedToAndCancelled() {
        const TestApp app;
        givenChairsAndTables(app);
        app.givenLine("SO-1", "CHAIR", 20, {.customer = "Nordhaus"});
        app.click("changeOrderButton");
        app.type("neededByEdit", "+1");
        app.confirm();
        QCOMPARE(app.rows("ordersTable"),
                 {"SO-1 | Nordhaus | 1 |  | 2 Mar 2027, late | Waiting, 4 Mar 2027"});

        app.trigger("addLines");
        app.type("skuEdit1", "TABLE");
        app.type("quantityEdit1", "4");
        app.confirm();
        app.givenLine("SO-2", "TABLE", 3);

        app.trigger("cancelOrder");
        QVERIFY(app.rows("previewTable", {"Order", "Effect"}).contains("SO-2 | Filled"));
        app.confirm();
        QCOMPARE(app.rows("ordersTable", {"Order", "State"}),
                 QStringList({"SO-1 | Cancelled", "SO-2 | Ready"}));
        QCOMPARE(app.batchOf("SO-2", "TABLE"), "bay-2");
    }

    void aLineCanBeMovedToAChosenBatchThatHasRoom() {
        const TestApp app;
        givenChairsAndTables(app);
        app.givenBatch("small", "CHAIR", 2);
        app.givenLine("SO-1", "CHAIR", 8);
        app.trigger("placeLine");
        app.select("batchChoiceTable", "small");
        app.confirm();
        QVERIFY(app.text("noticeLabel").contains("small"));
        QCOMPARE(app.batchOf("SO-1", "CHAIR"), "bay-1");

        app.select("batchChoiceTable", "ship-1");
        QVERIFY(!app.isShown("notice"));
        app.confirm();
        QCOMPARE(app.batchOf("SO-1", "CHAIR"), "ship-1");
    }

    void anUrgentLineCanBeGivenAnothersPlace() {
        const TestApp app;
        givenChairsAndTables(app);
        app.givenLine("SO-1", "CHAIR", 8);
        app.givenLine("SO-2", "CHAIR", 9, {.priority = Priority::Urgent});
        app.select("ordersTable", "SO-2");
        app.trigger("takePlace");
        QCOMPARE(app.rows("lineChoiceTable", {"Order"}), QStringList{"SO-1"});
        app.select("lineChoiceTable", "SO-1");
        QCOMPARE(app.rows("previewTable", {"Order", "Effect"}),
                 QStringList({"SO-1 | Later", "SO-2 | Earlier"}));
        app.confirm();
        QCOMPARE(app.batchOf("SO-1", "CHAIR"), "ship-1");
        QCOMPARE(app.batchOf("SO-2", "CHAIR"), "bay-1");
    }

    void whyNamesTheBetterBatchAndOffersWhatWouldFillABackorder() {
        const TestApp app;
        givenChairsAndTables(app);
        app.givenLine("SO-1", "CHAIR", 20);
        app.givenLine("SO-1", "TABLE", 7);
        app.press(Qt::Key_F3);
        const QString why = app.find<QTextBrowser>("explanation")->toPlainText();
        QVERIFY2(why.contains("bay-1 has 10 free"), qPrintable(why));
        app.click("dismissButton");

        app.select("orderLinesTable", "TABLE");
        app.click("explainLineButton");
        app.click("addBatchRemedy");
        app.type("referenceEdit", "PO-9");
        app.confirm();
        QCOMPARE(app.batchOf("SO-1", "TABLE"), "PO-9");
    }

    void aDoubleClickGoesFromALineToItsBatchAndBack() {
        const TestApp app;
        givenChairsAndTables(app);
        app.givenLine("SO-1", "TABLE", 1);
        app.givenLine("SO-2", "CHAIR", 1);
        app.givenLine("SO-2", "TABLE", 2);
        app.doubleClick("orderLinesTable", "TABLE");
        QCOMPARE(app.text("screenTitle"), "Batches");
        QCOMPARE(app.selectedRows("batchesTable", {"Reference"}), {"bay-2"});

        app.doubleClick("batchLinesTable", "SO-2");
        QCOMPARE(app.text("screenTitle"), "Orders");
        QCOMPARE(app.selectedRows("ordersTable", {"Order"}), {"SO-2"});
        QCOMPARE(app.selectedRows("orderLinesTable", {"SKU"}), {"TABLE"});
    }
};

QTEST_MAIN(OrdersTest)
#include "orders_test.moc"

#include "app/dispatching/dispatch_queries.h"
#include "tests/gui/support/work_fixture.h"
#include "ui/desktop/framework/shell/shell.h"

#include <QScreen>

using namespace allot;
using test::TestApp;

class PickingTest : public QObject, private test::WorkFixture {
    Q_OBJECT

    void dispatch(const QString &order) {
        keys->scan(order);
        keys->press(Qt::Key_F8);
        app->choose("slipCombo", "None");
        app->confirm();
    }

private slots:
    void init() { openWindow(); }
    void cleanup() { app.reset(); }

    void severalOrdersArePickedInOneWalkAndLeaveInTurn() {
        givenShelved("MUG", 10, "A-10");
        givenShelved("LAMP", 10, "A-2");
        app->givenLine("SO-1", "MUG", 2);
        app->givenLine("SO-2", "MUG", 3);
        app->givenLine("SO-2", "LAMP", 1);
        app->showScreen("orders");
        app->select("ordersTable", "SO-1");
        app->select("ordersTable", "SO-2", Qt::ControlModifier);
        keys->press(Qt::Key_F7);
        QCOMPARE(app->rows("pickTable", {"Location", "Order", "Quantity"}),
                 (QStringList{"A-2 | SO-2 | 1", "A-10 | SO-1 | 2", "A-10 | SO-2 | 3"}));

        keys->type("\n\n");
        QCOMPARE(app->rows("pickTable", {"State"}), (QStringList{"Picked", "Picked", "To pick"}));
        lookAtDialog("pick-many");
        keys->scan("SO-1");

        app->choose("slipCombo", "None");
        app->confirm();
        QCOMPARE(app->rows("pickTable", {"State"}), (QStringList{"Picked", "To pick"}));
        app->click("dispatchButton");
        QVERIFY(app->text("noticeLabel").contains("lacks 3 of MUG"));
        lookAtDialog("dispatch-unticked");
        app->click("dismissButton");
        keys->scan("SH-1!MUG");
        keys->scan("SO-2");
        app->confirm();

        QCOMPARE(app->dialog(), nullptr);
        keys->scan("SH-1!MUG");
        QCOMPARE(app->rows("batchLinesTable", {"Order", "Qty", "Promise"}),
                 (QStringList{"SO-1 | 2 | Dispatched", "SO-2 | 3 | Dispatched"}));
    }

    void ticksAreKeptWhenTheListIsClosed() {
        givenShelved("MUG", 10, "A-1");
        app->givenLine("SO-1", "MUG", 2);
        app->givenLine("SO-2", "MUG", 2);
        keys->press(Qt::SHIFT | Qt::Key_F7);
        keys->scan("MUG");
        keys->press(Qt::Key_Escape);
        QCOMPARE(app->rows("ordersTable", {"State"}), QStringList(2, "Pick put down"));

        keys->scan("SO-2");
        keys->press(Qt::Key_F7);
        QCOMPARE(app->rows("pickTable", {"Order", "State"}),
                 (QStringList{"SO-1 | 1 of 2", "SO-2 | To pick"}));
    }

    void anotherBatchIsBookedIfThatIsWhatWasTaken() {
        givenShelved("MUG", 5, "A-1");
        givenShelved("MUG", 5, "B-2", {}, "SH-2");
        givenShelved("MUG", 5, "C-3", {}, "SH-3");
        app->givenLine("SO-1", "MUG", 5);
        keys->scan("SO-1");
        keys->press(Qt::Key_F7);
        keys->type("2");

        keys->scan("SH-3!MUG");
        app->click("takeScannedButton");
        QCOMPARE(app->text("batchBox"), "C-3 · SH-3");
        lookAtDialog("pick-other-batch");
        app->confirm();

        QCOMPARE(app->rows("pickTable", {"Location", "Quantity", "State"}),
                 (QStringList{"A-1 | 2 | Picked", "C-3 | 3 | Picked"}));
    }

    void someOfALineLeavesWithoutAList() {
        givenShelved("MUG", 9, "A-1");
        app->givenLine("SO-1", "MUG", 12);
        keys->scan("SO-1");
        app->trigger("dispatchPart");
        QVERIFY(app->text("noticeLabel").startsWith("Only 9 of MUG"));
        app->type("quantityEdit", "9");
        app->choose("slipCombo", "None");
        QCOMPARE(app->rows("dispatchTable", {"Quantity", "State"}),
                 (QStringList{"3 | Stays: out of stock", "9 | Leaves now"}));
        lookAtDialog("dispatch-part");
        app->confirm();
        QCOMPARE(app->result(), "Dispatched 9 units of order SO-1.");
    }

    void aChangedPickLeavesOnlyOnChoice() {
        givenShelved("MUG", 5, "A-1");
        givenShelved("MUG", 5, "C-3", {}, "SH-2");
        app->givenLine("SO-1", "MUG", 2);
        app->given(StartPicking{{OrderId{"SO-1"}}});
        app->given(HoldBatch{BatchRef{"SH-1"}, Sku{"MUG"}, "Cracked"});

        dispatch("SO-1");
        QVERIFY(app->text("noticeLabel").contains("Pick it again"));
        lookAtDialog("dispatch-changed");
        app->click("asAllocatedCheck");
        app->confirm();
        QCOMPARE(batch("SH-2", "MUG").batch.dispatched, Quantity{2});
    }

    void theBenchNeedsOnlyTheScanner() {
        givenShelved("MUG", 5, "A-1");
        app->givenLine("SO-1", "MUG", 2, {.customer = "Birch"});
        app->givenLine("SO-2", "MUG", 2);
        keys->press(Qt::CTRL | Qt::Key_F8);
        keys->scan("SO-1");
        lookAtDialog("bench");
        for (const char *code : {"JD0146", "SO-2", "JD0147"})
            keys->scan(code);
        QCOMPARE(app->text("subjectLabel"), "2 orders sent from this bench.");
        QCOMPARE(batch("SH-1", "MUG").batch.dispatched, Quantity{4});
    }

    void aWrongDispatchIsReversedFromItsRow() {
        givenShelved("MUG", 5, "A-1");
        app->givenLine("SO-1", "MUG", 2);
        dispatch("SO-1");
        app->givenLine("SO-2", "MUG", 1);
        app->showScreen("dispatches");
        app->trigger("reverseDispatch");
        app->confirm();
        QCOMPARE(app->text("reasonEditNote"), "Give a reason.");
        app->type("reasonEdit", "Wrong order");
        lookAtDialog("reverse");
        app->confirm();
        QCOMPARE(app->rows("dispatchesTable"), QStringList{});
        QCOMPARE(app->batchOf("SO-1", "MUG"), "SH-1");
    }

    void aPreviewSaysThatALineIsBeingPicked() {
        givenShelved("MUG", 5, "A-1");
        givenShelved("MUG", 5, "C-3", {}, "SH-2");
        app->givenLine("SO-1", "MUG", 2, {.customer = "Birch"});
        app->given(StartPicking{{OrderId{"SO-1"}}});
        keys->scan("SH-1!MUG");

        app->trigger("hold");
        app->type("reasonEdit", "Cracked");

        QCOMPARE(app->rows("previewTable", {"Customer", "Before", "After"}),
                 QStringList{"Birch | Being picked · SH-1 | Now · SH-2"});
        QVERIFY(app->text("previewSummary").endsWith("tell the picker."));
    }

    void aPickIsPutBack() {
        givenShelved("MUG", 10, "A-1");
        app->givenLine("SO-1", "MUG", 2);
        keys->scan("SO-1");
        keys->press(Qt::Key_F7);
        QCOMPARE(app->rows("orderLinesTable", {"Promise"}), QStringList{"Being picked"});

        app->click("putBackButton");

        QVERIFY(!app->rows("orderLinesTable", {"Promise"}).at(0).contains("picked"));
    }

    void aPickerIsToldWhenAPickedLineMoves() {
        givenShelved("MUG", 5, "A-1");
        givenShelved("MUG", 5, "C-3", {}, "SH-2");
        app->givenLine("SO-1", "MUG", 2);
        keys->scan("SO-1");
        keys->press(Qt::Key_F7);
        keys->scan("SH-1!MUG");

        app->given(HoldBatch{BatchRef{"SH-1"}, Sku{"MUG"}, "Cracked"});

        QVERIFY(app->text("scanLabel").startsWith("Put back 2 of MUG from batch SH-1"));
        QCOMPARE(app->rows("pickTable", {"Location", "State"}), QStringList{"C-3 | To pick"});
        app->click("dismissButton");
        app->showScreen("attention");
        app->select("attentionTable", "Pick changed");
        app->trigger("putBackDisturbed");
        QCOMPARE(app->rows("attentionTable"), QStringList{});
    }

    void anOrderThatIsNotWhollyReadyLeavesOnlyOnChoice() {
        givenShelved("MUG", 10, "A-1");
        app->givenBatch("SH-2", "SOFA", 1, TestApp::inDays(5));
        app->givenLine("SO-1", "MUG", 2);
        app->givenLine("SO-1", "SOFA", 1);

        dispatch("SO-1");
        QVERIFY(app->text("noticeLabel").contains("SOFA"));
        QCOMPARE(batch("SH-1", "MUG").batch.dispatched, Quantity{0});
        lookAtDialog("dispatch-refused");

        app->click("partialCheck");
        app->confirm();
        QCOMPARE(batch("SH-1", "MUG").batch.dispatched, Quantity{2});
        QCOMPARE(app->batchOf("SO-1", "SOFA"), "SH-2");
    }

    void stockThatExpiresAtMidnightStaysButCanBeCounted() {
        givenShelved("MILK", 10, "A-1", TestApp::today);
        givenShelved("MILK", 10, "A-2", TestApp::inDays(1), "SH-2");
        app->givenLine("SO-1", "MILK", 2);
        app->givenLine("SO-2", "MILK", 2);
        dispatch("SO-1");
        keys->scan("SO-2");
        keys->press(Qt::Key_F8);

        clock->setToday(TestApp::inDays(1));
        app->confirm();
        QVERIFY(app->text("noticeLabel").contains("expired"));
        QCOMPARE(batch("SH-1", "MILK").batch.dispatched, Quantity{2});

        app->click("dismissButton");
        app->showScreen("attention");
        app->select("attentionTable", "Stock expired");
        app->click("moveToGoodStockButton");
        QCOMPARE(app->batchOf("SO-2", "MILK"), "SH-2");

        keys->scan("SH-1!MILK");
        QCOMPARE(app->selectedRows("batchesTable", {"ETA"}), QStringList{"Expired"});
        keys->press(Qt::Key_F9);
        keys->type("0\n");
        QVERIFY(batch("SH-1", "MILK").batch.isFinished());
    }

    void aDispatchKeepsItsCarrierAndTheNextOneStartsWithIt() {
        givenShelved("MUG", 10, "A-1");
        app->givenLine("SO-1", "MUG", 1);
        app->givenLine("SO-2", "MUG", 1);
        keys->scan("SO-1");
        keys->press(Qt::Key_F8);
        app->choose("slipCombo", "None");
        app->type("carrierEdit", "DHL");
        keys->type("\t");
        keys->scan("JD0146");
        lookAtDialog("dispatch-carrier");
        keys->type("\n");

        dispatch("SO-2");

        const DispatchQuery all{.sort = DispatchQuery::Sort::Number,
                                .direction = Direction::Ascending};
        const auto dispatches = app->database().queries().list(all, TestApp::today)->all();
        QCOMPARE(dispatches.size(), 2U);
        QVERIFY((dispatches[0].heading.carriage == Carriage{"DHL", "JD0146"}));
        QVERIFY(dispatches[1].heading.carriage == Carriage{"DHL"});
    }

    void typingGoesOnAfterTheListIsSaved() {
        givenShelved("MUG", 10, "A-1");
        app->givenLine("SO-1", "MUG", 5);
        keys->scan("SO-1");
        keys->press(Qt::Key_F7);

        app->shell().presetFile(app->filePath("list.pdf"));
        app->find("savePdfButton")->setFocus();
        app->click("savePdfButton");
        keys->type("3");

        QCOMPARE(app->rows("pickTable", {"State"}), QStringList{"3 of 5"});
    }

    void theNextReadyOrderIsSelectedAfterADispatch() {
        givenShelved("MUG", 10, "A-1");
        for (const char *order : {"SO-1", "SO-2", "SO-3"})
            app->givenLine(order, "MUG", 1);
        app->showScreen("orders");
        app->choose("ordersFilter", "Ready");
        app->select("ordersTable", "SO-2");

        for (const char *next : {"SO-3", "SO-1"}) {
            keys->press(Qt::Key_F8);
            app->choose("slipCombo", "None");
            app->confirm();
            QCOMPARE(app->selectedRows("ordersTable", {"Order"}), QStringList{next});
        }
    }

    void aKeyThatDoesNotFitTheSelectionSaysWhy() {
        givenShelved("MUG", 10, "A-1");
        app->givenLine("SO-1", "MUG", 1);
        app->givenLine("SO-2", "MUG", 1);
        dispatch("SO-1");
        app->choose("ordersFilter", "All orders");
        app->select("ordersTable", "SO-1");
        keys->press(Qt::Key_F8);
        QCOMPARE(app->result(), "“Dispatch” does not apply to what is selected.");

        app->select("ordersTable", "SO-2", Qt::ControlModifier);
        keys->press(Qt::CTRL | Qt::Key_R);
        QCOMPARE(app->result(), "“Book a return” takes one row at a time. Select only one.");
    }

    void extendingTheSelectionLeavesNoFocusLinesBehind() {
        givenShelved("MUG", 10, "A-1");
        for (const char *order : {"SO-1", "SO-2", "SO-3", "SO-4"})
            app->givenLine(order, "MUG", 1);
        app->showScreen("orders");
        app->select("ordersTable", "SO-1");
        const auto tableOnScreen = [this] {
            app->settle();
            QCoreApplication::processEvents();
            const QWidget *table = app->find("ordersTable");
            const QRect area{table->mapTo(app->window(), QPoint{}), table->size()};
            return app->window()->screen()->grabWindow(app->window()->winId()).copy(area).toImage();
        };
        const QImage before = tableOnScreen();

        for (int step = 0; step < 3; ++step) {
            keys->press(Qt::SHIFT | Qt::Key_Down);
            tableOnScreen();
        }

        const QImage after = tableOnScreen();
        QVERIFY(after != before);
        app->window()->repaint();
        QVERIFY(after == tableOnScreen());
    }

    void aPdfThatCannotBeWrittenIsNamed() {
        givenShelved("MUG", 10, "A-1");
        app->givenLine("SO-1", "MUG", 2);
        keys->scan("SO-1");
        keys->press(Qt::Key_F7);

        app->shell().presetFile(app->filePath("missing/list.pdf"));
        app->click("savePdfButton");

        QVERIFY2(app->text("scanLabel").contains("missing/list.pdf"),
                 qPrintable(app->text("scanLabel")));
    }
};

QTEST_MAIN(PickingTest)
#include "picking_test.moc"

#include "app/ports/queries.h"
#include "app/reads/batches.h"
#include "tests/gui/support/accessibility.h"
#include "tests/gui/support/test_app.h"
#include "tests/gui/warehouse/keyboard.h"
#include "tests/integration/print/pdf_reader.h"
#include "tests/support/fakes.h"
#include "ui/desktop/shell/shell.h"

#include <QDialog>
#include <QPrintDialog>
#include <QPrinter>
#include <QTest>

#include <array>
#include <optional>

using namespace allot;
using test::TestApp;

class WarehouseWorkTest : public QObject {
    Q_OBJECT

    std::shared_ptr<test::FixedClock> clock;
    std::optional<TestApp> app;
    std::optional<test::Keyboard> keys;

    BatchRow batch(const char *reference, const char *sku) const {
        app->settle();
        const BatchQuery query{
            .filter = BatchQuery::Filter::All, .sku = Sku{sku}, .reference = BatchRef{reference}};
        return app->database().queries().list(query, TestApp::today)->all().at(0);
    }

    void givenShelved(const char *sku, std::int64_t units, const char *location,
                      std::optional<Date> expiry = {}, const char *reference = "SH-1") const {
        app->given(
            AddBatch{Sku{sku}, {BatchRef{reference}, Quantity{units}, {}, expiry, {}, location}});
    }

    void lookAtDialog(const QString &name) const {
        app->screenshot(name);
        QWidget *focus = app->dialog()->focusWidget();
        QCOMPARE(test::accessFaults(app->dialog()), QStringList{});
        focus->setFocus();
    }

    void startReceiving(std::int64_t advised) {
        app->givenBatch("SH-1", "MUG", advised, TestApp::today);
        keys->scan("SH-1");
        keys->type("\n");
    }

    void dispatch(const QString &order) {
        keys->scan(order);
        keys->press(Qt::Key_F8);
        app->choose("slipCombo", "None");
        app->confirm();
    }

private slots:
    void init() {
        clock = std::make_shared<test::FixedClock>(TestApp::today);
        keys.emplace(app.emplace(test::TestAppOptions{
            .adjustServices = [this](Services &services) { services.clock = clock; }}));
    }
    void cleanup() { app.reset(); }

    void shipmentsAreListedOverdueFirstAndCanBeMoved() {
        app->givenBatch("SH-1", "MUG", 5, TestApp::inDays(3));
        app->givenBatch("SH-1", "LAMP", 7, TestApp::inDays(3));
        app->givenBatch("SH-2", "SOFA", 1, TestApp::inDays(-2));
        app->givenLine("SO-1", "MUG", 2);
        app->showScreen("shipments");
        QCOMPARE(app->rows("shipmentsTable", {"Shipment", "State", "Quantity"}),
                 (QStringList{"SH-2 | Overdue | 1", "SH-1 | In transit | 12"}));

        app->select("shipmentsTable", "SH-1");
        QCOMPARE(app->rows("shipmentBatchesTable", {"SKU"}), (QStringList{"LAMP", "MUG"}));
        app->trigger("moveEta");
        app->type("etaEdit", "2027-03-20");
        QCOMPARE(app->rows("previewTable", {"Order", "Effect"}), QStringList{"SO-1 | Later"});
        lookAtDialog("move-eta");
        app->confirm();

        QCOMPARE(batch("SH-1", "LAMP").batch.eta, TestApp::inDays(19));
        QCOMPARE(app->selectedRows("shipmentsTable", {"Shipment", "ETA"}),
                 QStringList{"SH-1 | 20 Mar 2027"});

        QVERIFY2(app->result().endsWith("1 line now has a later promise."),
                 qPrintable(app->result()));
        app->click("resultShow");
        QCOMPARE(app->rows("delaysTable", {"Order", "Before", "After"}),
                 QStringList{"SO-1 | 4 Mar 2027 | 20 Mar 2027"});
        app->doubleClick("delaysTable", "SO-1");
        QCOMPARE(app->selectedRows("ordersTable", {"Order"}), QStringList{"SO-1"});
    }

    void moreThanAdvisedFillsABackorder() {
        startReceiving(50);
        app->givenLine("SO-1", "MUG", 52);

        keys->type("52\n");
        QVERIFY(!batch("SH-1", "MUG").batch.inWarehouse());
        keys->type("\n");

        QVERIFY2(app->result().startsWith("Received 52 of MUG"), qPrintable(app->result()));
        QCOMPARE(app->batchOf("SO-1", "MUG"), "SH-1");
        QVERIFY(app->text("readyLabel").endsWith("SO-1"));
        QCOMPARE(app->rows("shipmentsTable"), QStringList{});
        app->screenshot("shipments-empty");
        app->click("pickReadyButton");
        QCOMPARE(app->rows("pickTable", {"Quantity"}), QStringList{"52"});
    }

    void lessThanAdvisedShowsWhoGoesShort() {
        startReceiving(50);
        app->givenLine("SO-1", "MUG", 30);
        app->givenLine("SO-2", "MUG", 20);

        keys->type("30");
        QCOMPARE(app->rows("previewTable", {"Order", "Effect"}),
                 (QStringList{"SO-2 | Goes short", "SO-1 | Earlier"}));
        keys->type("\n");
        QCOMPARE(app->dialog()->focusWidget()->objectName(), "restEtaEdit");
        QVERIFY(app->text("scanLabel").startsWith("That is short"));
        keys->type("\n");

        QCOMPARE(batch("SH-1", "MUG").batch.quantity, Quantity{30});
        QCOMPARE(app->batchOf("SO-2", "MUG"), "");
        QCOMPARE(app->rows("shipmentsTable"), QStringList{});
    }

    void whatIsNotCountedOrIsDueAnotherDayStaysInTransit() {
        app->givenBatch("SH-1", "SOFA", 1, TestApp::inDays(7));
        app->givenBatch("SH-1", "LAMP", 3, TestApp::today);
        startReceiving(5);
        QCOMPARE(app->rows("deliveryTable", {"SKU"}), (QStringList{"LAMP", "MUG"}));

        keys->type("3\n");
        QCOMPARE(app->selectedRows("deliveryTable", {"SKU"}), QStringList{"MUG"});
        app->confirm();

        QVERIFY(batch("SH-1", "LAMP").batch.inWarehouse());
        QCOMPARE(app->rows("shipmentsTable", {"Quantity"}), (QStringList{"5", "1"}));
    }

    void aBadCountIsNamedBesideItsFieldAndChangesNothing() {
        startReceiving(5);

        for (const QString typed : {"", "2.5", "-3"}) {
            app->type("countedEdit", typed);
            app->confirm();
            QVERIFY2(app->text("expiryEditNote").contains(typed.isEmpty() ? "Nothing" : typed),
                     qPrintable(app->text("expiryEditNote")));
        }
        app->screenshot("receive-refused");

        QVERIFY(!batch("SH-1", "MUG").batch.inWarehouse());
    }

    void countsAreNotDroppedByOneEscape() {
        startReceiving(5);
        keys->scan("MUG");

        keys->press(Qt::Key_Escape);
        QVERIFY(app->isShown("receiveDialog"));
        keys->press(Qt::Key_Escape);
        QVERIFY(!app->isShown("receiveDialog"));
    }

    void twoWindowsConfirmTheSameReceipt() {
        app->givenBatch("SH-1", "MUG", 40, TestApp::today);
        const TestApp other{{.address = app->shell().defaultAddress()}};
        // TestApp acts on the topmost dialog, and here each window has one.
        const auto press = [](const TestApp &desk, const QString &button) {
            auto *dialog = desk.window()->findChild<QDialog *>("receiveDialog");
            QTest::mouseClick(dialog->findChild<QWidget *>(button), Qt::LeftButton);
            desk.settle();
        };
        const std::array<const TestApp *, 2> desks{&*app, &other};
        for (const TestApp *desk : desks) {
            desk->showScreen("shipments");
            desk->select("shipmentsTable", "SH-1");
        }
        for (const TestApp *desk : desks) {
            desk->shell().action("receive")->trigger();
            desk->settle();
            press(*desk, "asAdvisedButton");
        }

        press(other, "confirmButton");
        press(*app, "confirmButton");

        QVERIFY(!other.isShown("receiveDialog"));
        QVERIFY2(app->text("noticeLabel").contains("already"),
                 qPrintable(app->text("noticeLabel")));
        QCOMPARE(batch("SH-1", "MUG").batch.quantity, Quantity{40});
    }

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
        QVERIFY(!app->isShown("untickedLabel"));
        app->choose("slipCombo", "None");
        app->confirm();
        QCOMPARE(app->rows("pickTable", {"State"}), (QStringList{"Picked", "To pick"}));
        app->click("dispatchButton");
        QVERIFY(app->isShown("untickedLabel"));
        app->confirm();

        QCOMPARE(app->dialog(), nullptr);
        keys->scan("SH-1!MUG");
        QCOMPARE(app->rows("batchLinesTable", {"Order", "Qty", "Promise"}),
                 (QStringList{"SO-1 | 2 | Dispatched", "SO-2 | 3 | Dispatched"}));
    }

    void aLineThatIsPartlyPickedStopsTheDispatch() {
        givenShelved("20", 10, "A-1");
        app->givenLine("SO-1", "20", 5);
        keys->scan("SO-1");
        keys->press(Qt::Key_F7);
        keys->type("3");

        app->click("dispatchButton");
        QVERIFY(!app->isShown("dispatchDialog"));
        QVERIFY2(app->text("scanLabel").contains("2 × SKU 20 (SO-1)"),
                 qPrintable(app->text("scanLabel")));
        lookAtDialog("pick-partly");

        app->type("pickedEdit", "5");
        app->click("dispatchButton");
        app->choose("slipCombo", "None");
        app->confirm();
        QCOMPARE(app->result(), "Dispatched 5 units of order SO-1.");
        app->showScreen("batches");
        QCOMPARE(app->rows("batchesTable", {"Qty"}), QStringList{"5 left of 10"});
    }

    void ticksAreNotDroppedByOneEscape() {
        givenShelved("MUG", 10, "A-1");
        app->givenLine("SO-1", "MUG", 2);
        keys->scan("SO-1");
        keys->press(Qt::Key_F7);
        keys->scan("MUG");

        keys->press(Qt::Key_Escape);
        QVERIFY(app->isShown("pickDialog"));
        keys->press(Qt::Key_Escape);
        QVERIFY(!app->isShown("pickDialog"));

        keys->press(Qt::Key_F7);
        QVERIFY(app->isShown("pickDialog"));
        QCOMPARE(app->result(), "");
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

        QVERIFY(app->text("scanLabel").contains("2 × MUG (SO-1)"));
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

    void aCountListsTheLinesThatItMoves() {
        givenShelved("MUG", 20, "A-1");
        app->givenLine("SO-1", "MUG", 7);
        app->givenLine("SO-2", "MUG", 5);
        keys->scan("SH-1!MUG");
        keys->press(Qt::Key_F9);
        keys->type("15\n");
        QCOMPARE(batch("SH-1", "MUG").batch.quantity, Quantity{15});

        keys->press(Qt::Key_F9);
        keys->type("8");
        QCOMPARE(app->rows("previewTable", {"Order", "Effect"}), QStringList{"SO-2 | Goes short"});
        keys->type("\n");
        QCOMPARE(app->batchOf("SO-2", "MUG"), "");
    }

    void aBatchIsHeldReleasedAndMoved() {
        givenShelved("MUG", 10, "A-1");
        app->givenLine("SO-1", "MUG", 2);
        keys->scan("SH-1!MUG");

        app->trigger("hold");
        QCOMPARE(app->text("reasonEditNote"), "");
        app->confirm();
        QVERIFY(!app->text("reasonEditNote").isEmpty());
        app->type("reasonEdit", "Cracked glaze");
        lookAtDialog("hold");
        app->confirm();
        QCOMPARE(app->selectedRows("batchesTable", {"ETA"}), QStringList{"On hold"});
        QCOMPARE(app->batchOf("SO-1", "MUG"), "");

        app->trigger("release");
        QVERIFY(app->text("subjectLabel").contains("Cracked glaze"));
        lookAtDialog("release");
        app->confirm();
        QCOMPARE(app->batchOf("SO-1", "MUG"), "SH-1");

        app->trigger("relocate");
        keys->scan("C-4");
        QCOMPARE(batch("SH-1", "MUG").batch.location.c_str(), "C-4");
        app->trigger("relocate");
        lookAtDialog("relocate");
    }

    void labelsGoToAPdfOrAPrinter() {
        givenShelved("MUG", 10, "A-1");
        keys->scan("SH-1!MUG");
        const QString saved = app->filePath("labels.pdf");
        app->trigger("labels");
        lookAtDialog("labels");
        app->choose("paperCombo", "Roll, 100 × 50 mm");
        app->shell().presetFile(saved);
        app->click("savePdfButton");
        QCOMPARE(test::barcodesOn(saved, 1), QStringList{"CODE-128:SH-1!MUG"});

        // The printer is Qt's own, which prints to a file.
        const QString printed = app->filePath("printed.pdf");
        app->trigger("labels");
        app->click("printButton");
        auto *printDialog = qobject_cast<QPrintDialog *>(app->dialog());
        QVERIFY(printDialog);
        printDialog->printer()->setOutputFileName(printed);
        printDialog->done(QDialog::Accepted);
        QVERIFY2(app->result() == "Saved " + printed + ".", qPrintable(app->result()));
        QCOMPARE(test::pageSizeOf(printed), QSize(100, 50));
        QCOMPARE(test::barcodesOn(printed, 1), QStringList{"CODE-128:SH-1!MUG"});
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

QTEST_MAIN(WarehouseWorkTest)
#include "warehouse_work_test.moc"

#include "tests/gui/support/work_fixture.h"
#include "ui/desktop/framework/shell/shell.h"

#include <QTableView>

#include <array>

using namespace allot;
using test::TestApp;

class ReceivingTest : public QObject, private test::WorkFixture {
    Q_OBJECT

    void startReceiving(std::int64_t advised) {
        app->givenBatch("SH-1", "MUG", advised, TestApp::today);
        keys->scan("SH-1");
        keys->type("\n");
    }

private slots:
    void init() { openWindow(); }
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
        app->screenshot("receive-short");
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
            QVERIFY2(app->text("damagedEditNote").contains(typed.isEmpty() ? "Nothing" : typed),
                     qPrintable(app->text("damagedEditNote")));
        }
        app->screenshot("receive-refused");

        QVERIFY(!batch("SH-1", "MUG").batch.inWarehouse());
    }

    void theListOfALargeDeliveryHasMostOfTheDialog() {
        for (int item = 1; item < 25; ++item)
            app->givenBatch("SH-1", "ITEM-" + std::to_string(item), 5, TestApp::today);
        app->givenLine("SO-1", "ITEM-1", 5);
        startReceiving(5);
        const auto rowsInView = [this] {
            const auto *table = app->find<QTableView>("deliveryTable");
            return table->viewport()->height() / table->rowHeight(0);
        };

        keys->type("4\n");
        lookAtDialog("receive-large");
        QCOMPARE(app->text("previewSummary"), "1 line will be short.");
        QVERIFY(app->dialog()->height() <= 700);
        QVERIFY2(rowsInView() >= 9, qPrintable(QString::number(rowsInView())));

        app->click("asAdvisedButton");
        QVERIFY(app->isShown("previewTable"));
        QCOMPARE(app->rows("previewTable", {"Order", "Effect"}), QStringList{"SO-1 | Goes short"});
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
};

QTEST_MAIN(ReceivingTest)
#include "receiving_test.moc"

#include "app/admin/finding.h"
#include "app/ports/queries.h"
#include "tests/gui/support/accessibility.h"
#include "tests/gui/support/keyboard.h"
#include "tests/gui/support/test_app.h"
#include "tests/integration/print/pdf_reader.h"
#include "ui/desktop/framework/shell/shell.h"

#include <QDialog>
#include <QTest>

using namespace allot;

/// One day, from the morning's files to the evening's count, without the mouse. Its screenshots are
/// those of the clerk's guide.
class WarehouseDayTest : public QObject {
    Q_OBJECT

    void lookAtDialog(const QString &name) const {
        app.screenshot(name);
        QWidget *focus = app.dialog()->focusWidget();
        QCOMPARE(test::accessFaults(app.dialog()), QStringList{});
        focus->setFocus();
    }

    void importFile(const QString &action, const QByteArray &contents) {
        app.shell().presetFile(app.writeFile(action + ".csv", contents));
        QVERIFY(app.shell().action(action));
        keys.press(app.shell().action(action)->shortcut());
        for (int page = 0; page < 3 && app.dialog(); ++page)
            keys.type("\n");
        QCOMPARE(app.dialog(), nullptr);
    }

    void importTheFiles() {
        importFile("importShipments", "ref,sku,name,qty,eta,location\n"
                                      "SH-88,BRASS-LAMP,Brass reading lamp,14,,A-2\n"
                                      "SH-97,LINEN-SOFA,Linen sofa,6,2027-02-25,\n"
                                      "SH-104,OAK-CHAIR,Oak dining chair,40,2027-03-01,\n"
                                      "SH-104,OAK-TABLE,Oak dining table,8,2027-03-01,\n"
                                      "SH-104,WOOL-RUG,Wool rug,3,2027-03-01,B-4\n"
                                      "SH-112,PINE-SHELF,Pine shelf,120,2027-03-12,\n");
        importFile("importOrders", "orderid,customer,sku,qty\n"
                                   "SO-1042,Nordhaus,OAK-CHAIR,12\n"
                                   "SO-1042,Nordhaus,OAK-TABLE,2\n"
                                   "SO-1042,Nordhaus,BRASS-LAMP,2\n"
                                   "SO-1043,Casa Luz,OAK-CHAIR,20\n"
                                   "SO-1044,Birch & Co,BRASS-LAMP,11\n");
    }

    void receiveShort() {
        QCOMPARE(app.batchOf("SO-1043", "OAK-CHAIR"), "SH-104");
        keys.scan("SH-104");
        app.screenshot("shipments");
        keys.press(Qt::Key_F6);
        keys.type("30\t+7\tA-10\n8\n");
        for (int rug = 0; rug < 3; ++rug)
            keys.scan("WOOL-RUG");
        keys.press(Qt::ALT | Qt::Key_P);
        keys.scan("C-1");
        QCOMPARE(
            app.rows("deliveryTable", {"SKU", "Counted", "State", "Location"}),
            (QStringList{"OAK-CHAIR | 30 | 10 due on 8 Mar 2027 | A-10",
                         "OAK-TABLE | 8 | As advised | C-1", "WOOL-RUG | 3 | As advised | B-4"}));
        QCOMPARE(app.rows("previewTable", {"Order", "Effect"}).value(0), "SO-1043 | Later");
        lookAtDialog("receive");
        keys.type("\n");

        QVERIFY(app.text("readyLabel").endsWith(": SO-1042"));
        QCOMPARE(app.rows("shipmentsTable", {"Shipment", "Quantity"}),
                 (QStringList{"SH-97 | 6", "SH-104 | 10", "SH-112 | 120"}));
        app.screenshot("received");
    }

    void pickWithAWrongScan() {
        keys.scan("SO-1042");
        keys.press(Qt::Key_F7);
        app.shell().presetFile(app.filePath("picks.pdf"));
        keys.press(Qt::ALT | Qt::Key_S);
        QTRY_VERIFY(app.text("scanLabel").startsWith("Saved"));
        const QString orderBarcode = test::barcodesOn(app.filePath("picks.pdf"), 1).value(0);
        QCOMPARE(orderBarcode, "CODE-128:SO-1042");

        keys.scan("BRASS-LAMP");
        keys.scan("BRASS-LAMP");
        keys.scan("OAK-CHAIR");
        const QStringList before{"A-2 | Picked", "A-10 | 1 of 12", "C-1 | To pick"};
        QCOMPARE(app.rows("pickTable", {"Location", "State"}), before);

        keys.scan("WOOL-RUG");
        QVERIFY(app.dialog()->findChild<QWidget *>("scanAlarm"));
        QCOMPARE(app.text("scanLabel"), "Wrong item: “WOOL-RUG” is not on this list.");
        lookAtDialog("pick");
        keys.scan("BRASS-LAMP");
        QVERIFY(app.text("scanLabel").startsWith("Too many"));
        QCOMPARE(app.rows("pickTable", {"Location", "State"}), before);

        keys.scan("SH-104!OAK-CHAIR");
        keys.scan("SH-104!OAK-TABLE");
        QCOMPARE(app.rows("pickTable", {"State"}), QStringList(3, "Picked"));
    }

    void dispatch() {
        keys.scan("SO-1042");
        keys.press(Qt::Key_Down); // From "Print" to "Save as PDF".
        lookAtDialog("dispatch");
        app.shell().presetFile(app.filePath("slip.pdf"));
        keys.type("\n");

        QCOMPARE(app.dialog(), nullptr);
        QCOMPARE(app.selectedRows("ordersTable", {"Order", "State"}),
                 QStringList{"SO-1042 | Dispatched"});
        QVERIFY(test::pagesOf(app.filePath("slip.pdf")).at(0).contains("OAK-CHAIR SH-104 12"));
    }

    void count() {
        keys.scan("SH-88!BRASS-LAMP");
        keys.press(Qt::Key_F9);
        keys.type("10\td\tDropped shade");
        QCOMPARE(app.rows("previewTable", {"Order", "Effect"}),
                 QStringList{"SO-1044 | Goes short"});
        lookAtDialog("count");
        keys.type("\n");

        QCOMPARE(app.selectedRows("batchesTable", {"Qty", "Dispatched", "Available"}),
                 QStringList{"10 left of 12 | 2 | 0"});
        QCOMPARE(app.batchOf("SO-1044", "BRASS-LAMP"), "SH-88");
    }

    test::TestApp app;
    test::Keyboard keys{app};

private slots:
    void aWholeDayByKeyboardAndScans() {
        using Self = WarehouseDayTest;
        for (const auto step : {&Self::importTheFiles, &Self::receiveShort,
                                &Self::pickWithAWrongScan, &Self::dispatch, &Self::count}) {
            (this->*step)();
            if (QTest::currentTestFailed())
                return;
        }
        QVERIFY(app.database().queries().check().empty());
    }
};

QTEST_MAIN(WarehouseDayTest)
#include "warehouse_day_test.moc"

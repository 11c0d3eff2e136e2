#include "tests/gui/support/keyboard.h"
#include "tests/gui/support/test_app.h"
#include "ui/desktop/framework/shell/shell.h"

#include <QLineEdit>
#include <QRegularExpression>
#include <QTest>
#include <QWindow>

#include <optional>

using namespace allot;
using Separator = test::Keyboard::Separator;
Q_DECLARE_METATYPE(Separator)

class ScannerTest : public QObject {
    Q_OBJECT

    std::optional<test::TestApp> app;
    std::optional<test::Keyboard> keys;

    void startReceiving() {
        keys->scan("SH-2");
        keys->press(Qt::Key_F6);
    }

private slots:
    void init() {
        keys.emplace(app.emplace());
        app->given(AddBatch{Sku{"MUG-7"},
                            {.reference = BatchRef{"SH-1"}, .quantity = Quantity{9}, .lot = "J4"}});
        app->givenBatch("SH-2", "MUG-7", 40, test::TestApp::inDays(2));
        app->givenBatch("SH-1", "ZY-12", 5);
        app->given(
            ChangeProducts{.skus = {Sku{"MUG-7"}}, .barcodes = {{Barcode{"9520000004569"}}}});
        app->givenLine("SO-1", "MUG-7", 2);
        app->givenLine("SO-2", "MUG-7", 3);
    }
    void cleanup() { app.reset(); }

    void aScanOpensWhatItNames_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<QString>("screen");
        QTest::addColumn<QString>("row");
        QTest::newRow("order") << "]C0so-2"
                               << "orders"
                               << "SO-2";
        QTest::newRow("shipment") << "SH-2"
                                  << "shipments"
                                  << "SH-2";
        QTest::newRow("batch label") << "SH-1!ZY-12"
                                     << "batches"
                                     << "SH-1 | ZY-12";
        QTest::newRow("SKU, in any spelling") << "mug-7\u00A0"
                                              << "products"
                                              << "MUG-7";
        QTest::newRow("EAN-13") << "]E09520000004569"
                                << "products"
                                << "MUG-7";
        QTest::newRow("known lot") << "]d2010952000000456910J4"
                                   << "batches"
                                   << "SH-1 | MUG-7";
        QTest::newRow("other lot") << "]C1010952000000456910J"
                                   << "products"
                                   << "MUG-7";
        QTest::newRow("order in a GS1 field") << "]C1400SO-2"
                                              << "orders"
                                              << "SO-2";
    }
    void aScanOpensWhatItNames() {
        QFETCH(const QString, code);
        QFETCH(const QString, screen);
        QFETCH(const QString, row);
        app->showScreen("history");

        keys->scan(code);

        QCOMPARE(app->shell().currentScreen(), screen);
        QVERIFY(app->selectedRows(screen + "Table").value(0).startsWith(row));
        QVERIFY(!app->isShown("scanLabel"));
    }

    void aScanLeavesTheFocusedFieldAlone() {
        for (const QString suffix : {"\n", "\t", "\n\n"}) {
            app->showScreen("batches");
            app->type("batchesSearch", "mug");

            keys->scan("SO-2", Separator::Byte, suffix);

            QCOMPARE(app->shell().currentScreen(), "orders");
            QCOMPARE(app->find<QLineEdit>("batchesSearch")->text(), "mug");
        }
    }

    void quickTypingIsStillTyping() {
        app->showScreen("batches");
        app->find("batchesSearch")->setFocus();

        keys->type("SO-2\n", 70);

        QCOMPARE(app->shell().currentScreen(), "batches");
        QCOMPARE(app->text("batchesSearch"), "SO-2");
    }

    void aCharacterThatNothingFollowsArrivesByItself() {
        app->showScreen("batches");
        app->find("batchesSearch")->setFocus();

        QTest::keyClick(app->window()->windowHandle(), 'm');

        QTRY_COMPARE(app->text("batchesSearch"), "m");
    }

    void aCodeWithSeveralMeaningsOffersTheOthers() {
        app->givenLine("ZY-12", "MUG-7", 1);

        keys->scan("ZY-12");
        QCOMPARE(app->shell().currentScreen(), "orders");

        app->click("scanMatch1Button");
        QCOMPARE(app->shell().currentScreen(), "products");
    }

    void aMissThroughAGermanKeyboardShowsTheRawScanAndItsCause() {
        app->showScreen("orders");

        keys->scan("YZß12");

        QVERIFY(app->window()->findChild<QWidget *>("scanAlarm"));
        QVERIFY(app->text("scanLabel").contains(QRegularExpression{"“YZß12”.*German.*“ZY-12”"}));
        QCOMPARE(app->shell().currentScreen(), "orders");
        app->screenshot("scan-miss");
    }

    void aDamagedLabelIsRefusedWithItsField() {
        keys->scan("]C10109520000004568");

        QVERIFY(app->text("scanLabel").contains("(01) has a wrong check digit"));
    }

    void theSeparatorComesInThreeForms_data() {
        QTest::addColumn<Separator>("separator");
        QTest::newRow("byte 29") << Separator::Byte;
        QTest::newRow("Ctrl+]") << Separator::ControlBracket;
        QTest::newRow("Alt+029") << Separator::AltCode;
    }
    void theSeparatorComesInThreeForms() {
        QFETCH(const Separator, separator);
        startReceiving();

        keys->scan("]C1010952000000456910K9\x1D"
                   "3012",
                   separator);

        QCOMPARE(app->rows("deliveryTable", {"SKU", "Counted", "Lot"}),
                 QStringList{"MUG-7 | 12 | K9"});
    }

    void withoutASeparatorNoSplitIsGuessed() {
        startReceiving();

        keys->scan("]C1010952000000456910K93012");

        QCOMPARE(app->rows("deliveryTable", {"Counted", "Lot"}), QStringList{"1 | K93012"});
    }

    void aLineFeedAfterTheScanConfirmsNothing() {
        startReceiving();

        keys->scan("MUG-7", Separator::Byte, "\n\n");

        QVERIFY(app->isShown("receiveDialog"));
    }

    void aShelfIsScannedIntoAnEmptyLocationField() {
        startReceiving();
        keys->press(Qt::ALT | Qt::Key_L);

        keys->scan("B-17");
        keys->scan("MUG-7");
        QCOMPARE(app->rows("deliveryTable", {"Counted", "Location"}), QStringList{"1 | B-17"});

        keys->scan("ZY-12");
        QVERIFY(app->text("scanLabel").startsWith("Wrong item"));
    }

    void aCountAddsUpScans() {
        keys->scan("SH-1!MUG-7");
        keys->press(Qt::Key_F9);

        for (const QString code : {"SH-1!MUG-7", "]C101095200000045693006", "ZY-12", "MUG-7"})
            keys->scan(code);

        QCOMPARE(app->text("onShelfEdit"), "7");
    }

    void aStrayScanDoesNotConfirmADispatch() {
        keys->scan("SO-1");
        keys->press(Qt::Key_F8);

        keys->scan("MUG-7");

        QVERIFY(app->isShown("dispatchDialog"));
        QCOMPARE(app->batchOf("SO-1", "MUG-7"), "SH-1");
    }
};

QTEST_MAIN(ScannerTest)
#include "scanner_test.moc"

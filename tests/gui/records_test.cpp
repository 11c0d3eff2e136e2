#include "app/orders/order_queries.h"
#include "app/ports/queries.h"
#include "tests/gui/support/test_app.h"
#include "tests/integration/print/pdf_reader.h"
#include "tests/sql_support/stored_formats.h"
#include "ui/desktop/features/stock/stock_levels.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/wording/wording.h"

#include <QApplication>
#include <QDialog>
#include <QFile>
#include <QLabel>
#include <QPlainTextEdit>
#include <QTabBar>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>

using namespace allot;
using test::TestApp;

namespace {

void givenChairs(const TestApp &app) {
    app.given(
        AddBatch{Sku{"CHAIR"}, {BatchRef{"bay"}, Quantity{40}, {}, {}, {}, "A-1"}, "Oak chair"});
}

void givenDispatch(const TestApp &app, const char *order, int units,
                   const Carriage &carriage = {}) {
    app.givenLine(order, "CHAIR", units, {.customer = "Birch", .shipTo = "1 Mill Lane\nLeeds"});
    app.given(DispatchOrder{.order = OrderId{order}, .carriage = carriage});
}

OrderSummaryRow stored(const TestApp &app, const char *order) {
    app.settle();
    const OrderQuery query{.orders = std::vector{OrderId{order}}};
    return app.database().queries().list(query, TestApp::today)->all().at(0);
}

QString textOfArea(const TestApp &app, const QString &name) {
    return app.find<QPlainTextEdit>(name)->toPlainText();
}

/// Replaces its text key by key, with Enter for each line feed.
void typeInArea(const TestApp &app, const QString &name, const QString &text) {
    auto *area = app.find<QPlainTextEdit>(name);
    area->setFocus();
    area->selectAll();
    QTest::keyClick(area, Qt::Key_Delete);
    for (const QChar character : text) {
        if (character == u'\n')
            QTest::keyClick(area, Qt::Key_Return);
        else
            QTest::keyClick(area, character.toLatin1());
    }
    app.settle();
}

void typeALine(const TestApp &app) {
    app.type("skuEdit1", "CHAIR");
    app.type("quantityEdit1", "2");
}

/// The remarks of the detail pane that is shown.
QStringList remarks(const TestApp &app) {
    app.settle();
    QStringList texts;
    for (const QLabel *label : app.window()->findChildren<QLabel *>("detailRemark")) {
        if (label->isVisible())
            texts << label->text();
    }
    return texts;
}

void showStockCard(const TestApp &app) {
    app.showScreen("products");
    auto *tabs = app.find<QTabBar>("productTabs");
    QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(1).center());
    QVERIFY(app.isShown("stockCardPanel"));
}

} // namespace

/// Orders, dispatches, the ledger and the settings, as the window shows and changes them.
class RecordsTest : public QObject {
    Q_OBJECT

private slots:
    void anOrderKeepsItsAddressAndNote() {
        const TestApp app;
        givenChairs(app);
        app.trigger("newOrder");
        typeALine(app);
        app.type("phoneEdit", "0113 496 0000");
        app.type("mailEdit", "ann@birch.example");
        typeInArea(app, "shipToEdit", "1 Mill Lane\nLeeds");
        typeInArea(app, "noteEdit", "<b>Ring</b> twice");
        QVERIFY(app.dialog());
        app.press(Qt::CTRL | Qt::Key_Return);

        QVERIFY(!app.dialog());
        QCOMPARE(stored(app, "SO-1").details.shipTo, "1 Mill Lane\nLeeds");
        QCOMPARE(remarks(app).mid(0, 3),
                 QStringList({"1 Mill Lane, Leeds", "0113 496 0000 · ann@birch.example",
                              "<b>Ring</b> twice"}));
        QVERIFY(remarks(app).last().contains("Mar 2027"));
    }

    void changingAnOrderSendsOnlyWhatWasEdited() {
        const TestApp app;
        givenChairs(app);
        app.givenLine("SO-1", "CHAIR", 2, {.shipTo = "1 Mill Lane", .note = "Ring twice"});
        app.showScreen("orders");
        app.trigger("changeOrder");
        QCOMPARE(textOfArea(app, "shipToEdit"), "1 Mill Lane");
        typeInArea(app, "noteEdit", "");
        app.given(ChangeOrder{OrderId{"SO-1"}, {.shipTo = "2 Dock Road"}});
        app.confirm();
        QVERIFY(stored(app, "SO-1").details == OrderDetails{"2 Dock Road"});
    }

    void aKnownCustomerBringsTheLastAddressAndNoOtherKeepsIt() {
        const TestApp app;
        givenChairs(app);
        app.givenLine("SO-9", "CHAIR", 1,
                      {.customer = "Birch & Co",
                       .shipTo = "1 Mill Lane\nLeeds",
                       .phone = "111",
                       .note = "Once"});
        app.trigger("newOrder");
        QCOMPARE(app.text("orderEdit"), "SO-10");
        app.type("phoneEdit", "222");
        app.type("customerEdit", "bir");
        QVERIFY(QApplication::activePopupWidget());
        app.press(Qt::Key_Down);
        app.press(Qt::Key_Tab);
        QCOMPARE(app.text("customerEdit"), "Birch & Co");
        QCOMPARE(textOfArea(app, "shipToEdit"), "1 Mill Lane\nLeeds");
        QCOMPARE(app.text("phoneEdit"), "222");
        QCOMPARE(textOfArea(app, "noteEdit"), "");

        app.type("customerEdit", "Birch & Sons");
        QCOMPARE(textOfArea(app, "shipToEdit"), "");
        app.type("customerEdit", "birch & co");
        typeALine(app);
        app.confirm();
        QVERIFY((stored(app, "SO-10").details == OrderDetails{"1 Mill Lane\nLeeds", "222"}));
    }

    void anIdThatAnotherDeskTookIsNeverUsedUnasked_data() {
        QTest::addColumn<bool>("isHeardOf");
        QTest::newRow("heard of") << true;
        QTest::newRow("at the last moment") << false;
    }

    void anIdThatAnotherDeskTookIsNeverUsedUnasked() {
        QFETCH(bool, isHeardOf);
        const TestApp app;
        givenChairs(app);
        app.givenBatch("bay", "TABLE", 5);
        app.trigger("newOrder");
        app.type("customerEdit", "Mine");
        typeALine(app);
        const Allocate theirs{OrderId{"SO-1"}, Sku{"TABLE"}, Quantity{1}, {.customer = "Theirs"}};
        isHeardOf ? app.given(theirs) : app.behindItsBack(theirs);
        app.confirm();
        app.confirm();

        QVERIFY(app.dialog());
        QCOMPARE(app.text("aboutOrderLabel"), "There is already an order SO-1, for Theirs.");
        QCOMPARE(app.text("orderEditNote"), "This id is taken, so nothing was saved.");
        QCOMPARE(app.text("useFreeIdButton"), "Use SO-2");
        app.click("useFreeIdButton");
        app.confirm();
        QCOMPARE(app.rows("ordersTable", {"Order", "Customer", "Lines"}),
                 QStringList({"SO-1 | Theirs | 1", "SO-2 | Mine | 1"}));
    }

    void linesGoIntoAKnownOrderOnRequestAndLeaveItsCustomer() {
        const TestApp app;
        givenChairs(app);
        app.givenBatch("bay", "TABLE", 5);
        app.givenLine("SO-1", "TABLE", 1, {.customer = "Theirs"});
        app.trigger("newOrder");
        app.type("customerEdit", "Mine");
        typeALine(app);
        app.type("orderEdit", "so-1");
        app.click("addToOrderButton");
        QVERIFY(!app.find("customerEdit")->isEnabled());
        app.confirm();
        QCOMPARE(app.rows("ordersTable", {"Order", "Customer", "Lines"}), {"SO-1 | Theirs | 2"});
    }

    void enterGoesThroughAnOrderAndSavesItOnlyInABlankLine() {
        const TestApp app;
        givenChairs(app);
        app.trigger("newOrder");
        for (int field = 0; field < 4; ++field)
            app.press(Qt::Key_Return);
        QVERIFY(app.find("skuEdit1")->hasFocus());
        app.type("skuEdit1", "CHAIR");
        app.press(Qt::Key_Return);
        app.press(Qt::Key_3);
        app.press(Qt::Key_Enter);
        QVERIFY(app.find("skuEdit2")->hasFocus());
        app.press(Qt::Key_Return);
        QVERIFY(!app.dialog());
        QCOMPARE(stored(app, "SO-1").quantity, Quantity{3});
    }

    void aNewOrderAtTheEndOfALongListStaysInSight() {
        const TestApp app;
        app.click("trySampleButton");
        app.trigger("newOrder");
        app.type("skuEdit1", "OAK-TABLE");
        app.type("quantityEdit1", "1");
        app.confirm();
        app.trigger("refresh");
        QCOMPARE(app.selectedRows("ordersTable", {"Order"}), {"SO-1056"});
        const auto *table = app.find<QTableView>("ordersTable");
        QVERIFY(table->viewport()->rect().contains(table->visualRect(table->currentIndex())));
    }

    void escapeWarnsBeforeItDropsATypedOrder() {
        const TestApp app;
        givenChairs(app);
        app.trigger("newOrder");
        app.press(Qt::Key_Escape);
        QVERIFY(!app.dialog());

        app.trigger("newOrder");
        typeALine(app);
        app.press(Qt::Key_Escape);
        QCOMPARE(app.text("unsavedLabel"), "This order is not saved. Cancel again to drop it.");
        app.type("quantityEdit1", "3");
        app.press(Qt::Key_Escape);
        QVERIFY(app.dialog());
        app.press(Qt::Key_Escape);
        QVERIFY(!app.dialog());
    }

    void aMistypedIdIsPutRightAndItsEntryLeadsToTheOrder() {
        const TestApp app;
        givenChairs(app);
        app.givenLine("SO-1", "CHAIR", 1);
        givenDispatch(app, "S0-2", 2);
        app.showScreen("orders");
        app.select("ordersTable", "S0-2");
        app.trigger("renameOrder");
        app.type("orderEdit", "SO-1");
        app.confirm();
        QVERIFY(app.text("orderEditNote").contains("already another order SO-1"));
        app.type("orderEdit", "SO-2");
        app.confirm();
        QCOMPARE(app.selectedRows("ordersTable", {"Order"}), {"SO-2"});

        app.select("ordersTable", "SO-1");
        app.showScreen("history");
        app.select("historyTable", "Renamed order S0-2 to SO-2");
        app.click("goToSubjectButton");
        QCOMPARE(app.text("detailTitle"), "SO-2");

        app.select("ordersTable", "SO-1");
        app.showScreen("dispatches");
        QCOMPARE(app.text("detailAdvice"), "The order has since been renamed to SO-2.");
        app.click("goToOrderButton");
        QCOMPARE(app.text("detailTitle"), "SO-2");
    }

    void aWrongExpiryIsCorrectedAndFreesTheStock() {
        const TestApp app;
        app.given(AddBatch{Sku{"TEA"}, {BatchRef{"bay"}, Quantity{5}, {}, TestApp::inDays(-30)}});
        app.givenLine("SO-1", "TEA", 2);
        app.showScreen("batches");
        app.select("batchesTable", "bay");
        app.trigger("changeBatch");
        QVERIFY(app.text("expiryEditNote").endsWith("has passed."));

        app.type("expiryEdit", "30 Jan");
        app.screenshot("correct-batch");
        app.confirm();

        QVERIFY2(app.result().startsWith("Corrected the expiry of batch bay of TEA to 30 Jan 2028"),
                 qPrintable(app.result()));
        app.showScreen("orders");
        QCOMPARE(app.rows("ordersTable", {"State"}), {"Ready"});
    }

    void dispatchesAreListedByDayAndUndoneOnesByFilter() {
        const TestApp app;
        givenChairs(app);
        givenDispatch(app, "SO-1", 2, {"Heron", "H-1"});
        app.passDays(1);
        givenDispatch(app, "SO-2", 3);
        givenDispatch(app, "SO-3", 4);
        app.given(Undo{true});
        app.showScreen("dispatches");
        const auto listed = [&] {
            return app.rows("dispatchesTable", {"No.", "Order", "Carrier", "Tracking", "Units"});
        };
        QCOMPARE(listed(), QStringList({"2 | SO-2 |  |  | 3", "1 | SO-1 | Heron | H-1 | 2"}));
        QCOMPARE(app.rows("dispatchGoodsTable"), {"CHAIR | Oak chair | 3 |  | bay | "});

        app.choose("dispatchesDays", "Yesterday");
        QCOMPARE(listed(), {"1 | SO-1 | Heron | H-1 | 2"});
        app.passDays(1);
        QCOMPARE(listed(), {"2 | SO-2 |  |  | 3"});
        app.choose("dispatchesDays", "Today");
        QCOMPARE(app.text("dispatchesEmptyTitle"), "Nothing on these days");

        app.choose("dispatchesDays", "Any day");
        app.choose("dispatchesFilter", "Undone");
        QCOMPARE(listed(), {"3 | SO-3 |  |  | 4"});
        QCOMPARE(app.rows("dispatchGoodsTable").size(), 1);
        QVERIFY(!app.isShown("savePackingSlipButton"));
    }

    void anEarlierSlipOfAnOrderIsSavedAsItWas() {
        const TestApp app;
        givenChairs(app);
        givenDispatch(app, "SO-1", 2, {"Heron", "H-1"});
        app.givenBatch("bay", "TABLE", 5);
        app.givenLine("SO-1", "TABLE", 1, {.shipTo = "2 Dock Road"});
        app.given(DispatchOrder{OrderId{"SO-1"}});
        app.showScreen("dispatches");
        app.select("dispatchesTable", "H-1");
        app.shell().presetFile(app.filePath("slip.pdf"));
        app.trigger("savePackingSlip");

        const QString page = test::pagesOf(app.filePath("slip.pdf")).at(0);
        QVERIFY2(page.contains("1 Mill Lane") && page.contains("H-1"), qPrintable(page));
        QVERIFY(!page.contains("Dock Road"));
    }

    void aStockCardSaysWhatMovedAndWhy() {
        const TestApp app;
        app.givenBatch("ship", "CHAIR", 60, TestApp::today);
        showStockCard(app);
        QVERIFY(!app.isShown("stockChart"));
        app.given(ReceiveBatches{
            BatchRef{"ship"},
            {{BatchRef{"ship"}, Sku{"CHAIR"}, {.counted = Quantity{58}, .location = "A-1"}}}});
        app.passDays(2);
        givenDispatch(app, "SO-1", 8);
        app.given(RelocateBatch{BatchRef{"ship"}, Sku{"CHAIR"}, "B-2"});
        app.given(CountBatch{BatchRef{"ship"}, Sku{"CHAIR"}, Quantity{47}, "damaged"});
        app.given(Undo{true});
        app.passDays(3);

        QCOMPARE(
            app.rows("stockCardTable", {"What", "In/out", "Balance", "Why", "Location"}),
            QStringList({"Reversed | +3 | 50 | Undid “Counted 47 in batch ship of CHAIR” | B-2",
                         "Counted | -3 | 47 | Was 50, now 47 · Damaged | B-2",
                         "Relocated | 0 | 50 | 50 to another location | A-1 → B-2",
                         "Dispatched | -8 | 50 | Order SO-1 | A-1",
                         "Received | +58 | 58 | Advised 60, counted 58 | A-1"}));
        QWidget *chart = app.find("stockChart");
        QCOMPARE(chart->accessibleDescription(), "6 Mar 2027: 50 in the warehouse");
        chart->setFocus();
        app.press(Qt::Key_Left);
        QCOMPARE(chart->accessibleDescription(), "3 Mar 2027: 50 in the warehouse");
        app.press(Qt::Key_Left);
        QCOMPARE(chart->accessibleDescription(), "1 Mar 2027: 58 in the warehouse");

        app.doubleClick("stockCardTable", "Dispatched");
        QCOMPARE(app.text("detailTitle"), "Dispatched 8 units of order SO-1");
    }

    void theChartOfALongLedgerReadsOnlyItsEnd() {
        const TestApp app;
        givenChairs(app);
        for (const int onShelf : {30, 20, 10}) {
            app.passDays(1);
            app.given(CountBatch{BatchRef{"bay"}, Sku{"CHAIR"}, Quantity{onShelf}, "lost"});
        }
        const auto read = [&](int mostMovements) {
            return desktop::readStockLevels(app.database().queries(), Sku{"CHAIR"},
                                            app.backend().calendar(), mostMovements);
        };
        const std::vector<desktop::StockLevels::Level> lastTwo{{TestApp::inDays(2), Quantity{20}},
                                                               {TestApp::inDays(3), Quantity{10}}};
        QVERIFY(read(2).levels == lastTwo);
        QVERIFY(read(2).leavesOutEarlierDays);
        QVERIFY(!read(4).leavesOutEarlierDays);
    }

    void stockIsListedAndExportedAsItStoodOnADay() {
        const TestApp app;
        givenChairs(app);
        app.passDays(1);
        givenDispatch(app, "SO-1", 8);
        app.given(RelocateBatch{BatchRef{"bay"}, Sku{"CHAIR"}, "B-2"});
        app.trigger("stockOnADay");
        const auto listed = [&] { return app.rows("stockTable", {"SKU", "Location", "Quantity"}); };
        QCOMPARE(listed(), {"CHAIR | B-2 | 32"});
        app.type("stockDayEdit", "1 Mar");
        QCOMPARE(listed(), {"CHAIR | A-1 | 40"});

        app.shell().presetFile(app.filePath("stock.csv"));
        app.trigger("exportTable");
        QFile file(app.filePath("stock.csv"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        QVERIFY(file.readAll().contains("A-1,CHAIR,Oak chair,bay,40"));

        app.type("stockDayEdit", "28 Feb");
        QCOMPARE(app.text("stockEmptyTitle"), "No stock on that day");
        app.type("stockDayEdit", "3 Mar");
        QCOMPARE(app.text("stockUnknownTitle"), "That day has not come yet");
    }

    void aDayBeforeTheLedgerSaysSo() {
        const QTemporaryDir folder;
        const DatabaseAddress address{folder.filePath("old.db").toStdString()};
        test::loadStoredFormat(address, 1);
        const TestApp app({.address = address});
        const Date opening =
            app.backend().calendar().dayOf(app.database().queries().ledgerOpening().value());
        app.passDays(static_cast<int>(
            (std::chrono::sys_days{opening} - std::chrono::sys_days{TestApp::today}).count()));
        app.trigger("stockOnADay");
        app.type("stockDayEdit", "-1");
        QCOMPARE(app.text("stockUnknownTitle"), "The stock of that day is not known");
        QVERIFY(app.text("stockUnknownText").contains(wording::text(opening)));
        app.type("stockDayEdit", wording::text(opening));
        QVERIFY(app.isShown("stockTable"));
        QVERIFY(!app.rows("stockTable").isEmpty());
    }

    void historyIsNarrowedToDaysUntilAnEntryIsAskedFor() {
        const TestApp app;
        givenChairs(app);
        app.passDays(2);
        const EntryId entry =
            app.given(Allocate{OrderId{"SO-1"}, Sku{"CHAIR"}, Quantity{1}}).entry.value();
        app.showScreen("history");
        app.choose("historyDays", "Other days");
        app.type("historyTo", "2 Mar");
        QCOMPARE(app.rows("historyTable", {"What"}), {"Added batch bay with 40 of CHAIR"});
        app.type("historyFrom", "3 Mar");
        QCOMPARE(app.text("historyToNote"), "3 Mar 2027 is after 2 Mar 2027.");

        app.shell().goTo(entry);
        QCOMPARE(app.text("historyDays"), "Any day");
        QCOMPARE(app.selectedRows("historyTable", {"What"}), {"Entered 1 of CHAIR for order SO-1"});
    }

    void settingsAreSavedShownAndUndone() {
        const TestApp app;
        givenChairs(app);
        app.trigger("warehouseSettings");
        app.type("warehouseNameEdit", "Alder Yard");
        typeInArea(app, "warehouseAddressEdit", "Unit 4\nWestmere");
        app.choose("timeZoneBox", "Kiritimati (Pacific)");
        QCOMPARE(app.text("timeThereLabel"), "It is 02:00 there, and today is 2 Mar 2027.");
        app.confirm();

        const WarehouseSettings saved{"Alder Yard", "Unit 4\nWestmere", {"Pacific/Kiritimati"}};
        QVERIFY(app.database().queries().settings() == saved);
        QCOMPARE(app.window()->windowTitle(), "Alder Yard · main.db – Allot");
        app.click("resultShow");
        app.click("goToSettingsButton");
        QCOMPARE(app.text("timeZoneBox"), "Kiritimati (Pacific)");
        app.press(Qt::Key_Escape);

        app.trigger("undo");
        QCOMPARE(app.window()->windowTitle(), "main.db – Allot");
        QCOMPARE(app.backend().today(), TestApp::today);
        app.shell().setPermission(desktop::Permission::Clerk);
        QVERIFY(!app.shell().action("warehouseSettings")->isEnabled());
    }

    void theFlexibleRuleIsChosenInTheSettings() {
        const TestApp app;
        app.given(AddBatch{Sku{"DESK"}, {BatchRef{"bay"}, Quantity{99}}});
        app.givenLine("SO-1", "DESK", 100);
        app.trigger("warehouseSettings");
        app.click("flexibleCheck");
        app.confirm();

        app.showScreen("shortages");
        QCOMPARE(app.rows("shortagesTable", {"To buy"}), {"1"});
    }

    void todayAndTimesFollowTheZoneThatAnotherDeskSets() {
        TestApp app;
        givenChairs(app);
        app.givenLine("SO-1", "CHAIR", 1, {.neededBy = TestApp::today});
        app.showScreen("orders");
        QCOMPARE(app.rows("ordersTable", {"Needed by"}), {"1 Mar 2027"});

        app.behindItsBack(ChangeSettings{.timeZone = TimeZone{"Pacific/Kiritimati"}});
        QTRY_COMPARE(app.rows("ordersTable", {"Needed by"}), QStringList{"1 Mar 2027, late"});
        QCOMPARE(remarks(app), {"2 Mar 2027 02:00"});
        app.restart();
        QCOMPARE(app.backend().today(), TestApp::inDays(1));
    }
};

QTEST_MAIN(RecordsTest)
#include "records_test.moc"

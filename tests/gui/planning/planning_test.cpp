#include "tests/gui/support/accessibility.h"
#include "tests/gui/support/test_app.h"
#include "ui/desktop/features/planning/supply_chart.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/wording/language.h"

#include <QApplication>
#include <QDialog>
#include <QFile>
#include <QLineEdit>
#include <QScrollArea>
#include <QTest>
#include <QToolTip>
#include <QTreeWidget>

#include <memory>

using namespace allot;
using desktop::Mark;
using desktop::SupplyChart;
using test::TestApp;

class PlanningTest : public QObject {
    Q_OBJECT

    /// Bars 0 to 3 are the shelf, an overdue shipment, and two more; bar 4 is the backorders.
    void givenChairs() const {
        app->given(AddBatch{Sku{"OAK-CHAIR"}, {BatchRef{"BAY-2"}, Quantity{40}}, "Oak chair"});
        app->givenBatch("SH-88", "OAK-CHAIR", 16, TestApp::inDays(-3));
        app->givenBatch("SH-104", "OAK-CHAIR", 50, TestApp::inDays(10));
        app->givenBatch("SH-120", "OAK-CHAIR", 24, TestApp::inDays(40));
        app->givenLine("SO-1", "OAK-CHAIR", 20, {.customer = "<b>Birch</b> & Co"});
        app->givenLine("SO-2", "OAK-CHAIR", 12);
        app->givenLine("SO-3", "OAK-CHAIR", 10);
        app->givenLine("SO-4", "OAK-CHAIR", 30);
        app->givenLine("SO-5", "OAK-CHAIR", 28,
                       {.customer = "Casa Luz",
                        .neededBy = TestApp::inDays(20),
                        .priority = Priority::Urgent});
        app->givenLine("SO-6", "OAK-CHAIR", 26);
    }

    SupplyChart *openChart(const QString &sku = "OAK-CHAIR") const {
        app->showScreen("products");
        app->select("productsTable", sku);
        app->settle();
        return app->find<SupplyChart>("supplyChart");
    }

    static void hover(SupplyChart *chart, QPoint point) {
        QWidget *window = chart->window();
        QTest::mouseMove(window->windowHandle(), chart->mapTo(window, point));
    }

    static QPoint topOf(const SupplyChart *chart, std::size_t bar) {
        const QRect box = chart->boxOf({bar});
        return {box.center().x(), box.top() + 1};
    }

    QStringList paletteRows() const {
        app->settle();
        const auto *list = app->find<QTreeWidget>("paletteList");
        QStringList rows;
        for (int row = 0; row < list->topLevelItemCount(); ++row)
            rows << list->topLevelItem(row)->text(0) + " | " + list->topLevelItem(row)->text(2);
        return rows;
    }

    std::unique_ptr<TestApp> app;

private slots:
    void init() { app = std::make_unique<TestApp>(); }
    void cleanup() { app.reset(); }

    void theChartPutsBatchesOnTheDateAxisAndFillsThemWithLines() {
        givenChairs();
        app->given(HoldBatch{BatchRef{"SH-120"}, Sku{"OAK-CHAIR"}, "Wrong finish"});
        const SupplyChart *chart = openChart();
        app->screenshot("supply-chart");

        QCOMPARE(chart->supply().bars.size(), 5U);
        const auto box = [&](std::size_t bar) { return chart->boxOf({bar}); };
        for (std::size_t bar = 1; bar < 5; ++bar)
            QVERIFY(box(bar - 1).right() < box(bar).left());
        QVERIFY(box(3).left() - box(2).right() > box(2).left() - box(1).right());
        QVERIFY(qAbs(box(2).height() * 40 - box(0).height() * 50) <= 50);
        QVERIFY(qAbs(chart->boxOf({0, 0}).height() * 2 - box(0).height()) <= 2);
        QVERIFY(chart->rect().contains(box(4)));
        QCOMPARE(test::accessFaults(app->window()), QStringList());
    }

    void hoveringTellsOfTheLineOrBatch() {
        givenChairs();
        SupplyChart *chart = openChart();
        const QString hint = app->text("supplyCaption");

        const QPoint first = chart->boxOf({0, 0}).center();
        hover(chart, first);
        QTRY_COMPARE(app->text("supplyCaption"),
                     "Order SO-1 (<b>Birch</b> & Co) has 20 of batch BAY-2.");
        QHelpEvent rest{QEvent::ToolTip, first, chart->mapToGlobal(first)};
        QApplication::sendEvent(chart, &rest);
        QVERIFY2(QToolTip::text().contains("&lt;b&gt;Birch"), qPrintable(QToolTip::text()));

        hover(chart, topOf(chart, 1));
        QTRY_COMPARE(app->text("supplyCaption"),
                     "Batch SH-88 is overdue since 26 Feb 2027. 10 of 16 allocated. 6 free.");
        hover(chart, chart->boxOf({4, 0}).center());
        QTRY_COMPARE(app->text("supplyCaption"),
                     "Order SO-5 (Casa Luz) is short of 28. Needed by 21 Mar 2027. Urgent.");
        app->screenshot("supply-chart-hover");
        hover(chart, {2, 2});
        QTRY_COMPARE(app->text("supplyCaption"), hint);
    }

    void japaneseCaptionsHaveNoSpaceBetweenSentences() {
        givenChairs();
        wording::installLanguage("ja");
        app->restart();
        const SupplyChart *chart = openChart();
        const auto &bars = chart->supply().bars;
        for (const QString &caption : {bars.at(0).description, bars.at(4).lines.at(0).description})
            QVERIFY2(caption.count(u'。') == 3 && !caption.contains(u"。 "), qPrintable(caption));
    }

    void clickingGoesToTheLineOrBatch() {
        givenChairs();
        SupplyChart *chart = openChart();
        QTest::mouseClick(chart, Qt::LeftButton, {}, chart->boxOf({0, 1}).center());
        QCOMPARE(app->shell().currentScreen(), "orders");
        QCOMPARE(app->selectedRows("ordersTable", {"Order"}), QStringList{"SO-2"});

        openChart();
        QTest::mouseClick(chart, Qt::LeftButton, {}, topOf(chart, 2));
        QCOMPARE(app->shell().currentScreen(), "batches");
        QCOMPARE(app->selectedRows("batchesTable", {"Qty"}), QStringList{"50"});
    }

    void theKeyboardReachesEveryBatchAndLine() {
        givenChairs();
        openChart()->setFocus(Qt::TabFocusReason);
        QVERIFY(app->text("supplyCaption").startsWith("Batch BAY-2 is in the warehouse."));
        app->press(Qt::Key_Right);
        app->press(Qt::Key_Right);
        QVERIFY(app->text("supplyCaption").startsWith("Batch SH-104 arrives on 11 Mar 2027."));
        app->press(Qt::Key_End);
        app->press(Qt::Key_Down);
        QCOMPARE(app->text("supplyCaption"), "Order SO-6 is short of 26.");
        app->press(Qt::Key_Return);
        QCOMPARE(app->selectedRows("ordersTable", {"Order"}), QStringList{"SO-6"});
    }

    void theChartFollowsAChangeAndKeepsItsPlace() {
        givenChairs();
        SupplyChart *chart = openChart();
        chart->setFocus(Qt::TabFocusReason);
        app->press(Qt::Key_End);
        app->press(Qt::Key_Down);

        app->givenBatch("SH-101", "OAK-CHAIR", 60, TestApp::inDays(2));
        QCOMPARE(app->text("supplyCaption"), "Order SO-6 has 26 of batch SH-101.");
        QCOMPARE(chart->supply().bars.back().promise.kind, Promise::Kind::OnDate);
    }

    void aChartOfManyBatchesScrolls() {
        auto rows = std::make_shared<ShipmentRows>();
        for (int number = 0; number < 310; ++number) {
            rows->add({RowNumber{number + 2},
                       Sku{"PIN"},
                       {BatchRef{"SH-" + std::to_string(number)},
                        Quantity{1'000'000 + number % 7 * 500'000}, TestApp::inDays(number)}});
        }
        app->given(ImportShipments{rows});
        SupplyChart *chart = openChart("PIN");
        QVERIFY2(app->text("supplyCaption").contains("last 10 batch"),
                 qPrintable(app->text("supplyCaption")));
        app->screenshot("supply-chart-many");

        chart->setFocus(Qt::TabFocusReason);
        QVERIFY(!chart->visibleRegion().contains(chart->boxOf({299}).center()));
        app->press(Qt::Key_End);
        QVERIFY(chart->visibleRegion().contains(chart->boxOf({299}).center()));
    }

    void aProductWithNothingLeftSaysSo() {
        app->givenBatch("BAY", "VASE", 1);
        app->given(CancelBatch{BatchRef{"BAY"}, Sku{"VASE"}});
        openChart("VASE");
        QVERIFY(app->isShown("supplyEmpty"));
        app->screenshot("supply-chart-empty");
    }

    void aShortageGoesOnceItIsBought() {
        givenChairs();
        app->showScreen("shortages");
        QCOMPARE(app->rows("shortagesTable"),
                 QStringList{"OAK-CHAIR | Oak chair | 54 | 2 | 21 Mar 2027 | Urgent"});
        app->select("shortagesTable", "OAK-CHAIR");
        QCOMPARE(app->rows("shortageLinesTable", {"Order", "Qty"}),
                 (QStringList{"SO-5 | 28", "SO-6 | 26"}));
        app->screenshot("shortages");
        QCOMPARE(test::accessFaults(app->window()), QStringList());

        app->click("buyShortageButton");
        app->type("referenceEdit", "PO-7");
        app->confirm();
        QCOMPARE(app->rows("shortagesTable"), QStringList{});
        QCOMPARE(app->batchOf("SO-6", "OAK-CHAIR"), "PO-7");
        app->screenshot("shortages-empty");
    }

    void theShortagesExport() {
        givenChairs();
        app->showScreen("shortages");
        app->select("shortagesTable", "OAK-CHAIR");
        app->shell().presetFile(app->filePath("buy.csv"));
        app->trigger("exportTable");
        app->settle();

        QFile file{app->filePath("buy.csv")};
        QVERIFY(file.open(QIODevice::ReadOnly));
        QVERIFY(file.readAll().contains("OAK-CHAIR,Oak chair,54,2,2027-03-21"));
    }

    void thePaletteFindsEachKindAndGoesThere() {
        givenChairs();
        app->press(Qt::CTRL | Qt::Key_K);
        app->type("paletteSearch", "sh-10");
        QCOMPARE(paletteRows(), (QStringList{"SH-104 | Shipment", "SH-104 | Batch"}));
        QCOMPARE(test::accessFaults(app->dialog()), QStringList());
        app->press(Qt::Key_Down);
        app->press(Qt::Key_Return);
        QCOMPARE(app->selectedRows("batchesTable", {"Qty"}), QStringList{"50"});
        QVERIFY(!app->dialog());

        app->press(Qt::CTRL | Qt::Key_K);
        app->type("paletteSearch", "s");
        QVERIFY(paletteRows().contains("SO-1 | Order"));
        QVERIFY(paletteRows().indexOf("SO-1 | Order") < paletteRows().indexOf("Refresh | F5"));
        app->screenshot("palette");
        app->type("paletteSearch", "chair oak");
        QCOMPARE(paletteRows(), QStringList{"OAK-CHAIR | Product"});
        app->press(Qt::Key_Return);
        QCOMPARE(app->selectedRows("productsTable", {"SKU"}), QStringList{"OAK-CHAIR"});
    }

    void enterWaitsForTheAnswerToWhatWasTyped() {
        givenChairs();
        app->press(Qt::CTRL | Qt::Key_K);
        auto *search = app->find<QLineEdit>("paletteSearch");
        search->insert("so-4");
        QTest::keyClick(search, Qt::Key_Return);
        app->settle();
        QCOMPARE(app->shell().currentScreen(), "orders");
        QCOMPARE(app->selectedRows("ordersTable", {"Order"}), QStringList{"SO-4"});
    }

    void thePaletteFindsACommandTypedAsOneWord() {
        givenChairs();
        app->press(Qt::CTRL | Qt::Key_K);
        app->type("paletteSearch", "addbatch");
        QCOMPARE(paletteRows(), QStringList{"Add batch | Ctrl+B"});
    }

    void thePaletteRunsOnlyCommandsThatTheUserMay() {
        givenChairs();
        app->press(Qt::CTRL | Qt::Key_K);
        app->type("paletteSearch", "order new");
        app->press(Qt::Key_Return);
        QVERIFY(app->dialog() && app->dialog()->objectName() != "commandPalette");
        app->press(Qt::Key_Escape);

        app->shell().setPermission(desktop::Permission::Viewer);
        app->press(Qt::CTRL | Qt::Key_K);
        app->type("paletteSearch", "order new");
        QCOMPARE(paletteRows(), QStringList{});
        QVERIFY(app->text("paletteStatus").startsWith("Nothing found"));
        app->press(Qt::Key_Return);
        QCOMPARE(app->dialog()->objectName(), "commandPalette");
    }
};

QTEST_MAIN(PlanningTest)
#include "planning_test.moc"

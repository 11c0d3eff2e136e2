#include "tests/gui/support/test_app.h"

#include "app/admin/finding.h"
#include "app/ports/queries.h"
#include "ui/desktop/desktop.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/look/theme.h"
#include "ui/desktop/framework/shell/shell.h"

#include <QApplication>
#include <QClipboard>
#include <QDialog>
#include <QFile>
#include <QScreen>
#include <QScrollBar>
#include <QTableView>
#include <QTest>
#include <QTextBlock>
#include <QTextBrowser>

#include <cmath>

using namespace allot;
using test::TestApp;

namespace {

QString orderNumbered(int number) {
    return QStringLiteral("SO-%1").arg(number, 4, 10, QChar(u'0'));
}

ImportOrders ordersNumbered(int first, int last) {
    std::vector<OrderRow> rows;
    for (int number = first; number <= last; ++number)
        rows.push_back({RowNumber{number}, OrderId{orderNumbered(number).toStdString()},
                        Sku{"CHAIR"}, Quantity{1}});
    return {std::make_shared<const OrderRows>(rows), {"orders.csv"}, true};
}

QString topRow(const TestApp &app) {
    const auto *view = app.find<QTableView>("ordersTable");
    return view->model()->index(view->rowAt(0), 0).data().toString();
}

QByteArray contentsOf(const QString &path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// As the Web Content Accessibility Guidelines define it.
double contrast(const QColor &a, const QColor &b) {
    const auto luminance = [](const QColor &colour) {
        const auto linear = [](double value) {
            return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
        };
        return 0.05 + 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) +
               0.0722 * linear(colour.blueF());
    };
    return std::max(luminance(a) / luminance(b), luminance(b) / luminance(a));
}

} // namespace

/// What every screen shares: the table, and the window around it.
class ShellTest : public QObject {
    Q_OBJECT

private slots:
    void aTableSearchesFiltersAndSorts() {
        const TestApp app;
        app.givenBatch("bay", "CHAIR", 2);
        app.givenLine("SO-1", "CHAIR", 1, {.customer = "Zeta"});
        app.givenLine("SO-2", "CHAIR", 5, {.customer = "Émile"});
        app.givenLine("SO-3", "CHAIR", 1, {.customer = "Alpha"});
        const auto orders = [&] { return app.rows("ordersTable", {"Order"}).join(u' '); };

        app.sortBy("ordersTable", "Order");
        QCOMPARE(orders(), "SO-3 SO-2 SO-1");
        QCOMPARE(app.selectedRows("ordersTable").size(), 1);
        app.choose("ordersFilter", "Ready");
        app.sortBy("ordersTable", "Customer");
        QCOMPARE(orders(), "SO-3 SO-1");
        app.press(QKeySequence::Find);
        QVERIFY(app.find("ordersSearch")->hasFocus());
        app.type("ordersSearch", "éMILE");
        QCOMPARE(app.text("ordersEmptyTitle"), "Nothing matches");
        app.choose("ordersFilter", "Short");
        QCOMPARE(orders(), "SO-2");
        app.type("ordersSearch", "nobody");
        app.click("ordersShowAllButton");
        QCOMPARE(app.rows("ordersTable").size(), 3);
    }

    void aLongTableIsReadAsItIsScrolled() {
        const TestApp app;
        app.given(ordersNumbered(1, 6000));
        QVERIFY(app.text("ordersCount").startsWith("6,000 row"));
        app.select("ordersTable", "SO-0002");
        app.press(Qt::Key_End);
        QCOMPARE(app.selectedRows("ordersTable", {"Order"}), {"SO-6000"});
        QCOMPARE(app.text("detailTitle"), "SO-6000");

        // More pages than the cache holds.
        const QStringList all = app.rows("ordersTable", {"Order"});
        QCOMPARE(all.size(), 6000);
        for (int row = 0; row < all.size(); ++row)
            QCOMPARE(all[row], orderNumbered(row + 1));
    }

    void aColumnWidensForRowsThatScrollIntoView() {
        const TestApp app;
        app.given(ordersNumbered(1, 300));
        app.givenLine("SO-9999-WITH-A-VERY-LONG-NAME", "CHAIR", 1);
        app.select("ordersTable", "SO-0001");
        app.press(Qt::Key_End);
        const auto *view = app.find<QTableView>("ordersTable");
        QCOMPARE_GT(view->columnWidth(0),
                    view->fontMetrics().horizontalAdvance("SO-9999-WITH-A-VERY-LONG-NAME"));
        QVERIFY(!view->horizontalScrollBar()->isVisible());
    }

    void selectionAndScrollingSurviveOthersChanges() {
        const TestApp app;
        app.given(ordersNumbered(1000, 1500));
        app.shell().goTo(OrderId{"SO-1250"});
        app.select("ordersTable", "SO-1252", Qt::ControlModifier);
        const QString top = topRow(app);
        QVERIFY(top > "SO-1200");

        for (const auto &[first, last] : {std::pair{1, 3}, {4, 900}}) {
            app.given(ordersNumbered(first, last));
            QCOMPARE(app.selectedRows("ordersTable", {"Order"}),
                     QStringList({"SO-1250", "SO-1252"}));
            QCOMPARE(topRow(app), top);
        }
        app.given(Undo{});
        QCOMPARE(app.selectedRows("ordersTable", {"Order"}), QStringList({"SO-1250", "SO-1252"}));
        QCOMPARE(topRow(app), top);
    }

    void aSelectedRowThatScrolledOutOfTheCacheIsStillTheOneActedOn() {
        const TestApp app;
        app.given(ordersNumbered(10, 6000));
        app.select("ordersTable", "SO-0012");
        QCOMPARE(app.rows("ordersTable").size(), 5991);
        app.find<QTableView>("ordersTable")->scrollToBottom();
        app.given(ordersNumbered(1, 5));
        QCOMPARE(app.text("detailTitle"), "SO-0012");
    }

    void aRowThatGoesTakesItsSelectionWithIt() {
        const TestApp app;
        app.given(ordersNumbered(1, 3));
        app.choose("ordersFilter", "Open orders");
        app.select("ordersTable", "SO-0002");
        app.given(CancelOrder{OrderId{"SO-0002"}});
        QCOMPARE(app.selectedRows("ordersTable"), {});
        QVERIFY(!app.shell().action("cancelOrder")->isEnabled());
        QVERIFY(!app.shell().action("cancelLine")->isEnabled());
    }

    void goingToARowLiftsWhatHidesIt() {
        const TestApp app;
        app.given(ordersNumbered(1, 300));
        app.choose("ordersFilter", "Ready");
        app.type("ordersSearch", "SO-0001");
        app.showScreen("history");
        app.shell().goTo(OrderId{"so-0299"});
        QCOMPARE(app.selectedRows("ordersTable", {"Order"}), {"SO-0299"});
        QCOMPARE(app.text("ordersSearch"), "");
    }

    void rowsAreCopiedAndExportedAsASpreadsheetReadsThem() {
        const TestApp app;
        app.given(AddBatch{Sku{"A"}, {BatchRef{"=1+1"}, Quantity{1200}}, "12\" stool"});
        app.givenBatch("ship", "B", 5, TestApp::inDays(3));
        app.showScreen("batches");
        app.select("batchesTable", "ship");
        app.press(QKeySequence::SelectAll);
        app.press(QKeySequence::Copy);
        QCOMPARE(QApplication::clipboard()->text(),
                 "Reference\tSKU\tName\tETA\tQty\tAllocated\tAvailable\n"
                 "'=1+1\tA\t\"12\"\" stool\"\t\t1200\t0\t1200\n"
                 "ship\tB\t\t2027-03-04\t5\t0\t5");

        app.choose("batchesFilter", "In transit");
        app.shell().presetFile(app.filePath("out.csv"));
        app.press(Qt::CTRL | Qt::Key_E);
        QVERIFY(contentsOf(app.filePath("out.csv"))
                    .endsWith("Available\r\nship,B,,2027-03-04,5,0,5\r\n"));
        app.shell().presetFile(app.filePath("out.xlsx"));
        app.press(Qt::CTRL | Qt::Key_E);
        QVERIFY(contentsOf(app.filePath("out.xlsx")).startsWith("PK"));
        app.shell().presetFile(app.filePath("no/such/folder.csv"));
        app.press(Qt::CTRL | Qt::Key_E);
        QVERIFY2(app.result().contains("no/such/folder.csv. Check"), qPrintable(app.result()));
    }

    void anExportSaysWhatAWorkbookCouldNotHold() {
        const TestApp app;
        app.given(AddBatch{Sku{"A"}, {BatchRef{"bay"}, Quantity{1}}, std::string(40'000, 'n')});
        app.showScreen("batches");
        app.shell().presetFile(app.filePath("out.xlsx"));
        app.press(Qt::CTRL | Qt::Key_E);
        QVERIFY2(app.result().contains("Cut 1 text to the 32,767 characters that a workbook's cell "
                                       "holds: “Name” (row 2)."),
                 qPrintable(app.result()));
        app.screenshot("export-cut");
    }

    void aSelectionLargerThanWhatIsAtHandIsReadFirst() {
        const TestApp app;
        app.given(ordersNumbered(1, 1200));
        app.select("ordersTable", "SO-0001");
        app.press(QKeySequence::SelectAll);
        app.press(QKeySequence::Copy);
        QCOMPARE(QApplication::clipboard()->text().count(u'\n'), 1200);
    }

    void aFirstWindowThatWouldNotFitWithItsFrameIsMaximized() {
        const TestApp app; // For its settings, which have no size yet.
        desktop::Desktop first{app.backend().services()};
        QVERIFY(first.shell().window()->screen()->availableSize().height() < 820);
        QVERIFY(first.shell().window()->isMaximized());
    }

    void theLayoutIsRemembered() {
        TestApp app;
        app.givenBatch("bay", "CHAIR", 2);
        app.press(Qt::CTRL | Qt::Key_8);
        app.find<QTableView>("batchesTable")->setColumnWidth(1, 222);
        app.trigger("darkTheme");
        desktop::applyTheme(desktop::Theme::Light);
        app.restart();

        QCOMPARE(app.text("screenTitle"), "Batches");
        QCOMPARE(app.find<QTableView>("batchesTable")->columnWidth(1), 222);
        QVERIFY(app.window()->palette().window().color().lightness() < 64);
    }

    void everyToneCanBeReadInBothThemes() {
        using desktop::Tone;
        const TestApp app;
        for (const char *theme : {"darkTheme", "lightTheme"}) {
            app.trigger(theme);
            const QPalette palette = QApplication::palette();
            for (const Tone tone :
                 {Tone::Plain, Tone::Muted, Tone::Good, Tone::Info, Tone::Warning, Tone::Bad}) {
                for (const QColor &ground : {palette.base().color(), palette.window().color(),
                                             washOf(tone), washOf(Tone::Info)})
                    QCOMPARE_GE(contrast(colourOf(tone), ground), 4.5);
            }
            QCOMPARE_GE(contrast(palette.highlightedText().color(), palette.highlight().color()),
                        4.5);
            QCOMPARE(app.find("screenTitle")->palette().windowText().color(),
                     colourOf(Tone::Plain));
        }
    }

    void theSampleHasADatabaseOfItsOwnAndAWayBack() {
        const TestApp app;
        app.click("trySampleButton");
        const QStringList fresh = app.rows("ordersTable");
        QCOMPARE(fresh.size(), 18);
        QVERIFY(app.database().queries().isEmpty());
        const auto sample = app.backend().services().openDatabase(app.shell().sampleAddress(),
                                                                  OpenMode::Existing, {});
        QVERIFY(sample->queries().check().empty());

        app.select("ordersTable", "SO-1042");
        app.trigger("cancelOrder");
        app.confirm();
        app.click("leaveSample");
        QVERIFY(!app.isShown("sample"));
        app.click("trySampleButton");
        QVERIFY(app.rows("ordersTable") != fresh);
    }

    void theSampleCanBeStartedAfresh() {
        const TestApp app;
        app.click("trySampleButton");
        const QStringList fresh = app.rows("ordersTable");
        app.select("ordersTable", "SO-1042");
        app.trigger("cancelOrder");
        app.confirm();
        app.click("resetSample");
        QCOMPARE(app.rows("ordersTable"), fresh);
    }

    void aForeignFileIsNamedAndLeftAlone() {
        const TestApp app({.opens = false});
        const QByteArray letter = QByteArray("Dear supplier,\n").repeated(100);
        const QString path = app.writeFile("letter.txt", letter);
        app.shell().openWarehouse(DatabaseAddress{path.toStdString()});
        QVERIFY(app.text("welcomeNoticeText").contains("letter.txt"));
        QVERIFY(!app.shell().action("newOrder")->isEnabled());
        QCOMPARE(contentsOf(path), letter);
    }

    void theManualOpensInTheWindowAndItsLinksLeadSomewhere() {
        const TestApp app;
        app.trigger("manual");
        auto *manual = app.find<QTextBrowser>("manualText");
        QVERIFY(manual->toPlainText().contains("stocktakes"));
        app.screenshot("manual-contents");

        manual->setSource(QUrl{"stock.md#buying"});
        QCOMPARE(manual->textCursor().block().text(), "Buying");
        QVERIFY(manual->verticalScrollBar()->value() > 0);
        const QVariant picture =
            manual->document()->resource(QTextDocument::ImageResource, QUrl{"images/orders.png"});
        QVERIFY(!picture.value<QImage>().isNull());
        app.screenshot("manual-page");
        app.click("manualBackButton");
        QCOMPARE(manual->source().fileName(), "README.md");
    }

    void aViewerIsOfferedNoChanges() {
        const TestApp app;
        app.givenBatch("bay", "CHAIR", 2);
        app.givenLine("SO-1", "CHAIR", 1);
        app.shell().setPermission(desktop::Permission::Viewer);
        QVERIFY(!app.find("newOrderTool")->isEnabled());
        QVERIFY(!app.isShown("amendLineButton"));
        QVERIFY(app.isShown("explainLineButton"));
    }

    void aShortcutIsListedAndMeansOneThingOnEachScreen() {
        const TestApp app;
        app.click("trySampleButton");
        app.press(Qt::Key_F1);
        QVERIFY(app.rows("shortcutsTable").contains("New order | Ctrl+N"));
        app.press(Qt::Key_Escape);
        for (const QString &screen : app.screens()) {
            app.showScreen(screen);
            QStringList keys;
            for (const auto *action : app.window()->findChildren<desktop::ShellAction *>()) {
                if (action->isEnabled() && !action->shortcut().isEmpty() &&
                    action->shortcutContext() == Qt::WindowShortcut)
                    keys << action->shortcut().toString();
            }
            QVERIFY2(keys.removeDuplicates() == 0, qPrintable(screen));
        }
    }
};

QTEST_MAIN(ShellTest)
#include "shell_test.moc"

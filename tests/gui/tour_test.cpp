#include "tests/gui/support/accessibility.h"
#include "tests/gui/support/test_app.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"

#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QGuiApplication>
#include <QPushButton>
#include <QTabBar>
#include <QTest>
#include <QTranslator>

#include <mutex>

using namespace allot;
using test::TestApp;

/// Installed first, it is asked last: for the strings that no catalogue has under their context.
class MissedStrings final : public QTranslator {
public:
    [[nodiscard]] bool isEmpty() const override { return false; }

    QString translate(const char *context, const char *text, const char * /*disambiguation*/,
                      int /*count*/) const override {
        const std::scoped_lock lock{m_mutex};
        if (context[0] != 'Q')
            m_missed << QString::fromUtf8(context) + ": " + QString::fromUtf8(text);
        return {};
    }

    QStringList take() {
        const std::scoped_lock lock{m_mutex};
        m_missed.removeDuplicates();
        return std::exchange(m_missed, {});
    }

private:
    mutable std::mutex m_mutex;
    mutable QStringList m_missed;
};

/// Walks every screen and dialog on the sample warehouse, and checks that each can be used by
/// keyboard and screen reader on a small display. scripts/screenshots runs it for its pictures,
/// in any language, so it finds things by name and by the sample's codes, never by their words.
class TourTest : public QObject {
    Q_OBJECT

    /// Commands that open a dialog, though their names do not end in an ellipsis.
    const QStringList alsoAsk{"about", "explainLine", "manual", "shortcuts", "undo"};

    static void inspect(const TestApp &app, const QString &name) {
        app.screenshot(name);
        const QStringList faults = test::accessFaults(app.dialog() ? app.dialog() : app.window());
        QVERIFY2(faults.isEmpty(), qPrintable(name + ":\n" + faults.join('\n')));
    }

    static void inspectAndClose(const TestApp &app, const QString &name) {
        QVERIFY2(app.dialog(), qPrintable(name));
        inspect(app, name);
        app.press(Qt::Key_Escape);
        QVERIFY(!app.dialog());
    }

    static void openSample(const TestApp &app) {
        app.click("trySampleButton");
        QVERIFY(app.isShown("leaveSample"));
    }

    MissedStrings m_missed;

private slots:
    void initTestCase() {
        if (qEnvironmentVariable("ALLOT_TEST_LANGUAGE", "en") != "en")
            QCoreApplication::installTranslator(&m_missed);
    }

    void cleanup() { QCOMPARE(m_missed.take().join('\n'), ""); }

    void firstRun() {
        const TestApp app;
        inspect(app, "welcome");
        for (const QString &screen : app.screens()) {
            app.showScreen(screen);
            inspect(app, "empty-" + screen);
        }
    }

    void screens() {
        const TestApp app;
        openSample(app);
        app.select("ordersTable", "SO-1042");
        app.showScreen("batches");
        app.select("batchesTable", "SH-104");
        app.showScreen("products");
        app.select("productsTable", "OAK-CHAIR");
        for (const QString &screen : app.screens()) {
            app.showScreen(screen);
            inspect(app, screen);
        }
    }

    void orderDialogs() {
        const TestApp app;
        openSample(app);
        app.trigger("newOrder");
        QCOMPARE(app.text("orderEdit"), "SO-1056");
        app.type("customerEdit", "Fern & Flint");
        app.type("neededByEdit", "+10");
        app.type("skuEdit1", "OAK-TABLE");
        app.type("quantityEdit1", "2");
        app.type("skuEdit2", "OAK-CHAIR");
        app.type("quantityEdit2", "10");
        app.type("skuEdit3", "LINEN-SOFA");
        app.type("quantityEdit3", "9");
        inspect(app, "new-order");
        app.type("quantityEdit1", "-350");
        app.type("neededByEdit", "2027-02-31");
        app.confirm();
        inspect(app, "new-order-refused");
        app.type("orderEdit", "SO-1042");
        app.press(Qt::Key_Escape);
        QVERIFY(app.isShown("aboutOrder") && app.isShown("unsaved"));
        inspectAndClose(app, "new-order-taken");

        app.select("ordersTable", "SO-1042");
        app.trigger("renameOrder");
        app.type("orderEdit", "SO-1041");
        app.confirm();
        inspectAndClose(app, "rename-refused");

        app.select("ordersTable", "SO-1043");
        app.trigger("explainLine");
        inspectAndClose(app, "explain-backorder");
    }

    void stockDialogs() {
        const TestApp app;
        openSample(app);
        app.showScreen("batches");
        app.select("batchesTable", "SH-104");
        app.trigger("changeBatch");
        app.type("quantityEdit", "20");
        app.type("etaEdit", "+8");
        inspect(app, "change-batch");
        app.confirm();
        inspect(app, "result");
        app.click("resultShow");
        QVERIFY(app.isShown("delaysTable"));
        inspect(app, "history-delays");

        app.showScreen("batches");
        app.trigger("hold");
        app.type("reasonEdit", "Scratched");
        app.confirm();
        inspect(app, "batch-held");
        app.trigger("release");
        inspectAndClose(app, "release");

        app.showScreen("products");
        app.select("productsTable", "ASH-SHELF");
        inspect(app, "product-backordered");
        app.trigger("rebalance");
        inspectAndClose(app, "rebalance");
        app.select("productsTable", "OAK-CHAIR", Qt::ShiftModifier);
        QVERIFY(!app.isShown("detailStatus"));
        inspect(app, "products-many");
        app.trigger("productSettings");
        inspectAndClose(app, "settings-of-many");
    }

    void records() {
        const TestApp app;
        openSample(app);
        app.passDays(3);
        app.backend().send(
            CountBatch{BatchRef{"SH-088"}, Sku{"OAK-CHAIR"}, Quantity{30}, "Damaged"}, {},
            app.window(), {});
        app.settle();
        app.passDays(4);
        app.showScreen("products");
        app.select("productsTable", "OAK-CHAIR");
        app.find<QTabBar>("productTabs")->setCurrentIndex(1);
        QVERIFY(app.isShown("stockChart"));
        inspect(app, "stock-card");
        app.select("productsTable", "BIRCH-BED");
        inspect(app, "stock-card-empty");

        app.trigger("stockOnADay");
        app.type("stockDayEdit", "-5");
        inspect(app, "stock-on-a-day");
        app.type("stockDayEdit", "+5");
        inspect(app, "stock-on-a-day-refused");

        for (const QString screen : {"dispatches", "history"}) {
            app.showScreen(screen);
            auto *days = app.find<QComboBox>(screen + "Days");
            days->setCurrentIndex(days->count() - 1);
            app.type(screen + "From", "-7");
            app.type(screen + "To", "-1");
            inspect(app, screen + "-days");
            app.type(screen + "To", "-9");
            inspect(app, screen + "-days-refused");
        }
    }

    /// Whatever a feature adds is walked too, without being named here.
    void theDialogOfEveryCommand() {
        const TestApp app;
        openSample(app);
        QGuiApplication::clipboard()->setText("order\tsku\tqty\nSO-2000\tOAK-CHAIR\t1\n");
        QStringList seen;
        QStringList openedNothing;
        const auto tryCommands = [&] {
            for (const desktop::ShellAction *action : app.shell().commands()) {
                const QString name = action->objectName();
                const bool asks = action->text().contains(u'…') || alsoAsk.contains(name);
                // The print dialog is the system's, and would look for the machine's printers.
                if (!asks || name.startsWith("print") || !action->isEnabled() ||
                    seen.contains(name))
                    continue;
                seen << name;
                app.trigger(name);
                if (auto *chooser = qobject_cast<QFileDialog *>(app.dialog()))
                    chooser->close();
                else if (app.dialog())
                    inspectAndClose(app, "command-" + name);
                else if (action->text().contains(u'…'))
                    openedNothing << name;
            }
        };
        tryCommands();
        app.select("ordersTable", "SO-1041");
        tryCommands();
        for (const QString &screen : app.screens()) {
            app.showScreen(screen);
            tryCommands();
        }
        QCOMPARE(openedNothing.join(' '), "");
        QVERIFY(seen.contains("amendLine") && seen.contains("changeBatch") &&
                seen.contains("rebalance"));
    }

    void importing() {
        const TestApp app;
        openSample(app);
        app.drop(app.writeFile("SH-112.csv", "Reference,SKU,Quantity,ETA\n"
                                             "SH-112,WOOL-RUG,20,2027-03-10\n"
                                             "SH-112,ASH-SHELF,12,2027-03-10\n"
                                             "SH-112,OAK-CHAIR,-350,2027-03-10\n"
                                             "SH-104,OAK-CHAIR,36,2027-03-04\n"));
        inspectAndClose(app, "import");
    }

    void anExportedTableIsImportedWithoutAQuestion() {
        const TestApp app;
        openSample(app);
        app.showScreen("batches");
        app.shell().presetFile(app.filePath("batches.csv"));
        app.press(Qt::CTRL | Qt::Key_E);
        app.settle();
        app.drop(app.filePath("batches.csv"));
        QCOMPARE(app.text("promptLabel"), "");
        QVERIFY(app.find<QPushButton>("confirmButton")->isEnabled());
    }
};

QTEST_MAIN(TourTest)
#include "tour_test.moc"

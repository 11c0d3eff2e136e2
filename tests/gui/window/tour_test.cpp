#include "tests/gui/support/accessibility.h"
#include "tests/gui/support/test_app.h"

#include <QDialog>
#include <QTest>

using namespace allot;
using test::TestApp;

/// Walks every screen and dialog on the sample warehouse, and checks that each can be used by
/// keyboard and screen reader on a small display. scripts/screenshots runs it for its pictures,
/// in any language, so it finds things by name and by the sample's codes, never by their words.
class TourTest : public QObject {
    Q_OBJECT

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

private slots:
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
        app.type("orderEdit", "SO-1056");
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
        inspectAndClose(app, "new-order-refused");

        app.select("ordersTable", "SO-1042");
        app.select("orderLinesTable", "OAK-CHAIR");
        for (const QString action :
             {"changeOrder", "addLines", "cancelOrder", "explainLine", "amendLine", "reallocate",
              "placeLine", "takePlace", "cancelLine"}) {
            app.trigger(action);
            inspectAndClose(app, action);
        }
        app.select("ordersTable", "SO-1043");
        app.trigger("explainLine");
        inspectAndClose(app, "explain-backorder");
    }

    void stockDialogs() {
        const TestApp app;
        openSample(app);
        app.showScreen("batches");
        app.select("batchesTable", "SH-104");
        app.trigger("cancelBatch");
        inspectAndClose(app, "cancelBatch");
        app.trigger("changeBatch");
        app.type("quantityEdit", "20");
        app.type("etaEdit", "+8");
        inspect(app, "change-batch");
        app.confirm();
        inspect(app, "result");

        app.showScreen("products");
        app.select("productsTable", "ASH-SHELF");
        for (const QString action : {"addBatch", "productSettings", "rebalance"}) {
            app.trigger(action);
            inspectAndClose(app, action);
        }
        app.select("productsTable", "OAK-CHAIR", Qt::ShiftModifier);
        app.trigger("productSettings");
        inspectAndClose(app, "settings-of-many");
    }

    void otherDialogs() {
        const TestApp app;
        openSample(app);
        for (const QString action : {"undo", "shortcuts", "about"}) {
            app.trigger(action);
            inspectAndClose(app, action);
        }
    }
};

QTEST_MAIN(TourTest)
#include "tour_test.moc"

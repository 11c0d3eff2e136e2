// The flexible rule and the plan, as the window offers them.

#include "app/ports/planner.h"
#include "app/ports/queries.h"
#include "tests/gui/support/accessibility.h"
#include "tests/gui/support/test_app.h"
#include "ui/desktop/framework/shell/shell.h"

#include <QCheckBox>
#include <QDialog>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>
#include <QTest>
#include <QTextBrowser>
#include <QThread>

#include <atomic>

using namespace allot;
using test::TestApp;

namespace {

/// Searches until it is told to stop.
class EndlessPlanner final : public Planner {
public:
    [[nodiscard]] Choice improve(const Contest &, const Choice &start, std::chrono::milliseconds,
                                 const Progress &progress) const override {
        while (progress(1, 2))
            QThread::yieldCurrentThread();
        wasStopped = true;
        return start;
    }

    mutable std::atomic<bool> wasStopped = false;
};

AllocationRule ruleOf(const TestApp &app) {
    app.settle();
    return app.database().queries().settings().allocation.rule;
}

/// A holds the only chair and B the only lamp, and each wants both.
void givenDeadlock(const TestApp &app) {
    app.givenBatch("bay", "CHAIR", 1);
    app.givenBatch("bay", "LAMP", 1);
    app.givenLine("A", "CHAIR", 1);
    app.givenLine("B", "LAMP", 1);
    app.givenLine("A", "LAMP", 1);
    app.givenLine("B", "CHAIR", 1);
}

void addFirstBatch(const TestApp &app) {
    app.trigger("addBatch");
    app.type("referenceEdit", "bay");
    app.type("skuEdit", "MUG");
    app.type("quantityEdit", "5");
    app.confirm();
}

void askWhy(const TestApp &app, const QString &order) {
    app.showScreen("orders");
    app.select("ordersTable", order);
    app.trigger("explainLine");
}

bool canConfirm(const TestApp &app) {
    app.settle();
    return app.find<QPushButton>("confirmButton")->isEnabled();
}

} // namespace

class PromisesTest : public QObject {
    Q_OBJECT

private slots:
    void aNewWarehouseTakesTheFlexibleRuleWithItsFirstStep() {
        const TestApp app;
        QVERIFY(app.isShown("offerFlexibleCheck"));
        QCOMPARE(ruleOf(app), AllocationRule::Whole);
        addFirstBatch(app);
        QCOMPARE(ruleOf(app), AllocationRule::Flexible);

        app.press(QKeySequence::Undo);
        QCOMPARE(app.rows("batchesTable"), {});
        QCOMPARE(ruleOf(app), AllocationRule::Flexible);
    }

    void untickedItKeepsTheWholeRule() {
        const TestApp app;
        app.click("offerFlexibleCheck");
        addFirstBatch(app);
        QCOMPARE(app.rows("batchesTable").size(), 1);
        QCOMPARE(ruleOf(app), AllocationRule::Whole);
    }

    void anExistingWarehouseIsToldWhatItWouldGain() {
        const TestApp app;
        app.givenBatch("six", "MUG", 6);
        app.givenBatch("more", "MUG", 6);
        app.givenBatch("ship", "MUG", 50, TestApp::inDays(20));
        app.givenLine("A", "MUG", 10);
        app.showScreen("attention");
        QCOMPARE(app.text("ruleHintLabel"),
                 "The flexible rule would give 1 line an earlier promise.");

        app.click("ruleHintButton");
        QCOMPARE(app.rows("previewTable", {"Order", "Effect"}), {"A | Earlier"});
        app.screenshot("flexible-rule");
        app.confirm();
        QCOMPARE(app.batchOf("A", "MUG"), "six+more");
        QVERIFY(!app.isShown("ruleHint"));
    }

    void theOfferCanBeDeclinedForGood() {
        TestApp app;
        app.givenBatch("six", "MUG", 6);
        app.givenBatch("more", "MUG", 6);
        app.givenLine("A", "MUG", 10);
        app.showScreen("attention");
        app.click("ruleHintDecline");
        app.restart();
        app.showScreen("attention");
        QCOMPARE(app.rows("attentionTable", {"What"}), {"Stock is short: 1 order"});
        QVERIFY(!app.isShown("ruleHint"));
    }

    void aLineShowsItsParts() {
        const TestApp app;
        app.given(ChangeSettings{.rule = AllocationRule::Flexible});
        app.givenBatch("bay", "MUG", 40);
        app.givenBatch("ship", "MUG", 5, TestApp::inDays(6));
        app.givenLine("A", "MUG", 45);
        app.select("ordersTable", "A");
        QCOMPARE(app.text("lineParts"), "MUG: 40 here, 5 on 7 Mar 2027");
        QCOMPARE(app.rows("orderLinesTable", {"Qty"}), (QStringList{"40 of 45", "5 of 45"}));
        app.screenshot("line-parts");

        app.given(CancelBatch{BatchRef{"ship"}, Sku{"MUG"}});
        QCOMPARE(app.text("lineParts"), "MUG: 40 here, 5 short");
    }

    void aProductCanHaveItsOwnRuleAndShelfLife() {
        const TestApp app;
        app.given(AddBatch{Sku{"OIL"}, {BatchRef{"old"}, Quantity{9}, {}, TestApp::inDays(10)}});
        app.givenBatch("six", "OIL", 6);
        app.givenBatch("more", "OIL", 6);
        app.showScreen("products");
        app.select("productsTable", "OIL");
        app.trigger("productSettings");
        app.choose("ruleBox", "Flexible: from several batches");
        app.find<QSpinBox>("shelfLifeSpin")->setValue(30);
        QVERIFY(!app.find<QCheckBox>("splitBox")->isEnabled());
        app.confirm();

        app.givenLine("A", "OIL", 10);
        QCOMPARE(app.batchOf("A", "OIL"), "six+more");
    }

    void aPlanIsOfferedPreviewedAppliedAndUndone() {
        const TestApp app;
        givenDeadlock(app);
        app.showScreen("attention");
        QCOMPARE(app.text("planHintLabel"), "1 more order could be on time.");

        app.click("planHintButton");
        QCOMPARE(app.text("planSummary"),
                 "1 more order will be on time. 1 order will give up stock or wait longer.");
        QCOMPARE(app.rows("planTable", {"Order", "Effect"}),
                 (QStringList{"A | On time", "B | Gives up 1"}));
        QCOMPARE(app.find("onTimeBars")->accessibleDescription(),
                 "Now: 0 of 2 on time. With the plan: 1 of 2 on time.");
        QCOMPARE(test::accessFaults(app.dialog()), QStringList());
        QCOMPARE(app.batchOf("A", "LAMP"), "");

        app.confirm();
        QCOMPARE(app.batchOf("A", "LAMP"), "bay");
        QVERIFY(!app.isShown("planHint"));
        app.press(QKeySequence::Undo);
        QCOMPARE(app.batchOf("B", "LAMP"), "bay");
        QVERIFY(app.isShown("planHint"));
    }

    void aPlanDelaysAnOrderOnlyIfAllowedTo() {
        const TestApp app;
        app.givenBatch("bay", "MUG", 10);
        app.givenLine("BIG", "MUG", 10);
        app.givenLine("A", "MUG", 5);
        app.givenLine("B", "MUG", 5);
        app.trigger("plan");
        QVERIFY(!canConfirm(app));
        QVERIFY(app.text("planSummary").startsWith("No plan"));
        app.screenshot("plan-nothing");

        app.click("mayDelayCheck");
        QCOMPARE(app.rows("planTable", {"Order", "Effect"}),
                 (QStringList{"A | On time", "B | On time", "BIG | Goes short"}));
        app.confirm();
        QCOMPARE(app.batchOf("BIG", "MUG"), "");
    }

    void aPlanThatTheStockHasOutrunIsMadeAgain() {
        const TestApp app;
        givenDeadlock(app);
        app.trigger("plan");
        QVERIFY(canConfirm(app));

        app.givenBatch("bay", "DESK", 1);
        app.givenLine("A", "DESK", 2);
        app.behindItsBack(CancelLine{OrderId{"A"}, Sku{"LAMP"}});
        app.confirm();
        QVERIFY(canConfirm(app));
        QCOMPARE(app.rows("planTable", {"Order", "Effect"}).first(), "B | On time");
        app.confirm();
        QCOMPARE(app.batchOf("B", "CHAIR"), "bay");
    }

    void planningShowsProgressAndCanBeCancelled() {
        const auto planner = std::make_shared<EndlessPlanner>();
        const TestApp app({.adjustServices = [&](Services &all) { all.planner = planner; }});
        givenDeadlock(app);
        app.shell().action("plan")->trigger();
        auto *dialog = app.window()->findChild<QDialog *>("planDialog");
        QTRY_COMPARE(dialog->findChild<QProgressBar *>()->value(), 60);
        QVERIFY(!dialog->findChild<QPushButton *>("confirmButton")->isEnabled());

        QTest::mouseClick(dialog->findChild<QPushButton *>("dismissButton"), Qt::LeftButton);
        QTRY_VERIFY(planner->wasStopped);
        QCOMPARE(app.batchOf("A", "LAMP"), "");
    }

    void whyOffersToReleaseOrToTopUp() {
        const TestApp app;
        app.givenBatch("held", "MUG", 9);
        app.given(HoldBatch{BatchRef{"held"}, Sku{"MUG"}, "Dusty"});
        app.givenBatch("ship", "MUG", 4, TestApp::inDays(3));
        app.givenLine("A", "MUG", 9);

        askWhy(app, "A");
        app.screenshot("why-remedies");
        app.click("topUpRemedy");
        QCOMPARE(app.text("quantityEdit"), "9");
        app.click("dismissButton");

        askWhy(app, "A");
        app.click("releaseRemedy");
        app.confirm();
        QCOMPARE(app.batchOf("A", "MUG"), "held");
    }

    void whyOffersTheFlexibleRuleAndThenAPlan() {
        const TestApp app;
        app.givenBatch("one", "MUG", 1);
        app.givenBatch("two", "MUG", 1);
        app.givenLine("A", "MUG", 2);
        askWhy(app, "A");
        app.click("ruleRemedy");
        app.confirm();
        QCOMPARE(app.batchOf("A", "MUG"), "one+two");

        app.given(AmendLine{OrderId{"A"}, Sku{"MUG"}, Quantity{3}});
        app.givenLine("B", "MUG", 2);
        askWhy(app, "B");
        app.click("planRemedy");
        app.confirm();
        QCOMPARE(app.batchOf("B", "MUG"), "one+two");
        askWhy(app, "B");
        app.settle();
        QVERIFY(app.find<QTextBrowser>("explanation")->toPlainText().contains("whole orders"));
    }
};

QTEST_MAIN(PromisesTest)
#include "promises_test.moc"

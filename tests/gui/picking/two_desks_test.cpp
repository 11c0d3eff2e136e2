// Out of the door by keyboard and scans alone, on both engines.

#include "app/admin/finding.h"
#include "app/ports/administration.h"
#include "app/ports/queries.h"
#include "tests/gui/support/accessibility.h"
#include "tests/gui/support/keyboard.h"
#include "tests/gui/support/test_app.h"
#include "tests/integration/print/pdf_reader.h"
#include "tests/sql_support/temporary_database.h"
#include "ui/desktop/framework/shell/shell.h"

#include <QCheckBox>
#include <QDialog>
#include <QTest>

namespace allot::test {

class TwoDesksTest : public QObject {
    Q_OBJECT

    /// Closes the last window as it stands, as a crash would, and opens this user's.
    void sitDownAs(const std::string &user) {
        DatabaseAddress address = m_place->address();
        if (address.isServer() && app) {
            const auto login = m_place->addLogin(user);
            QVERIFY(app->database().administration().grant(login.name, Role::Clerk));
            address = login.address;
        }
        app.reset();
        qputenv("ALLOT_USER", QByteArray::fromStdString(user));
        keys.emplace(app.emplace(TestAppOptions{.address = address}));
    }

    void shelve(const char *reference, const char *sku, int units, const char *location) {
        app->given(
            AddBatch{Sku{sku}, {BatchRef{reference}, Quantity{units}, {}, {}, "L1", location}});
    }

    void annBeginsTheList() {
        keys->press(Qt::SHIFT | Qt::Key_F7);
        keys->scan("LAMP");
        QCOMPARE(
            app->rows("pickTable", {"SKU", "Order", "State"}),
            (QStringList{"LAMP | SO-1 | Picked", "MUG | SO-1 | To pick", "MUG | SO-2 | To pick"}));
    }

    void bobTakesItOverAndFindsTooFew() {
        sitDownAs("bob");
        keys->scan("SO-1");
        keys->press(Qt::Key_F7);
        app->screenshot("pick-taken");
        keys->press(Qt::ALT | Qt::Key_T);
        QTRY_VERIFY(app->dialog() && app->dialog()->objectName() == "pickDialog");
        QCOMPARE(app->selectedRows("pickTable", {"SKU", "Order"}), {"MUG | SO-1"});

        keys->type("9");
        keys->press(Qt::Key_F4);
        QTRY_VERIFY2(app->text("scanLabel").endsWith("SO-1, SO-2"),
                     qPrintable(app->text("scanLabel")));
        app->settle();
        QCOMPARE(app->rows("pickTable", {"Quantity", "State"}),
                 (QStringList{"1 | Picked", "9 | Picked"}));
        app->screenshot("pick-missing");
    }

    void whatWasPickedLeaves() {
        keys->scan("SO-1");
        keys->type("N"); // No slip.
        keys->press(Qt::ALT | Qt::Key_N);
        QTRY_VERIFY(app->dialog()->findChild<QCheckBox *>("partialCheck")->isChecked());
        app->settle();
        QCOMPARE(app->rows("dispatchTable", {"SKU", "Quantity", "State"}),
                 (QStringList{"MUG | 3 | Stays: in transit", "LAMP | 1 | Leaves now",
                              "MUG | 9 | Leaves now"}));
        app->screenshot("dispatch-short");
        keys->type("\n");
        QCOMPARE(app->dialog(), nullptr);
        keys->press(Qt::CTRL | Qt::Key_1);
        QVERIFY(app->rows("attentionTable", {"What"}).contains("Count MUG in BAY again"));
    }

    void theRestLeavesOnArrival() {
        keys->scan("SH-2");
        keys->press(Qt::Key_F6);
        keys->type("10\n\n");
        keys->scan("SO-1");
        keys->press(Qt::Key_F8);
        keys->type("\n");
        QCOMPARE(app->result(), "Dispatched 3 units of order SO-1.");
    }

    void twoComeBack() {
        keys->press(Qt::CTRL | Qt::Key_R);
        keys->press(Qt::Key_Down);
        keys->type("\t2\tCracked");
        app->screenshot("return");
        keys->type("\n");
        QCOMPARE(app->result(), "Took back 2 of MUG from order SO-1 (Cracked).");

        keys->scan("BAY!MUG");
        app->trigger("recallList");
        QCOMPARE(app->rows("recallTable", {"Customer", "Ship to", "Sent", "Still has"}),
                 {"Birch | 2 Mill Lane | 9 | 7"});
        app->screenshot("recall");
        QCOMPARE(accessFaults(app->dialog()), QStringList{});
        keys->press(Qt::Key_Escape);

        app->showScreen("attention");
        app->select("attentionTable", "Returned");
        app->screenshot("attention-returned");
        app->click("scrapButton");
        app->confirm();
        QVERIFY(!app->rows("attentionTable", {"Concern"}).contains("Returned"));
    }

    std::optional<TemporaryDatabase> m_place;
    std::optional<TestApp> app;
    std::optional<Keyboard> keys;

private slots:
    void initTestCase_data() { addEngineRows(); }

    void init() {
        QFETCH_GLOBAL(EngineKind, engine);
        ALLOT_REQUIRE_ENGINE(engine);
        m_place.emplace(engine);
        sitDownAs("ann");
    }

    void cleanup() { app.reset(); }

    void twoDesksShareAList() {
        shelve("BAY", "LAMP", 5, "A-1");
        shelve("BAY", "MUG", 20, "B-2");
        app->givenBatch("SH-2", "MUG", 10, TestApp::inDays(1));
        app->givenLine("SO-1", "LAMP", 1, {.customer = "Birch", .shipTo = "2 Mill Lane"});
        app->givenLine("SO-1", "MUG", 12);
        app->givenLine("SO-2", "MUG", 4);

        using Self = TwoDesksTest;
        for (const auto step :
             {&Self::annBeginsTheList, &Self::bobTakesItOverAndFindsTooFew,
              &Self::whatWasPickedLeaves, &Self::theRestLeavesOnArrival, &Self::twoComeBack}) {
            (this->*step)();
            if (QTest::currentTestFailed())
                return;
        }
        QVERIFY(app->database().queries().check().empty());
    }

    void twentyReadyOrdersLeaveWithTheirSlipsInFourActions() {
        shelve("BAY", "MUG", 20, "B-2");
        for (int order = 1; order <= 21; ++order)
            app->givenLine("SO-" + std::to_string(order), "MUG", 1);

        keys->press(Qt::SHIFT | Qt::Key_F8);
        keys->press(Qt::Key_Down); // From "Print" to "Save as PDF".
        QCOMPARE(app->text("subjectLabel"), "20 of 20 orders will leave.");
        app->screenshot("dispatch-many");
        app->shell().presetFile(app->filePath("slips.pdf"));
        keys->type("\n");

        QVERIFY(app->result().startsWith("Saved"));
        QCOMPARE(pagesOf(app->filePath("slips.pdf")).size(), 20);
        QCOMPARE(app->rows("ordersTable", {"State"}).count("Dispatched"), 20);
    }
};

} // namespace allot::test

QTEST_MAIN(allot::test::TwoDesksTest)
#include "two_desks_test.moc"

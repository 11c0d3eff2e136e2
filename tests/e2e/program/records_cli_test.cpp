#include "tests/e2e/support/cli_fixture.h"

#include <QDateTime>
#include <QTest>
#include <QTimeZone>

namespace allot::test {

/// The commands for orders, dispatches, the ledger and the settings, on both engines.
class RecordsCliTest : public QObject, private CliFixture {
    Q_OBJECT

private slots:
    void initTestCase_data() { addEngineRows(); }

    void init() {
        QFETCH_GLOBAL(EngineKind, engine);
        ALLOT_REQUIRE_ENGINE(engine);
        openWarehouse(engine);
        given({"add-batch SH-1 MUG 12 --eta 2099-03-04 --lot K9",
               "allocate SO-1 MUG 4 --customer Ann"});
    }

    void cleanup() { checkAndClose(); }

    void theFlexibleRuleBackordersOnlyTheGap() {
        given({"add-batch BAY CUP 99", "allocate SO-2 CUP 100"});
        const CliResult previewed = run("settings --rule flexible --margin 3 --dry-run");
        QVERIFY(run("settings").out.contains("rule,whole\nmargin,2\n"));
        const CliResult switched = run("settings --rule flexible --margin 3");
        QVERIFY(switched.out.contains("SO-2,CUP,99,"));
        QCOMPARE(switched.out, previewed.out);
        QVERIFY(run("settings").out.contains("rule,flexible\nmargin,3\n"));
        QCOMPARE(run("export backorders").rows(), QStringList{"SO-2,CUP,1,,,normal"});
        QVERIFY(run("export shortages").rows().at(0).startsWith("CUP,1,"));
        QVERIFY(run("explain SO-2 CUP").out.contains("A new batch of 1 would fill it."));
        QCOMPARE(run("check").code, 0);

        given({"undo"});
        QVERIFY(run("settings").out.contains("rule,whole\nmargin,2\n"));
        QCOMPARE(run("export backorders").rows(), QStringList{"SO-2,CUP,100,,,normal"});
    }

    void aProductHasItsOwnRuleAndShelfLife() {
        given({"change-product MUG --rule flexible --shelf-life 30",
               "change-product MUG --name Mug", "change-product MUG --rule default"});
        QVERIFY(run("export products").rows().at(0).contains(",default,30"));
        given({"undo"});
        QVERIFY(run("export products").rows().at(0).contains(",flexible,30"));
        for (const char *days : {"soon", "-1", "3651"})
            QCOMPARE(run(QString{"change-product MUG --shelf-life="} + days).code, 1);
        QCOMPARE(run("settings --rule default").code, 2);
    }

    void settingsAreChangedPrintedAndUndone() {
        given({"settings --name Oak --time-zone Asia/Tokyo", "settings --name Elm --dry-run"});
        QVERIFY(run("settings")
                    .out.startsWith("setting,value\nname,Oak\naddress,\ntime-zone,Asia/Tokyo\n"));
        const CliResult refused = run("settings --time-zone Mars/Olympus");
        QCOMPARE(refused.code, 1);
        QVERIFY(refused.err.contains("Mars/Olympus"));
        given({"undo"});
        QVERIFY(run("settings").rows().contains("name,"));

        const CliRunner nowhere;
        QCOMPARE(nowhere("settings").code, 3);
        QVERIFY(!QFile::exists(nowhere.database()));
    }

    void anOrderHasAnAddressAndCanBeRenamed() {
        QCOMPARE(
            m_cli->run({"change-order", "SO-1", "--ship-to", "1 High St\nYork", "--note", "=1+1"})
                .code,
            0);
        given({"allocate SO-10 MUG 1", "rename-order SO-1 SO-9"});
        const QString orders = run("export orders").out;
        QVERIFY2(orders.contains("priority,ship_to,note,") &&
                     orders.contains("Ann,,normal,\"1 High St\nYork\",'=1+1,"),
                 qPrintable(orders));
        QVERIFY(orders.indexOf("SO-9,") < orders.indexOf("SO-10,"));
        QCOMPARE(run("rename-order SO-9 so-10").code, 1);
        QCOMPARE(run("rename-order SO-1 SO-2").code, 1);
    }

    void theMovementsAddUpToTheStock() {
        QVERIFY(run("receive SH-1 MUG --qty 10 --location A-1").err.contains("SO-1 is ready"));
        QVERIFY(run("dispatch SO-1 --carrier DHL --tracking JD01").err.contains("dispatch 1"));
        given({"relocate SH-1 MUG B-2", "count SH-1 MUG 5 --reason broken", "add-batch bay CUP 1"});

        QCOMPARE(rowsOf("export movements --sku mug", 2),
                 (QStringList{"MUG,SH-1,A-1,10,receipt,,12", "MUG,SH-1,A-1,-4,dispatch,SO-1,",
                              "MUG,SH-1,A-1,-6,move,,", "MUG,SH-1,B-2,6,move,,",
                              "MUG,SH-1,B-2,-1,count,,6"}));
        QCOMPARE(run("export stock").rows(), (QStringList{"CUP,bay,,1,,,", "MUG,SH-1,B-2,5,K9,,"}));
        QCOMPARE(run("export stock --on 2099-01-01").out, run("export stock").out);
        QCOMPARE(run("export stock --on 2001-01-01").rows(), QStringList{});
        QCOMPARE(rowsOf("export dispatches", 2),
                 QStringList{"SO-1,MUG,4,SH-1,K9,Ann,DHL,JD01,,,0"});
        QCOMPARE(run("export dispatches --to 2001-01-01").rows(), QStringList{});
        QCOMPARE(run("export stock --sku MUG").code, 2);
        QCOMPARE(run("export movements --from 2030-01-02 --to 2030-01-01").code, 1);
        QCOMPARE(run("packing-slip SO-1 --dispatch 1 --output slip.pdf").code, 0);
        QCOMPARE(run("packing-slip SO-1 --dispatch 2 --output slip.pdf").code, 1);
    }

    void aDispatchIsDatedInTheWarehousesZone() {
        given({"receive SH-1", "dispatch SO-1"});
        const QDateTime time =
            QDateTime::fromString(run("history").rows().last().section(',', 1, 1), Qt::ISODate);
        // These two are never on the same day.
        for (const char *zone : {"Pacific/Kiritimati", "Pacific/Pago_Pago"}) {
            given({QString{"settings --time-zone "} + zone});
            const QString day = time.toTimeZone(QTimeZone{zone}).date().toString(Qt::ISODate);
            QCOMPARE(run("export dispatches --from " + day + " --to " + day)
                         .rows()
                         .value(0)
                         .section(',', 1, 1),
                     day);
        }
    }

    void aShortPickLeavesAndTheRestIsOwed() {
        given({"add-batch BAY CUP 20 --location A-1", "allocate SO-11 CUP 12", "pick SO-11 CUP 9"});
        const CliResult whole = run("dispatch SO-11");
        QCOMPARE(whole.code, 1);
        QVERIFY2(whole.err.contains("lacks 3 of CUP") && whole.err.contains("--partial"),
                 qPrintable(whole.err));

        given({"pick SO-11 CUP 9 --missing --location A-1"});
        QCOMPARE(run("dispatch SO-11 --partial").rows(), {"SO-11,CUP,9,BAY,"});
        QCOMPARE(run("export backorders").rows(), {"SO-11,CUP,3,,,normal"});
        QCOMPARE(run("export stock").rows(), {});
        given({"check"});
    }

    void manyOrdersLeaveAtOnce() {
        given({"add-batch BAY CUP 9", "allocate SO-11 CUP 2", "allocate SO-12 CUP 2",
               "allocate SO-13 CUP 2", "allocate SO-14 CUP 5"});
        for (const char *misuse :
             {"dispatch", "dispatch SO-11 --ready", "dispatch SO-11 --line CUP",
              "dispatch SO-11 SO-12 --line CUP=1"})
            QCOMPARE(run(misuse).code, 2);
        QCOMPARE(run("dispatch SO-11 SO-14").code, 1);

        QCOMPARE(run("dispatch --ready --dry-run").rows().size(), 3);
        QCOMPARE(run("dispatch --ready --carrier DHL").rows().size(), 3);
        QCOMPARE(run("dispatch SO-14 --line CUP=3").rows(), {"SO-14,CUP,3,BAY,"});
        QCOMPARE(run("dispatch --ready").code, 0);
        given({"packing-slip SO-11 SO-12 --output slips.pdf", "check"});
    }

    void theRecallListSaysWhoStillHasALot() {
        given({"add-batch BAY CUP 9 --lot L1", "allocate 1001 CUP 6 --customer Ann --ship-to Leeds",
               "dispatch 1001", "return 1001 CUP 2 --reason Cracked"});
        m_cli->write("orders.csv", "orderid,sku,qty,customer\n1001,CUP,6,Bob\n");
        given({"import-orders orders.csv", "check"});

        QVERIFY(
            run("export recall --lot l1").rows().join('|').startsWith("CUP,L1,BAY,4,Ann,Leeds,"));
        QCOMPARE(run("export dispatched").rows(), {"1001,CUP,6,BAY,Ann,L1,"});
        QCOMPARE(run("export stock").rows(),
                 (QStringList{"CUP,BAY,,3,L1,,", "CUP,RET-1,,2,L1,,Cracked"}));
        QCOMPARE(rowsOf("export movements", 2).last(), "CUP,RET-1,,2,return,1001,");
        QCOMPARE(run("return 1001 CUP 5 --reason Cracked").code, 1);
    }

    void aCorrectedLotIsRecalledUnderBothNames() {
        given({"add-batch BAY CUP 9 --lot L1 --expiry 2098-01-01", "allocate SO-11 CUP 6",
               "dispatch SO-11", "change-batch BAY CUP --lot L7 --expiry 2099-01-01", "check"});

        QCOMPARE(run("export stock").rows(), {"CUP,BAY,,3,L7,2099-01-01,"});
        QVERIFY(run("history").out.contains("correct-batch"));
        for (const QString lot : {"L1", "L7"})
            QVERIFY(run("export recall --lot " + lot).rows().join('|').startsWith("CUP,L1,BAY,6,"));
        QCOMPARE(run("export recall --lot L2").rows(), {});
        given({"change-batch BAY CUP --expiry none"});
        QCOMPARE(run("export stock").rows(), {"CUP,BAY,,3,L7,,"});
        given({"undo", "undo", "check"});
        QCOMPARE(run("export stock").rows(), {"CUP,BAY,,3,L1,2098-01-01,"});
    }

    void aReversedDispatchIsOwedAgain() {
        given({"add-batch BAY CUP 9", "allocate SO-11 CUP 6", "dispatch SO-11",
               "allocate SO-12 CUP 1"});
        QCOMPARE(run("reverse-dispatch 7 --reason Wrong").code, 1);
        QCOMPARE(run("reverse-dispatch 1 --reason Wrong").rows(), {"SO-11,CUP,6,,BAY"});
        QCOMPARE(run("export dispatches").rows(), {});
        given({"check", "undo --physical", "check"});
        QCOMPARE(run("export dispatches").rows().size(), 1);
    }
};

} // namespace allot::test

QTEST_GUILESS_MAIN(allot::test::RecordsCliTest)
#include "records_cli_test.moc"

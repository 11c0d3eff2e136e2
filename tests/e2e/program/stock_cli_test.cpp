#include "tests/e2e/support/cli_fixture.h"
#include "tests/integration/print/pdf_reader.h"

namespace allot::test {

/// The commands for locations, lots, stocktakes, products and buying, on both engines.
class StockCliTest : public QObject, private CliFixture {
    Q_OBJECT

    /// As "batch,location,quantity".
    QStringList stock() {
        QStringList rows = rowsOf("export stock", 1, 3);
        rows.sort();
        return rows;
    }

    QString printed(const QString &command) {
        given({command + " --output page.pdf"});
        return pagesOf(m_cli->path("page.pdf")).join('\n');
    }

    void isRefused(const QString &command, const QString &naming) {
        const CliResult result = run(command);
        QCOMPARE(result.code, 1);
        QVERIFY2(result.err.contains(naming), qPrintable(result.err));
    }

private slots:
    void initTestCase_data() { addEngineRows(); }

    void init() {
        QFETCH_GLOBAL(EngineKind, engine);
        ALLOT_REQUIRE_ENGINE(engine);
        openWarehouse(engine);
    }

    void cleanup() { checkAndClose(); }

    void aBatchLiesInTwoLocationsAndAPickListNamesBoth() {
        m_cli->write("stock.csv", "ref,sku,qty,location\nBAY,MUG,40,A-1\nBAY,MUG,60,B-7\n");
        given({"import-shipments stock.csv --eta warehouse", "change-product MUG --pack box=24",
               "allocate SO-1 MUG 70"});
        QCOMPARE(stock(), (QStringList{"BAY,A-1,40", "BAY,B-7,60"}));
        const QString list = printed("pick-list SO-1");
        QVERIFY2(list.contains("A-1") && list.contains("B-7") && list.contains("2 box + 12"),
                 qPrintable(list));

        isRefused("relocate BAY MUG C-1 --qty 5", "B-7");
        given({"dispatch SO-1", "relocate BAY MUG C-1 --qty 5",
               "count BAY MUG 4 --location C-1 --reason Broken"});
        QCOMPARE(stock(), (QStringList{"BAY,A-1,25", "BAY,C-1,4"}));
        QVERIFY(printed("location-labels").contains("C-1"));
        QCOMPARE(barcodesOn(m_cli->path("page.pdf"), 1).first(), "CODE-128:A-1");
    }

    void aMixedDeliveryBecomesABatchForEachLot() {
        given({"add-batch SH-1 MUG 50 --eta 2099-03-04", "add-product CUP",
               "receive SH-1 MUG --qty 30 --damaged 2 --lot A --location A-1 --also 20:B-7:B",
               "receive SH-1 CUP --unadvised --qty 3 --location C-1"});
        QStringList lots = rowsOf("export stock", 2);
        lots.sort();
        QCOMPARE(lots, (QStringList{"A-1,2,A,,damaged", "A-1,28,A,,", "B-7,20,B,,", "C-1,3,,,"}));
    }

    void theRestOfADeliveryMovesWithItsShipment() {
        given({"add-batch SH-1 MUG 50 --eta 2099-03-04",
               "receive SH-1 MUG --qty 30 --rest-eta 2099-03-08",
               "move-shipment SH-1 --to 2099-03-20"});
        QVERIFY(run("export batches").out.contains("SH-1/2,MUG,20,2099-03-20"));
    }

    void heldStockIsNotForSale() {
        given({"add-batch BAY MUG 117 --lot K9", "hold BAY MUG --qty 7 --reason Chipped"});
        QCOMPARE(rowsOf("export batches", -1), (QStringList{"110", "0"}));
        given({"hold --lot k9 --reason Recall", "add-batch LATER CUP 5 --lot K9"});
        QCOMPARE(rowsOf("export batches", -1), (QStringList{"0", "0", "0"}));
        isRefused("release LATER CUP", "K9");
        given({"release --lot K9", "release BAY/2 MUG"});
        QCOMPARE(stock(), (QStringList{"BAY,,117", "LATER,,5"}));
    }

    void aCountIsSetAgainstTheStockOfItsMoment() {
        given({"add-batch BAY MUG 20 --location A-1", "add-batch BAY CUP 9 --location A-2",
               "stocktake-start March --location A", "stocktake-count March MUG 18 --location a-1",
               "allocate SO-1 MUG 5", "dispatch SO-1"});
        QVERIFY(printed("stocktake-sheet March").contains("CUP"));
        isRefused("stocktake-post March", "CUP");
        given({"stocktake-post March --uncounted keep"});
        QCOMPARE(stock(), (QStringList{"BAY,A-1,13", "BAY,A-2,9"}));
        QCOMPARE(rowsOf("export stocktakes", 2, 7).first(), "A-1,MUG,,20,18,-2");

        QCOMPARE(run("undo").code, 1);
        given({"undo --physical", "stocktake-post March --uncounted zero"});
        QCOMPARE(stock(), {"BAY,A-1,13"});
    }

    void aRenamedProductAnswersToItsOldCode() {
        m_cli->write("orders.csv", "order,sku,qty\nSO-2,MGU,3\n");
        given({"add-batch BAY MGU 20", "allocate SO-1 MGU 2", "rename-product MGU MUG",
               "import-orders orders.csv"});
        QCOMPARE(rowsOf("export allocations", 0, 2), (QStringList{"SO-1,MUG,2", "SO-2,MUG,3"}));
        isRefused("retire-product MUG", "MUG");
        given({"undo", "undo", "undo"});
        QCOMPARE(rowsOf("export products", 0, 0), {"MGU"});
    }

    void theBuyingListCountsWhatIsComingAndIsEnteredAsAShipment() {
        given({"add-product MUG --supplier Tern --lead-days 5 --pack box=24 --reorder-point 20 "
               "--reorder-to 60",
               "add-batch BAY MUG 15", "add-batch SH-1 MUG 10 --eta 2099-03-04"});
        QCOMPARE(run("export purchases").rows(), QStringList{});
        QVERIFY(run("allocate SO-1 MUG 8").err.contains("reorder point"));
        QCOMPARE(rowsOf("export purchases", 0, 2), {"Tern,MUG,48"});
        QVERIFY(printed("purchase-order --supplier Tern").contains("2 box"));

        given({"order-stock PO-1 --supplier Tern"});
        QCOMPARE(run("export purchases").rows(), QStringList{});
        QVERIFY(run("export batches").out.contains("PO-1,MUG,48,"));
    }

    void freeStockIsNeverBoughtAgain() {
        given({"add-batch A MUG 25", "add-batch B MUG 25"});
        run("allocate SO-1 MUG 45");
        const CliResult list = run("export purchases");
        QCOMPARE(list.rows(), QStringList{});
        QVERIFY2(list.err.contains("flexible"), qPrintable(list.err));
    }
};

} // namespace allot::test

QTEST_GUILESS_MAIN(allot::test::StockCliTest)
#include "stock_cli_test.moc"

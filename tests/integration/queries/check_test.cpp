// Plants each kind of damage behind the service layer's back, and expects check() to name it.

#include "app/admin/finding.h"
#include "tests/integration/queries/stocked_database.h"

#include <QTest>

#include <algorithm>

using namespace allot;
using namespace allot::test;
using Kind = Finding::Kind;

class CheckTest : public QObject {
    Q_OBJECT

    /// Constraints stop most damage, which is why only a broken disk or tool can cause it.
    void dropGuards(EngineKind engine) {
        const std::vector<const char *> sqlite{"PRAGMA foreign_keys = OFF",
                                               "PRAGMA ignore_check_constraints = ON"};
        const std::vector<const char *> postgres{
            "SET session_replication_role = replica",
            "ALTER TABLE batches DROP CONSTRAINT never_oversold",
            "ALTER TABLE lines DROP CONSTRAINT placed_on_a_batch"};
        for (const char *statement : engine == EngineKind::Sqlite ? sqlite : postgres)
            w->connection().executeDirect(statement);
    }

    std::vector<Finding> findingsAfter(const QString &damage) {
        for (const QString &statement : damage.split(';'))
            w->connection().executeDirect(statement.toStdString());
        return w->queries().check();
    }

    std::unique_ptr<StockedDatabase> w;

private slots:
    void initTestCase_data() { addEngineRows(); }

    void init() {
        QFETCH_GLOBAL(EngineKind, engine);
        ALLOT_REQUIRE_ENGINE(engine);
        w = std::make_unique<StockedDatabase>(engine);
        w->addBatch("BAY", "MUG", 10);
        w->addBatch("SHIP", "MUG", 8, 5);
        w->allocate("GONE", "MUG", 3);
        w->run(DispatchOrder{OrderId{"GONE"}});
        w->allocate("PLACED", "MUG", 5, {.customer = "Birch"});
        w->allocate("WAITING", "MUG", 6);
        w->allocate("SHORT", "MUG", 7);
        w->run(ChangeOrder{OrderId{"WAITING"}, {.shipTo = "York"}});
        w->run(ChangeSettings{"Oak & Co"});
        w->addBatch("UNDONE", "CUP", 4);
        w->run(Undo{});
        QVERIFY(w->queries().check().empty());
        dropGuards(engine);
    }

    void cleanup() { w.reset(); }

    void namesTheDamage_data() {
        QTest::addColumn<Kind>("kind");
        QTest::addColumn<QString>("subject");
        QTest::addColumn<QString>("damage");
        const auto plant = [](Kind kind, const QString &subject, const QString &damage) {
            QTest::newRow(qPrintable(subject + ": " + damage)) << kind << subject << damage;
        };
        const auto batch = [&](Kind kind, const QString &reference, const QString &change) {
            plant(kind, reference,
                  QString{"UPDATE batches SET %1 WHERE reference = '%2'"}.arg(change, reference));
        };
        const auto line = [&](Kind kind, const QString &order, const QString &change) {
            plant(kind, order,
                  QString{"UPDATE lines SET %1 WHERE order_id = '%2'"}.arg(change, order));
        };
        const auto product = [&](Kind kind, const QString &change) {
            plant(kind, "", "UPDATE products SET " + change);
        };
        using enum Kind;

        plant(Oversold, "BAY", "UPDATE lines SET quantity = 8 WHERE order_id = 'PLACED'");
        batch(BatchAllocated, "BAY", "allocated = 4");
        batch(BatchDispatched, "BAY", "dispatched = 2");
        batch(BatchFinished, "BAY", "finished = 1");
        batch(HeldWithLines, "BAY", "hold_reason = 'damp'");
        batch(DispatchedInTransit, "BAY", "eta = '2030-04-01'");
        batch(HistoryQuantity, "SHIP", "quantity = 9");
        batch(WrongKey, "SHIP", "reference_key = 'ship'");
        batch(WrongKey, "SHIP", "shipment_key = 'BOAT'");
        plant(HistoryDispatched, "BAY", "DELETE FROM stock_changes WHERE dispatched > 0");
        plant(HistoryQuantity, "UNDONE", "DELETE FROM stock_changes WHERE quantity < 0");
        plant(HistoryQuantity, "SHIP", "DELETE FROM batches WHERE reference = 'SHIP'");
        plant(BatchAllocated, "SHIP", "DELETE FROM lines WHERE order_id = 'WAITING'");
        plant(BatchNumbering, "SHIP", "UPDATE products SET next_batch = 2");

        line(MissingBatch, "PLACED", "batch_number = 9");
        line(LineState, "PLACED", "batch_number = NULL");
        line(LineState, "SHORT", "batch_number = 1");
        line(LineParts, "PLACED", "part = 1");
        plant(LineParts, "PLACED",
              "UPDATE lines SET part = 1, number = 2, order_id = 'PLACED', order_key = 'PLACED'"
              " WHERE order_id = 'SHORT'");
        line(LineFinished, "PLACED", "finished = 1");
        line(LineFinished, "GONE", "finished = 0");
        line(LineNumbering, "SHORT", "number = 5");
        line(PickedInTransit, "WAITING", "state = 2");
        line(BackorderFits, "SHORT", "quantity = 2");
        line(WrongKey, "PLACED", "order_key = 'OTHER'");
        line(WrongKey, "PLACED", "customer_key = NULL");

        plant(MissingOrder, "SHORT", "DELETE FROM orders WHERE order_id = 'SHORT'");
        plant(OrderWithoutLines, "SHORT", "DELETE FROM lines WHERE order_id = 'SHORT'");
        plant(OrderTermsDiffer, "SHORT", "UPDATE orders SET urgent = 1");
        line(OrderTermsDiffer, "PLACED", "customer = 'Bob', customer_key = 'BOB'");
        plant(WrongKey, "", "UPDATE orders SET sort_key = order_key || '1'");
        plant(OrderHistory, "WAITING", "DELETE FROM replaced_orders");
        plant(LedgerSum, "BAY", "UPDATE movements SET quantity = 2 WHERE document = 'GONE'");
        batch(BatchLocations, "BAY", "location = 'Z-9'");
        plant(LedgerSum, "BAY", "UPDATE balances SET location = 'Z-9'");
        plant(LocationSum, "BAY", "DELETE FROM balances");
        plant(LedgerBalance, "", "UPDATE movements SET balance = 99 WHERE document = 'GONE'");
        plant(DispatchSum, "BAY", "UPDATE dispatch_items SET quantity = 2");
        plant(BrokenDispatch, "1", "UPDATE dispatches SET order_serial = 99");
        plant(BrokenDispatch, "1", "DELETE FROM dispatch_items");
        plant(ReturnedTooMany, "1",
              "INSERT INTO returns SELECT dispatch_number, position, entry_id, 4, 'RET-1', 'Torn' "
              "FROM dispatch_items");
        plant(SettingsHistory, "", "UPDATE settings SET version = 5");
        plant(SettingsHistory, "", "DELETE FROM replaced_settings");

        plant(MissingProduct, "BAY", "DELETE FROM products");
        product(ProductInWarehouse, "in_warehouse = 10");
        product(ProductInTransit, "in_transit = 0");
        product(ProductAllocated, "allocated = 5");
        product(ProductBackordered, "backordered = 0");
        product(ProductBackorders, "backorders = 2");
        product(ProductVersion, "version = version + 1");
        product(WrongKey, "sku_key = 'mug'");
        product(WrongKey, "sort_key = 'mug'");
    }

    void namesTheDamage() {
        QFETCH(Kind, kind);
        QFETCH(QString, subject);
        QFETCH(QString, damage);
        QVERIFY(std::ranges::any_of(findingsAfter(damage), [&](const Finding &finding) {
            return finding.kind == kind && finding.subject == subject.toStdString();
        }));
    }

    void aWrongTotalIsOneFindingWithBothNumbers() {
        const std::vector<Finding> expected{{Kind::ProductAllocated, "MUG", "", 12, 11}};
        QVERIFY(findingsAfter("UPDATE products SET allocated = 12") == expected);
    }
};

QTEST_GUILESS_MAIN(CheckTest)
#include "check_test.moc"

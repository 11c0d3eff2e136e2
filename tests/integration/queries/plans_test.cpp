// What a screen waits for must come through indexes. Rather than match the text of a plan, which
// changes between versions, this asks each engine how much work it did.

#include "app/history/history_queries.h"
#include "app/orders/order_queries.h"
#include "app/products/product_queries.h"
#include "app/scanning/match.h"
#include "app/stock/batch_queries.h"
#include "tests/integration/queries/stocked_database.h"

#include <QSqlDriver>
#include <QTest>

#include <sqlite3.h>

#include <map>

using namespace allot;
using namespace allot::test;

namespace {

constexpr std::int64_t page = 5;

/// Steps of SQLite's virtual machine, or rows that PostgreSQL read.
std::int64_t workOf(sql::Connection &connection, const std::function<void()> &call) {
    if (connection.engine().kind() == sql::Engine::Kind::Sqlite) {
        QVariant handle = connection.database().driver()->handle();
        sqlite3 *database = *static_cast<sqlite3 **>(handle.data());
        std::int64_t steps = 0;
        const auto step = [](void *count) {
            ++*static_cast<std::int64_t *>(count);
            return 0;
        };
        sqlite3_progress_handler(database, 1, step, &steps);
        call();
        sqlite3_progress_handler(database, 0, nullptr, nullptr);
        return steps;
    }
    const auto rowsRead = [&] {
        return *connection.value<std::int64_t>(
            "SELECT SUM(pg_stat_get_xact_tuples_returned(oid)) FROM pg_class"
            " WHERE relnamespace = CAST(current_schema() AS regnamespace)");
    };
    const sql::SqlTransaction counting{connection, Access::Snapshot};
    const std::int64_t before = rowsRead();
    call();
    return rowsRead() - before;
}

} // namespace

class PlansTest : public QObject {
    Q_OBJECT

    void expectQuick(const char *what, const std::function<std::size_t()> &call) {
        std::size_t found = 0;
        const std::int64_t work = workOf(w->connection(), [&] { found = call(); });
        const QString report = QString{"%1: %2 against %3"}.arg(what).arg(work).arg(m_scan);
        QVERIFY2(found > 0 && work > 0, qPrintable(report));
        QVERIFY2(work < m_scan / 8, qPrintable(report));
    }

    template <class Query>
    void expectQuickStart(const char *what, const Query &query) {
        expectQuick(what, [&] { return w->list(query)->rows({0, page}).size(); });
    }

    template <class Query>
    void expectQuickEnds(const char *what, const Query &query) {
        expectQuickStart(what, query);
        const std::int64_t total = w->list(query)->count();
        expectQuick(what, [&] { return w->list(query)->rows({total - page, page, total}).size(); });
    }

    std::map<EngineKind, std::unique_ptr<StockedDatabase>> m_warehouses;
    StockedDatabase *w = nullptr;
    std::int64_t m_scan = 0; ///< The work of reading every line once.

private slots:
    void initTestCase_data() { addEngineRows(); }

    void init() {
        QFETCH_GLOBAL(EngineKind, engine);
        ALLOT_REQUIRE_ENGINE(engine);
        auto &warehouse = m_warehouses[engine];
        if (!warehouse) {
            warehouse = std::make_unique<StockedDatabase>(engine);
            warehouse->importTrade(1500, 8000);
            if (engine == EngineKind::Postgres)
                warehouse->connection().executeDirect("ANALYZE"); // As its autovacuum soon would.
        }
        w = warehouse.get();
        m_scan = workOf(w->connection(), [&] {
            std::ignore = w->connection().value<int>(
                "SELECT SUM(quantity) FROM lines WHERE state <> 9 AND urgent <> 9");
        });
    }

    void cleanupTestCase() { m_warehouses.clear(); }

    void bothEndsOfEachScreen() {
        expectQuickEnds("orders", OrderQuery{});
        expectQuickEnds("batches", BatchQuery{});
        expectQuickEnds("shipments", ShipmentQuery{});
        expectQuickEnds("products", ProductQuery{});
        expectQuickEnds("shortages", ShortageQuery{});
        expectQuickEnds("lines", LineQuery{});
        expectQuickStart("history", HistoryQuery{});
        expectQuickStart("backorders", LineQuery{.todo = TodoKind::Shortages});
    }

    void theDetailsOfARow() {
        const Sku sku{"SKU-0700"};
        const OrderId order{"SO-00100"};
        const BatchRef reference{"SH-2-140"};
        expectQuickStart("an order's lines", LineQuery{.orders = {{order}}});
        expectQuickStart("a product's lines", LineQuery{.sku = sku});
        expectQuickStart("a batch's lines", LineQuery{.batch = BatchKey{reference, sku}});
        expectQuickStart("a shipment's lines",
                         LineQuery{.shipment = ShipmentKey{reference, day(4)}});
        expectQuickStart("a product's batches", BatchQuery{.sku = sku});
        expectQuickStart("a shipment's batches", BatchQuery{.shipment = reference, .eta = day(4)});
        expectQuickStart("a line's history", MoveQuery{.order = order, .sku = sku});
        expectQuickStart("a product's history", HistoryQuery{.sku = sku});
        expectQuickStart("an import's lines",
                         MoveQuery{.entry = w->list(HistoryQuery{})->rows({0, 1}).at(0).key()});
    }

    void findingByCode() {
        const OrderQuery search{.search = "so-07000"};
        expectQuickStart("an order", search);
        expectQuick("counting it", [&] { return w->list(search)->count(); });
        expectQuickStart("given orders", OrderQuery{.orders = {{OrderId{"SO-07000"}}}});
        const auto ready = OrderQuery::Filter::Ready;
        expectQuickStart("whether they are ready",
                         OrderQuery{.filter = ready, .orders = {{OrderId{"SO-00001"}}}});
        expectQuickStart("given products", ProductQuery{.skus = {{Sku{"SKU-0700"}}}});
        for (const char *code : {"SO-07000", "SKU-0700", "SH-2-140"})
            expectQuick(code, [&] { return w->queries().lookUp(code).size(); });
    }
};

QTEST_GUILESS_MAIN(PlansTest)
#include "plans_test.moc"

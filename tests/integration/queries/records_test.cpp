// What the screens and exports read of orders, dispatches and the ledger, on both engines.

#include "app/admin/finding.h"
#include "app/dispatching/dispatch_queries.h"
#include "app/history/history_queries.h"
#include "app/orders/order_queries.h"
#include "app/orders/order_suggestions.h"
#include "app/printing/paperwork.h"
#include "app/stock/batch_queries.h"
#include "app/stock/ledger_queries.h"
#include "tests/integration/queries/stocked_database.h"

#include <QTest>

using namespace allot;
using namespace allot::test;

namespace {

QString wordOf(const std::string &text) {
    return text.empty() ? QStringLiteral("-") : QString::fromStdString(text);
}

QString wordOf(Quantity quantity) {
    return QString::number(quantity.units());
}

template <class Tag>
QString wordOf(const Code<Tag> &code) {
    return wordOf(code.text());
}

template <class... Values>
QString words(const Values &...values) {
    return QStringList{wordOf(values)...}.join(' ');
}

Timestamp startOf(int number) {
    return std::chrono::sys_days{day(number)};
}

} // namespace

class RecordsTest : public QObject {
    Q_OBJECT

    QStringList stockAtTheEndOf(std::optional<int> number) {
        const auto before = number ? std::optional{startOf(*number + 1)} : std::nullopt;
        return w->show(StockQuery{.before = before}, [](const StockRow &row) {
            return words(row.sku, row.reference, row.place.location, row.quantity,
                         row.hold.value_or(""));
        });
    }

    QStringList entries(const HistoryQuery &query) {
        return w->show(query, [](const HistoryRow &row) {
            return wordOf(std::string{nameOf(row.entry.act.action)});
        });
    }

    std::unique_ptr<StockedDatabase> w;
    const Sku mug{"MUG"};
    const BatchRef bay{"BAY"};
    const OrderId order{"SO-1"};

private slots:
    void initTestCase_data() { addEngineRows(); }

    void init() {
        QFETCH_GLOBAL(EngineKind, engine);
        ALLOT_REQUIRE_ENGINE(engine);
        w = std::make_unique<StockedDatabase>(engine);
        w->addBatch("BAY", "MUG", 10);
    }

    void cleanup() {
        const auto database = std::move(w);
        QVERIFY(!database || database->queries().check().empty());
    }

    void idsAndReferencesSortNaturally() {
        for (const char *id : {"SO-10", "so-9", "SO-100"})
            w->allocate(id, "MUG", 1);
        for (const char *reference : {"SH-10", "SH-9"})
            w->addBatch(reference, "MUG", 1, 5);

        const QStringList ids{"so-9", "SO-10", "SO-100"};
        QCOMPARE(w->show(OrderQuery{}, [](const auto &row) { return words(row.id); }), ids);
        QCOMPARE(w->show(OrderQuery{.sort = OrderQuery::Sort::State},
                         [](const auto &row) { return words(row.id); }),
                 ids);
        QCOMPARE(w->show(LineQuery{.sort = LineQuery::Sort::Order},
                         [](const auto &row) { return words(row.order); }),
                 ids);
        QCOMPARE(w->show(BatchQuery{.sort = BatchQuery::Sort::Reference},
                         [](const auto &row) { return words(row.batch.reference); }),
                 (QStringList{"BAY", "SH-9", "SH-10"}));
        QCOMPARE(w->show(ShipmentQuery{}, [](const auto &row) { return words(row.shipment); }),
                 (QStringList{"SH-9", "SH-10"}));
    }

    void aDispatchStaysAsItWasAndAnUndoneOneIsVoid() {
        w->allocate("SO-1", "MUG", 3, {.customer = "Ann", .shipTo = "York"});
        w->run(DispatchOrder{order});
        w->run(Undo{true});
        w->passDays(1);
        w->run(DispatchOrder{order, false, {"DHL", "JD01"}});
        w->run(ChangeOrder{order, {.customer = "Bob", .shipTo = "Leeds"}});
        w->run(RenameOrder{order, OrderId{"SO-2"}});

        const auto describe = [](const DispatchRow &row) {
            const DispatchHeading &heading = row.heading;
            return words(heading.order, heading.customer, heading.details.shipTo,
                         heading.carriage.tracking, row.quantity, *row.orderNow);
        };
        const QStringList standing{"SO-1 Ann York JD01 3 SO-2"};
        QCOMPARE(w->show(DispatchQuery{}, describe), standing);
        for (const char *search : {"2", "so-1", "so-2", "ann", "york", "dhl jd01", "mug"})
            QCOMPARE(w->show(DispatchQuery{.search = search}, describe), standing);
        QCOMPARE(w->show(DispatchQuery{.search = "bob"}, describe), QStringList{});
        QCOMPARE(w->show(DispatchQuery{.period = {.before = startOf(1)}}, describe), QStringList{});
        QCOMPARE(w->show(DispatchQuery{.filter = DispatchQuery::Filter::Undone}, describe),
                 QStringList{"SO-1 Ann York - 3 SO-2"});
        QCOMPARE(w->list(DispatchQuery{.filter = DispatchQuery::Filter::All})
                     ->positionOf(DispatchNumber{1}),
                 1);
        QCOMPARE(w->list(DispatchItemQuery{.order = OrderId{"SO-2"}})->count(), 1);
    }

    void anEarlierSlipStillSaysWhatWasToFollow() {
        w->addBatch("SHIP", "CUP", 5, 3);
        w->allocate("SO-1", "MUG", 3);
        w->allocate("SO-1", "CUP", 2);
        w->run(DispatchOrder{order, true});
        w->run(ReceiveShipment{BatchRef{"SHIP"}});
        w->run(DispatchOrder{order});
        w->run(ChangeSettings{"Oak & Co"});

        const FixedClock clock;
        const PackingSlip first = readPackingSlip(w->queries(), DispatchNumber{1}, clock).value();
        QCOMPARE(first.sender.name, "Oak & Co");
        QCOMPARE(first.dispatch.quantity(), Quantity{3});
        QCOMPARE(words(first.toFollow.at(0).sku, first.toFollow.at(0).quantity), "CUP 2");
        const PackingSlip last = readPackingSlip(w->queries(), order, clock).value();
        QCOMPARE(last.dispatch.quantity(), Quantity{2});
        QVERIFY(last.toFollow.empty());
    }

    void theStockCardHasARunningBalanceAndIsNeverBackDated() {
        w->passDays(2);
        w->addBatch("MORE", "MUG", 5);
        w->passDays(-1); // A desk whose clock is slow.
        w->run(CountBatch{bay, mug, Quantity{8}, "broken"});

        QCOMPARE(w->show(MovementQuery{.sku = mug},
                         [](const MovementRow &row) {
                             return words(row.movement.change(), row.balance, row.entry->act.note);
                         }),
                 (QStringList{"10 10 -", "5 15 -", "-2 13 broken"}));
        QCOMPARE(w->list(MovementQuery{.period = {.from = startOf(2)}})->count(), 2);
        QCOMPARE(w->list(MovementQuery{.search = "broken"})->count(), 1);
        const auto card = w->list(MovementQuery{.sku = mug});
        QCOMPARE(card->positionOf(card->all().at(2).key()), 2);
    }

    void stockIsListedAsItStoodOnAnyDay() {
        w->passDays(1);
        w->run(RelocateBatch{bay, mug, "A-1"});
        w->addBatch("SHIP", "MUG", 4, 9);
        w->addBatch("SLIP", "CUP", 2);
        w->run(HoldBatch{bay, mug, "damp"});
        w->passDays(1);
        w->run(Undo{});
        w->run(Undo{});
        w->allocate("SO-1", "MUG", 3);
        w->run(DispatchOrder{order});

        QCOMPARE(stockAtTheEndOf(-1), QStringList{});
        QCOMPARE(stockAtTheEndOf(0), QStringList{"MUG BAY - 10 -"});
        QCOMPARE(stockAtTheEndOf(1), (QStringList{"CUP SLIP - 2 -", "MUG BAY A-1 10 damp"}));
        QCOMPARE(stockAtTheEndOf(2), QStringList{"MUG BAY A-1 7 -"});
        QCOMPARE(stockAtTheEndOf({}), stockAtTheEndOf(2));
        QCOMPARE(w->list(MovementQuery{.sku = Sku{"cup"}, .withRemovedProducts = true})->count(),
                 2);
        const auto past = w->list(StockQuery{.before = startOf(2)});
        QCOMPARE(past->positionOf(past->all().at(1).key()), 1);
    }

    void theHistoryFindsEntriesByWhatTheyTouchedAndByDay() {
        w->importTrade(3, 2);
        w->passDays(1);
        w->addBatch("SHIP", "CUP", 5, 3);
        w->allocate("Web 1", "CUP", 2);
        w->run(MoveShipment{BatchRef{"SHIP"}, {}, day(5)});
        w->run(RenameOrder{OrderId{"Web 1"}, OrderId{"SO-7"}});
        w->run(ReceiveShipment{BatchRef{"SHIP"}});
        w->run(DispatchOrder{OrderId{"SO-7"}});

        QCOMPARE(entries({.search = "SO-00001"}), QStringList{"import-orders"});
        QCOMPARE(entries({.search = "sku-0001"}),
                 (QStringList{"import-orders", "import-shipments"}));
        QCOMPARE(entries({.search = "cup"}),
                 (QStringList{"dispatch", "receive", "rename-order", "move-shipment", "allocate",
                              "add-batch"}));
        QCOMPARE(entries({.search = "so-7"}),
                 (QStringList{"dispatch", "rename-order", "move-shipment", "allocate"}));
        QVERIFY(entries({.search = "web 1"}).contains("move-shipment"));
        QCOMPARE(entries({.period = {.before = startOf(1)}}),
                 (QStringList{"import-orders", "import-shipments", "add-batch"}));
    }

    void aNewOrderIsOfferedTheNextNumberAndTheCustomersLastAddress() {
        QCOMPARE(suggestOrderId(w->queries())->text(), "SO-1");
        w->run(EnterOrder{OrderId{"A-9"},
                          {{mug, Quantity{1}}},
                          {.customer = "Birch & Co", .shipTo = "York", .phone = "01"}});
        w->allocate("A-10", "MUG", 1,
                    {.customer = "Birch & Co", .shipTo = "Leeds", .note = "Ring"});
        w->allocate("#1004", "MUG", 1, {.customer = "BIRCH & CO"});

        QCOMPARE(suggestOrderId(w->queries())->text(), "A-11");
        const auto customers = w->queries().completeCustomer("birch", 5);
        QCOMPARE(customers.size(), 1U);
        QVERIFY(customers[0].details == (OrderDetails{"Leeds", "01"}));
    }
};

QTEST_GUILESS_MAIN(RecordsTest)
#include "records_test.moc"

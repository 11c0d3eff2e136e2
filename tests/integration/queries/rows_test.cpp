// Small worked cases of what each query answers.

#include "app/attention/attention_queries.h"
#include "app/attention/todo_queries.h"
#include "app/history/history_queries.h"
#include "app/orders/order_queries.h"
#include "app/products/product_queries.h"
#include "app/scanning/match.h"
#include "app/stock/batch_queries.h"
#include "domain/overloaded.h"
#include "tests/integration/queries/stocked_database.h"
#include "tests/support/builders.h"

#include <QTest>

using namespace allot;
using namespace allot::test;

namespace {

template <class Tag>
QString str(const Code<Tag> &code) {
    return QString::fromStdString(code.text());
}

QString str(std::int64_t count) {
    return QString::number(count);
}

QString str(Quantity quantity) {
    return QString::number(quantity.units());
}

/// As its number of days from fixedToday.
QString str(Date date) {
    using std::chrono::sys_days;
    return "day" + QString::number((sys_days{date} - sys_days{fixedToday}).count());
}

template <class T>
QString str(const std::optional<T> &value) {
    return value ? str(*value) : "-";
}

template <class... Values>
QString words(const Values &...values) {
    return QStringList{str(values)...}.join(' ');
}

QString orderId(const OrderSummaryRow &row) {
    return str(row.id);
}

QString sku(const ProductRow &row) {
    return str(row.sku);
}

QString line(const LineRow &row) {
    return words(row.order, row.sku, row.quantity) + ' ' +
           (row.batch ? str(row.batch->reference) : "-");
}

QString moved(const MoveRow &row) {
    return words(row.move.order, row.move.quantity, row.move.from, row.move.to);
}

QStringList shown(const std::vector<Match> &matches) {
    const Overloaded describe{
        [](const OrderId &order) { return "order " + str(order); },
        [](const ShipmentKey &key) { return "shipment " + words(key.shipment, key.eta); },
        [](const BatchKey &key) { return "batch " + words(key.reference, key.sku); },
        [](const Sku &sku) { return "product " + str(sku); },
        [](const LocationKey &key) { return "location " + QString::fromStdString(key.name); },
    };
    QStringList lines;
    for (const Match &match : matches)
        lines.append(std::visit(describe, match.target));
    return lines;
}

ImportOrders fileOf(std::initializer_list<std::pair<const char *, int>> lines) {
    auto rows = std::make_shared<OrderRows>();
    for (const auto &[order, units] : lines) {
        rows->add({RowNumber{static_cast<int>(rows->size()) + 2}, OrderId{order}, Sku{"MUG"},
                   Quantity{units}});
    }
    return {rows, {"orders.csv"}};
}

} // namespace

class RowsTest : public QObject {
    Q_OBJECT

    std::unique_ptr<StockedDatabase> w;

private slots:
    void initTestCase_data() { addEngineRows(); }

    void init() {
        QFETCH_GLOBAL(EngineKind, engine);
        ALLOT_REQUIRE_ENGINE(engine);
        w = std::make_unique<StockedDatabase>(engine);
    }

    void cleanup() { w.reset(); }

    void aNewWarehouseIsEmptyUntilItHasAProduct() {
        QVERIFY(w->queries().isEmpty());
        QCOMPARE(w->list(TodoQuery{})->count(), 0);
        QVERIFY(w->list(OrderQuery{})->rows({0, 10, 0}).empty());
        w->addBatch("BAY", "MUG", 1);
        QVERIFY(!w->queries().isEmpty());
    }

    void anOrderWaitsForItsLastLineAndIsNeverPromisedAPastDate() {
        w->addBatch("BAY", "MUG", 9);
        w->addBatch("SH-1", "CUP", 9, 3);
        w->addBatch("SH-2", "JUG", 9, 6);
        w->allocate("SO-1", "MUG", 1, {.customer = "Birch", .neededBy = day(6)});
        w->allocate("SO-1", "CUP", 2);
        w->allocate("SO-1", "JUG", 3);
        const auto order = [&] { return w->list(OrderQuery{})->all().at(0); };

        QCOMPARE(order().state, OrderState::Waiting);
        QCOMPARE(words(order().promise->date, order().quantity), "day6 6");
        QCOMPARE(order().lines, 3);
        QCOMPARE(order().terms.customer, "Birch");
        w->passDays(6);
        QCOMPARE(order().state, OrderState::Waiting);
        QVERIFY(!order().late);
        w->passDays(1);
        QCOMPARE(order().state, OrderState::Overdue);
        QVERIFY(!order().promise->date);
        QVERIFY(order().late);

        w->run(DispatchOrder{OrderId{"SO-1"}, true});
        w->run(CancelOrder{OrderId{"SO-1"}});
        QCOMPARE(order().state, OrderState::Dispatched);
        QCOMPARE(words(order().quantity, order().dispatched), "1 1");
        QVERIFY(!order().late);
    }

    void aSplitLineIsOneLineWithARowPerPart() {
        w->addBatch("BAY", "MUG", 4);
        w->addBatch("SH-1", "MUG", 9, 3);
        w->run(ChangeProducts{.skus = {Sku{"MUG"}}, .splitsLines = true});
        w->allocate("SO-1", "MUG", 11);

        QCOMPARE(w->show(LineQuery{}, line), (QStringList{"SO-1 MUG 4 BAY", "SO-1 MUG 7 SH-1"}));
        const LineRow second = w->list(LineQuery{})->all().at(1);
        QCOMPARE(words(second.lineQuantity, second.promise->date), "11 day3");
        QCOMPARE(second.parts, 2);
        QCOMPARE(w->list(OrderQuery{})->all().at(0).lines, 1);
    }

    void aBatchShowsEveryOrderThatItWentTo() {
        w->addBatch("BAY", "MUG", 5);
        w->addBatch("BAY", "CUP", 5);
        w->addBatch("SH-1", "MUG", 5, 3);
        w->allocate("SO-1", "MUG", 3);
        w->run(DispatchOrder{OrderId{"SO-1"}});
        w->allocate("SO-2", "MUG", 2);
        w->allocate("SO-2", "CUP", 2);
        w->allocate("SO-3", "MUG", 4);

        QCOMPARE(w->show(LineQuery{.batch = BatchKey{BatchRef{"bay"}, Sku{"mug"}}}, line),
                 (QStringList{"SO-2 MUG 2 BAY", "SO-1 MUG 3 BAY"}));
        QCOMPARE(w->show(LineQuery{.shipment = ShipmentKey{BatchRef{"SH-1"}, day(3)}}, line),
                 QStringList{"SO-3 MUG 4 SH-1"});
        QCOMPARE(w->show(LineQuery{.orders = {{OrderId{"so-2"}}}}, line),
                 (QStringList{"SO-2 CUP 2 BAY", "SO-2 MUG 2 BAY"}));
        QCOMPARE(w->show(LineQuery{.search = "sh-1 mug"}, line), QStringList{"SO-3 MUG 4 SH-1"});
        QCOMPARE(w->list(LineQuery{.orders = std::vector<OrderId>{}})->count(), 0);
        QCOMPARE(w->list(LineQuery{.sku = Sku{"unknown"}})->count(), 0);
    }

    void aShipmentIsListedForEachDayOnWhichSomeOfItIsDue() {
        w->addBatch("SH-1", "MUG", 10, 5);
        w->addBatch("SH-1", "CUP", 20, 5);
        w->addBatch("SH-1", "JUG", 30, -1);
        w->addBatch("SH-1-B", "JUG", 1, 5);
        w->addBatch("SH-1", "POT", 40);
        const auto due = [](const DueShipmentRow &r) {
            return words(r.shipment, r.eta, r.quantity);
        };

        QCOMPARE(w->show(ShipmentQuery{}, due),
                 (QStringList{"SH-1 day-1 30", "SH-1 day5 30", "SH-1-B day5 1"}));
        QCOMPARE(w->show(ShipmentQuery{.search = "mug"}, due), QStringList{"SH-1 day5 30"});
        QCOMPARE(w->show(BatchQuery{.shipment = BatchRef{"sh-1"}, .eta = day(5)},
                         [](const BatchRow &row) { return str(row.sku); }),
                 (QStringList{"CUP", "MUG"}));
    }

    void expiredStockPromisesNothingAndIsAShortage() {
        w->addBatch("OLD", "MUG", 5, {}, 0);
        w->allocate("A", "MUG", 5, {.neededBy = day(0), .priority = Priority::Urgent});
        w->addBatch("FRESH", "MUG", 2);
        QVERIFY(w->list(ShortageQuery{})->all().empty());
        w->passDays(1);

        QVERIFY(w->list(LineQuery{})->all().at(0).promise == Promise{Promise::Kind::Short});
        QVERIFY(w->list(OrderQuery{})->all().at(0).promise == Promise{Promise::Kind::Short});
        const ShortageRow whole = w->list(ShortageQuery{})->all().at(0);
        QCOMPARE(words(whole.toBuy, whole.backordered, Quantity{whole.lines}), "5 0 1");
        QVERIFY(whole.urgent && whole.neededBy == day(0));

        w->run(ChangeSettings{.rule = AllocationRule::Flexible});
        const ShortageRow flexible = w->list(ShortageQuery{})->all().at(0);
        QCOMPARE(words(flexible.toBuy, flexible.backordered, Quantity{flexible.lines}), "3 3 1");
    }

    void theHistoryKeepsThePartsThatAFileGaveALine() {
        w->run(ChangeSettings{.rule = AllocationRule::Flexible});
        w->addBatch("BAY", "MUG", 99);
        const EntryId file = *w->run(ordersFile({orderRow("A", "MUG", 100)})).entry;
        w->addBatch("MORE", "MUG", 1);

        QStringList parts;
        for (const MoveRow &row : w->list(MoveQuery{.entry = file})->all())
            parts << words(row.move.quantity, row.move.to.value_or(BatchRef{"none"}));
        QCOMPARE(parts, (QStringList{"99 BAY", "1 none"}));
    }

    void heldAndExpiredStockIsNotAvailable() {
        w->addBatch("GOOD-TODAY", "MUG", 1, {}, 1);
        w->addBatch("EXPIRED", "MUG", 10, {}, 0);
        w->addBatch("HELD", "MUG", 100);
        w->addBatch("EXPIRES-AT-SEA", "MUG", 1000, 9, 8);
        w->addBatch("COMING", "MUG", 10000, 9);
        w->run(HoldBatch{BatchRef{"HELD"}, Sku{"MUG"}, "damp"});
        w->passDays(1);

        const ProductRow mug = w->list(ProductQuery{})->all().at(0);
        QCOMPARE(words(mug.totals.inWarehouse, mug.totals.inTransit, mug.available),
                 "111 11000 10001");
    }

    void buyingAShortageFillsEveryBackorder() {
        for (const char *name : {"SPLIT", "WHOLE"}) {
            w->addBatch("BAY", name, 6);
            w->run(ChangeProducts{.skus = {Sku{name}}, .splitsLines = name[0] == 'S'});
            w->allocate("SO-1", name, 10, {.neededBy = day(20)});
            w->allocate("SO-2", name, 7, {.neededBy = day(12)});
        }
        QCOMPARE(w->show(ShortageQuery{},
                         [](const ShortageRow &r) { return words(r.sku, r.toBuy, r.neededBy); }),
                 (QStringList{"SPLIT 11 day12", "WHOLE 17 day12"}));

        for (const ShortageRow &row : w->list(ShortageQuery{})->all())
            w->run(AddBatch{row.sku, {BatchRef{"BOUGHT"}, row.toBuy}});
        QCOMPARE(w->list(ShortageQuery{})->count(), 0);
    }

    void rebalancingIsWorthATryOnlyWhereFreeStockAddsUpToABackorder() {
        for (const char *name : {"MUG", "CUP"}) {
            w->addBatch("A", name, 10);
            w->addBatch("B", name, 6);
            w->allocate("SO-1", name, 6);
        }
        w->allocate("SO-2", "MUG", 10);
        w->allocate("SO-2", "CUP", 11);
        QVERIFY(w->queries().rebalanceCandidates(w->today(), 5) == std::vector{Sku{"MUG"}});
    }

    void attentionListsEachConcernUntilItIsDealtWith() {
        w->addBatch("OLD", "MILK", 5, {}, 1);
        w->addBatch("SOON", "RICE", 5, {}, 2 + expiryWarningDays);
        w->addBatch("NOT-YET", "RICE", 5, {}, 3 + expiryWarningDays);
        w->addBatch("SH-1", "MUG", 8, 1);
        w->addBatch("SH-2", "CUP", 8, 9);
        w->addBatch("BAY", "JUG", 3);
        w->allocate("SO-1", "MILK", 2);
        w->allocate("SO-2", "CUP", 4, {.neededBy = day(8)});
        w->allocate("SO-3", "CUP", 4, {.neededBy = day(9)});
        w->allocate("SO-4", "JUG", 3);
        w->run(StartPicking{{OrderId{"SO-4"}}});
        w->run(CountBatch{BatchRef{"BAY"}, Sku{"JUG"}, Quantity{1}, "lost"});
        w->passDays(2);
        const auto concerns = [this] {
            QStringList rows;
            w->queries().forEachConcern(w->today(), [&](const AttentionRow &r) {
                rows << words(r.order, r.sku, r.batch, r.date, r.quantity);
                return true;
            });
            return rows;
        };

        QCOMPARE(concerns(), (QStringList{"SO-4 JUG - - 3", "SO-1 MILK OLD day1 2",
                                          "- - SH-1 day1 8", "SO-4 JUG - - 3", "SO-2 - - day9 4",
                                          "- MILK OLD day1 5", "- RICE SOON day32 5"}));

        w->run(PutBack{OrderId{"SO-4"}});
        w->run(CancelOrder{OrderId{"SO-4"}});
        w->run(CancelOrder{OrderId{"SO-1"}});
        w->run(CountBatch{BatchRef{"OLD"}, Sku{"MILK"}, Quantity{0}, "damaged"});
        w->run(ReceiveShipment{BatchRef{"SH-1"}});
        w->run(MoveShipment{.shipment = BatchRef{"SH-2"}, .eta = day(8)});
        QCOMPARE(concerns(), QStringList{"- RICE SOON day32 5"});
    }

    void todosAreGroupedByCauseWithTheMostPressingFirst() {
        w->addBatch("OLD", "MILK", 5, {}, 1);
        w->addBatch("SOON", "RICE", 5, {}, 20);
        w->addBatch("SH-1", "MUG", 8, 1);
        w->addBatch("SH-2", "CUP", 8, 9);
        w->addBatch("SH-3", "BOWL", 8, 1);
        w->addBatch("BAY", "JUG", 9);
        w->allocate("SO-1", "MILK", 2);
        w->allocate("SO-2", "CUP", 3, {.neededBy = day(8)});
        w->allocate("SO-3", "CUP", 4, {.neededBy = day(9)});
        w->allocate("SO-4", "JUG", 3, {.neededBy = day(1)});
        w->allocate("SO-5", "JUG", 2, {.neededBy = day(1)});
        w->allocate("SO-5", "BOWL", 1);
        w->allocate("SO-6", "BOWL", 2);
        w->allocate("SO-7", "RICE", 1, {.neededBy = day(21)});
        w->allocate("SO-8", "RICE", 2, {.neededBy = day(20)});
        w->allocate("SO-9", "JUG", 50, {.priority = Priority::Urgent});
        w->allocate("SO-10", "JUG", 60);
        w->allocate("SO-11", "CUP", 70);
        w->passDays(2);
        const auto todo = [](const TodoRow &r) {
            return words(r.sku, r.batch, r.date, r.orders, r.quantity);
        };

        QCOMPARE(w->show(TodoQuery{}, todo),
                 (QStringList{"MILK OLD day1 1 2", "- - - 1 3", "- SH-3 day1 2 3",
                              "- SH-1 day1 0 0", "JUG - - 1 50", "- SH-2 day9 1 3",
                              "RICE SOON day20 1 1", "- - - 2 130", "RICE SOON day20 2 5"}));
        QCOMPARE(w->show(TodoQuery{.search = "sh-3"}, todo), QStringList{"- SH-3 day1 2 3"});
    }

    void aShelfLifeThatRunsOutIsSomethingToDo() {
        w->addBatch("LOT", "RICE", 5, {}, 100);
        w->run(ChangeProducts{.skus = {Sku{"RICE"}}, .shelfLifeDays = 60});
        w->allocate("SO-1", "RICE", 2);
        w->passDays(40);
        QCOMPARE(w->list(TodoQuery{})->count(), 0);
        w->passDays(1);
        QVERIFY(w->list(TodoQuery{})->all().at(0).kind == TodoKind::ShortDated);
    }

    void purchasesAndDeliveriesCountTheOrdersThatTheyComplete() {
        w->addBatch("SH-1", "MUG", 5, 3);
        w->addBatch("SH-2", "CUP", 5, 6);
        w->addBatch("BAY", "JUG", 1);
        w->addBatch("BAY", "POT", 1);
        for (const char *order : {"SO-1", "SO-2", "SO-3", "SO-4"})
            w->allocate(order, "MUG", 1);
        w->allocate("SO-3", "CUP", 1);
        for (const char *order : {"SO-4", "SO-5", "SO-6"})
            w->allocate(order, "JUG", 2);
        w->allocate("SO-6", "POT", 2);

        QCOMPARE(w->show(ShipmentQuery{.countsCompleted = true},
                         [](const DueShipmentRow &r) { return words(r.shipment, r.completes); }),
                 (QStringList{"SH-1 2", "SH-2 1"}));
        QCOMPARE(w->show(ShipmentQuery{.sort = ShipmentQuery::Sort::Completes},
                         [](const DueShipmentRow &r) { return words(r.shipment, r.completes); }),
                 (QStringList{"SH-2 1", "SH-1 2"}));
        QCOMPARE(w->show(ShortageQuery{.countsCompleted = true},
                         [](const ShortageRow &r) { return words(r.sku, r.completes); }),
                 (QStringList{"JUG 2", "POT 0"}));
    }

    void anImportListsItsLinesWhereItPutThem() {
        w->addBatch("BAY", "MUG", 5);
        const auto entry = w->run(fileOf({{"SO-1", 3}, {"SO-2", 2}, {"SO-3", 4}})).entry;
        w->addBatch("SH-1", "MUG", 9, 4);
        w->run(CountBatch{BatchRef{"BAY"}, Sku{"MUG"}, Quantity{3}, "lost"});

        QCOMPARE(w->show(MoveQuery{.entry = entry}, moved),
                 (QStringList{"SO-1 3 - BAY", "SO-2 2 - BAY", "SO-3 4 - -"}));
        QCOMPARE(w->show(MoveQuery{.order = OrderId{"so-2"}, .sku = Sku{"MUG"}}, moved),
                 (QStringList{"SO-2 2 - BAY", "SO-2 2 BAY SH-1"}));
        QCOMPARE(w->list(HistoryQuery{.sku = Sku{"MUG"}})->count(), 4);
    }

    void anUndoneImportDoesNotClaimLaterLines() {
        w->addBatch("BAY", "MUG", 5);
        const auto undone = w->run(fileOf({{"SO-1", 3}})).entry;
        w->run(Undo{});
        w->run(fileOf({{"SO-2", 2}}));

        QCOMPARE(w->show(MoveQuery{.entry = undone}, moved), QStringList{});
        QCOMPARE(w->show(MoveQuery{.order = OrderId{"SO-2"}}, moved), QStringList{"SO-2 2 - BAY"});
        const auto action = [](const HistoryRow &row) {
            return QString::fromStdString(std::string{nameOf(row.entry.act.action)}) +
                   (row.undone ? " undone" : "");
        };
        QCOMPARE(w->show(HistoryQuery{}, action),
                 (QStringList{"import-orders", "undo", "import-orders undone", "add-batch"}));
    }

    void searchTakesTextAsItIs_data() {
        QTest::addColumn<QByteArray>("typed");
        QTest::addColumn<QStringList>("found");
        const auto row = [](const char *name, const QByteArray &typed, const QStringList &found) {
            QTest::newRow(name) << typed << found;
        };
        row("percent", "%", {"50%"});
        row("underscore", "_", {"A_B"});
        row("the escape character", "!", {"WOW!"});
        row("backslash", "\\", {"C\\D"});
        row("quote and placeholder", "'s?", {"it's?"});
        row("braces", "{key}", {"{key}"});
        row("case and composition", "e\xCC\x81tag", {"ÉTAGÈRE"});
        row("words in any order", " gère\u3000éta ", {"ÉTAGÈRE"});
        row("not UTF-8", "\xFF", {});
        row("a NUL", QByteArray{"A\0", 2}, {});
        row("a pasted page", QByteArray{"word "}.repeated(5000) + QByteArray(99999, 'x'), {});
        row("one long word", QByteArray{"é"}.repeated(60000), {});
    }

    void searchTakesTextAsItIs() {
        QFETCH(QByteArray, typed);
        QFETCH(QStringList, found);
        for (const char *name : {"50%", "A_B", "AxB", "WOW!", "C\\D", "it's?", "{key}", "ÉTAGÈRE"})
            w->addBatch("BAY", name, 1);
        const std::string search = typed.toStdString();

        QCOMPARE(w->show(ProductQuery{.search = search}, sku), found);
        QCOMPARE(w->list(BatchQuery{.search = search})->count(), found.size());
        QCOMPARE(w->list(OrderQuery{.search = search})->count(), 0);
        QCOMPARE(std::ssize(w->queries().suggest(search, 5)), found.size());
        QCOMPARE(std::ssize(w->queries().completeSku(search, w->today(), 5)), found.size());
    }

    void ordersAreFoundByIdOrCustomer() {
        w->addBatch("BAY", "MUG", 9);
        w->allocate("SO-1", "MUG", 1, {.customer = "Köln Süd"});
        w->allocate("SO-10", "MUG", 1);
        w->allocate("XSO-1", "MUG", 1);
        const auto find = [&](const char *text) { return w->show(OrderQuery{text}, orderId); };

        QCOMPARE(find("KÖLN"), QStringList{"SO-1"});
        QCOMPARE(find("o-1"), (QStringList{"SO-1", "SO-10", "XSO-1"}));
        QCOMPARE(find("so-1"), (QStringList{"SO-1", "SO-10"}));
    }

    void aCodeNamesAllThatHasIt() {
        w->addBatch("007", "MUG", 9, 2);
        w->addBatch("BAY", "007", 9);
        w->addBatch("0070", "MUG", 9);
        w->allocate("007", "MUG", 1);
        w->run(ChangeProducts{.skus = {Sku{"MUG"}}, .barcodes = {{Barcode{"5012345678900"}}}});
        Queries &queries = w->queries();

        QCOMPARE(shown(queries.lookUp(" 007 ")),
                 (QStringList{"order 007", "shipment 007 day2", "product 007", "batch 007 MUG"}));
        QCOMPARE(shown(queries.lookUp("5012345678900")), QStringList{"product MUG"});
        QCOMPARE(shown(queries.lookUp("7")), QStringList{});
        QCOMPARE(shown(queries.lookUp("")), QStringList{});
        QCOMPARE(shown(queries.suggest("00", 1)), shown(queries.lookUp("007")));
        QCOMPARE(shown(queries.suggest("00", 2)).last(), "batch 0070 MUG");
        QVERIFY(queries.settingsOf({Sku{"mug"}})[Sku{"mug"}].barcodes ==
                std::vector{Barcode{"5012345678900"}});
    }

    void completionOffersSkusThatBeginWithTheTextFirst() {
        for (const char *name : {"ARM-CHAIR", "CHAIR", "CHAIR-2", "B-7", "TABLE"})
            w->addBatch("BAY", name, 1);
        w->run(ChangeProducts{.skus = {Sku{"B-7"}}, .name = "Folding chair"});
        const auto complete = [&](int limit) {
            QStringList skus;
            for (const ProductRow &row : w->queries().completeSku("chair", w->today(), limit))
                skus.append(sku(row));
            return skus;
        };
        QCOMPARE(complete(9), (QStringList{"CHAIR", "CHAIR-2", "ARM-CHAIR", "B-7"}));
        QCOMPARE(complete(3), (QStringList{"CHAIR", "CHAIR-2", "ARM-CHAIR"}));
    }

    void streamingCanStopAndLeavesTheConnectionUsable() {
        w->importTrade(8, 30);
        int seen = 0;
        w->queries().forEachConcern(w->today(), [&](AttentionRow &&) { return ++seen < 2; });
        w->list(LineQuery{})->forEach([&](LineRow &&) { return ++seen < 4; });
        QCOMPARE(seen, 4);
        w->allocate("SO-new", "SKU-0001", 1);
        QCOMPARE(w->list(LineQuery{})->count(), 91);
    }
};

QTEST_GUILESS_MAIN(RowsTest)
#include "rows_test.moc"

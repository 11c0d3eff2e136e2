// What holds for every listing, with each of its filters and sorts, over a warehouse at work.

#include "app/admin/finding.h"
#include "app/attention/todo_queries.h"
#include "app/history/history_queries.h"
#include "app/natural_order.h"
#include "app/orders/order_queries.h"
#include "app/products/product_queries.h"
#include "app/stock/batch_queries.h"
#include "tests/integration/queries/stocked_database.h"

#include <QTest>

#include <algorithm>
#include <functional>
#include <map>
#include <set>

using namespace allot;
using namespace allot::test;

namespace {

constexpr int products = 12;
constexpr int orders = 50;

template <class Row>
std::vector<typename Row::Key> keysOf(const std::vector<Row> &rows) {
    std::vector<typename Row::Key> keys;
    keys.reserve(rows.size());
    for (const Row &row : rows)
        keys.push_back(row.key());
    return keys;
}

/// Windows, the count and positions all agree with the streamed rows.
template <class Row>
void verifyPaging(Listing<Row> &listing, const std::vector<typename Row::Key> &keys) {
    const std::int64_t total = std::ssize(keys);
    QCOMPARE(listing.count(), total);

    const std::int64_t page = total / 3 + 1;
    std::vector<typename Row::Key> paged;
    for (std::int64_t offset = 0; offset < total; offset += page) {
        const auto forwards = keysOf(listing.rows({offset, page}));
        QVERIFY(keysOf(listing.rows({offset, page, total})) == forwards);
        paged.insert(paged.end(), forwards.begin(), forwards.end());
    }
    QVERIFY(paged == keys);
    QVERIFY(listing.rows({total, page, total}).empty());

    for (std::int64_t index = total - 1; index >= 0; index -= page)
        QCOMPARE(listing.positionOf(keys[index]).value_or(-1), index);
}

std::string upper(const std::string &text) {
    return foldedKey(text);
}

Date orLast(std::optional<Date> date) {
    return date.value_or(day(9999));
}

template <class Tag>
std::string keyOf(const Code<Tag> &code) {
    return naturalKey(code.text());
}

template <class Tag>
std::string keyOf(const std::optional<Code<Tag>> &code) {
    return code ? keyOf(*code) : std::string{};
}

} // namespace

class ListingsTest : public QObject {
    Q_OBJECT

    /// What a row sorts by.
    using Rank = std::variant<std::int64_t, Quantity, std::string, std::optional<Date>, Promise>;
    template <class Query>
    using Ranks = std::map<typename Query::Sort, std::function<Rank(const typename Query::Row &)>>;
    template <class Query>
    using Tests =
        std::map<typename Query::Filter, std::function<bool(const typename Query::Row &)>>;

    template <class Query>
    void verifySorts(Query query, const Ranks<Query> &ranks) {
        for (const auto &[sort, rank] : ranks) {
            query.sort = sort;
            query.direction = Direction::Ascending;
            const auto rows = m_warehouse->list(query)->all();
            const QByteArray which = "sort " + QByteArray::number(static_cast<int>(sort));
            QVERIFY2(rows.size() > 1, which);
            QVERIFY2(std::ranges::is_sorted(rows, {}, rank), which);

            auto keys = keysOf(rows);
            verifyPaging(*m_warehouse->list(query), keys);
            query.direction = Direction::Descending;
            std::ranges::reverse(keys);
            verifyPaging(*m_warehouse->list(query), keys);
            QVERIFY2(!QTest::currentTestFailed(), which);
        }
    }

    template <class Query>
    void verifyFilters(Query query, const Tests<Query> &tests) {
        query.filter = Query::Filter::All;
        const auto all = m_warehouse->list(query)->all();
        for (const auto &[filter, passes] : tests) {
            std::vector<typename Query::Row::Key> expected;
            std::optional<typename Query::Row::Key> leftOut;
            for (const auto &row : all) {
                if (passes(row))
                    expected.push_back(row.key());
                else
                    leftOut = row.key();
            }
            query.filter = filter;
            const auto listing = m_warehouse->list(query);
            const QByteArray which = "filter " + QByteArray::number(static_cast<int>(filter));
            QVERIFY2(!expected.empty() && leftOut, which + " is not put to the test");
            QVERIFY2(keysOf(listing->all()) == expected, which);
            QVERIFY2(!listing->positionOf(*leftOut), which);
            verifyPaging(*listing, expected);
            QVERIFY2(!QTest::currentTestFailed(), which);
        }
    }

    std::map<EngineKind, std::unique_ptr<StockedDatabase>> m_warehouses;
    StockedDatabase *m_warehouse = nullptr;

private slots:
    void initTestCase_data() { addEngineRows(); }

    void init() {
        QFETCH_GLOBAL(EngineKind, engine);
        ALLOT_REQUIRE_ENGINE(engine);
        auto &warehouse = m_warehouses[engine];
        if (!warehouse) {
            warehouse = std::make_unique<StockedDatabase>(engine);
            warehouse->importTrade(products, orders);
            warehouse->workAtRandom(products, orders, 7);
            // What chance may not have left.
            warehouse->addBatch("SH-undone", "VASE", 5);
            warehouse->run(Undo{});
            // As text, these two would sort the other way round.
            for (const char *sku : {"BOLT-9", "BOLT-10"}) {
                warehouse->addBatch("SH-bolts", sku, 5, 12);
                warehouse->allocate("SO-bolts", sku, 4);
                warehouse->allocate("SO-more-bolts", sku, 4);
                warehouse->run(ChangeBatch{BatchRef{"SH-bolts"}, Sku{sku}, {}, day(14)});
            }
            warehouse->addBatch("SH-today", "LAMP", 5, 10);
            warehouse->addBatch("SH-gone", "LAMP", 5);
            warehouse->addBatch("BAY-1", "DESK", 5);
            warehouse->allocate("SO-gone", "LAMP", 5);
            warehouse->run(DispatchOrder{OrderId{"SO-gone"}});
            warehouse->allocate("SO-picked", "DESK", 2);
            warehouse->allocate("SO-disturbed", "DESK", 2);
            warehouse->run(StartPicking{{OrderId{"SO-picked"}, OrderId{"SO-disturbed"}}});
            warehouse->run(CountBatch{BatchRef{"BAY-1"}, Sku{"DESK"}, Quantity{2}, "lost"});
            warehouse->allocate("SO-urgent", "LAMP", 9, {.priority = Priority::Urgent});
        }
        m_warehouse = warehouse.get();
    }

    void cleanupTestCase() { m_warehouses.clear(); }

    void batches() {
        using Row = const BatchRow &;
        using Sort = BatchQuery::Sort;
        verifySorts(BatchQuery{.filter = BatchQuery::Filter::All},
                    {{Sort::Sku, [](Row r) { return naturalKey(r.sku.text()); }},
                     {Sort::Reference, [](Row r) { return keyOf(r.batch.reference); }},
                     {Sort::Name, [](Row r) { return upper(r.productName); }},
                     {Sort::Eta, [](Row r) { return r.batch.eta; }},
                     {Sort::Quantity, [](Row r) { return r.batch.quantity; }},
                     {Sort::Remaining, [](Row r) { return r.batch.remaining(); }},
                     {Sort::Allocated, [](Row r) { return r.batch.allocated; }},
                     {Sort::Dispatched, [](Row r) { return r.batch.dispatched; }},
                     {Sort::Available, [](Row r) { return r.forSale(); }},
                     {Sort::Expiry, [](Row r) { return orLast(r.batch.expiry); }},
                     {Sort::Lot, [](Row r) { return r.batch.lot; }},
                     {Sort::Location, [](Row r) { return r.batch.location; }}});

        using enum BatchQuery::Filter;
        const auto left = [](Row r) { return !r.batch.isFinished(); };
        verifyFilters(
            BatchQuery{},
            {{Finished, [](Row r) { return r.batch.isFinished(); }},
             {Current, left},
             {InWarehouse, [&](Row r) { return left(r) && r.batch.inWarehouse(); }},
             {InTransit, [&](Row r) { return left(r) && !r.batch.inWarehouse(); }},
             {Overdue, [&](Row r) { return left(r) && r.promise.kind == Promise::Kind::Overdue; }},
             {Held, [&](Row r) { return left(r) && r.batch.hold; }},
             {Expired, [&](Row r) { return left(r) && r.expired; }}});
    }

    void shipments() {
        using Row = const DueShipmentRow &;
        using Sort = ShipmentQuery::Sort;
        verifySorts(ShipmentQuery{.countsCompleted = true},
                    {{Sort::Completes, [](Row r) { return r.completes; }},
                     {Sort::Eta, [](Row r) { return r.eta; }},
                     {Sort::Reference, [](Row r) { return keyOf(r.shipment); }},
                     {Sort::Batches, [](Row r) { return r.batches; }},
                     {Sort::Quantity, [](Row r) { return r.quantity; }},
                     {Sort::Allocated, [](Row r) { return r.allocated; }}});
        using enum ShipmentQuery::Filter;
        m_warehouse->addBatch("SH-later", "LAMP", 1, 18);
        verifyFilters(ShipmentQuery{}, {{Overdue, [](Row r) { return r.overdue; }},
                                        {Today, [](Row r) { return r.eta == day(10); }},
                                        {WithinAWeek, [](Row r) { return r.eta <= day(17); }}});
    }

    void ordersAndTheirStates() {
        using Row = const OrderSummaryRow &;
        using Sort = OrderQuery::Sort;
        const Ranks<OrderQuery> ranks{
            {Sort::Order, [](Row r) { return keyOf(r.id); }},
            {Sort::Customer, [](Row r) { return upper(r.terms.customer); }},
            {Sort::Lines, [](Row r) { return r.lines; }},
            {Sort::Quantity, [](Row r) { return r.quantity; }},
            {Sort::State, [](Row r) { return static_cast<std::int64_t>(r.state); }},
            {Sort::NeededBy, [](Row r) { return orLast(r.terms.neededBy); }},
            {Sort::Priority, [](Row r) { return -static_cast<std::int64_t>(r.terms.priority); }}};
        verifySorts(OrderQuery{}, ranks);
        verifySorts(OrderQuery{.search = "customer", .filter = OrderQuery::Filter::Short}, ranks);

        using Filter = OrderQuery::Filter;
        using enum OrderState;
        const auto open = [](Row r) { return r.promise.has_value(); };
        verifyFilters(
            OrderQuery{},
            {{Filter::Open, open},
             {Filter::Ready, [](Row r) { return r.state == Ready; }},
             {Filter::Waiting, [](Row r) { return r.state == Waiting || r.state == Overdue; }},
             {Filter::Short, [](Row r) { return r.state == Short || r.state == Expired; }},
             {Filter::Picking, [](Row r) { return r.picking; }},
             {Filter::Urgent, [&](Row r) { return open(r) && r.terms.priority != Priority{}; }},
             {Filter::Late, [](Row r) { return r.late; }},
             {Filter::Dispatched, [](Row r) { return r.state == Dispatched; }},
             {Filter::Cancelled, [](Row r) { return r.state == Cancelled; }}});
    }

    void lines() {
        using Row = const LineRow &;
        using Sort = LineQuery::Sort;
        verifySorts(
            LineQuery{},
            {{Sort::Sku, [](Row r) { return naturalKey(r.sku.text()); }},
             {Sort::Order, [](Row r) { return keyOf(r.order); }},
             {Sort::Customer, [](Row r) { return upper(r.terms.customer); }},
             {Sort::Name, [](Row r) { return upper(r.productName); }},
             {Sort::Quantity, [](Row r) { return r.quantity; }},
             {Sort::Batch, [](Row r) { return r.batch ? keyOf(r.batch->reference) : ""; }},
             {Sort::Location, [](Row r) { return r.batch ? r.batch->location : ""; }},
             {Sort::State,
              [](Row r) { return r.promise ? static_cast<std::int64_t>(r.promise->kind) : 9; }},
             {Sort::NeededBy, [](Row r) { return orLast(r.terms.neededBy); }}});

        using Filter = LineQuery::Filter;
        const auto is = [](PartState state) { return [=](Row r) { return r.state == state; }; };
        verifyFilters(LineQuery{},
                      {{Filter::Open, [](Row r) { return Part{.state = r.state}.isOpen(); }},
                       {Filter::Placed, [](Row r) { return Part{.state = r.state}.isPlaced(); }},
                       {Filter::Picking, is(PartState::Picking)},
                       {Filter::Backordered, is(PartState::Backordered)},
                       {Filter::Dispatched, is(PartState::Dispatched)},
                       {Filter::Cancelled, is(PartState::Cancelled)}});
    }

    void productsAndShortages() {
        using Row = const ProductRow &;
        using Sort = ProductQuery::Sort;
        verifySorts(ProductQuery{},
                    {{Sort::Sku, [](Row r) { return naturalKey(r.sku.text()); }},
                     {Sort::Name, [](Row r) { return upper(r.name); }},
                     {Sort::InWarehouse, [](Row r) { return r.totals.inWarehouse; }},
                     {Sort::InTransit, [](Row r) { return r.totals.inTransit; }},
                     {Sort::Allocated, [](Row r) { return r.totals.allocated; }},
                     {Sort::Available, [](Row r) { return r.available; }},
                     {Sort::Backordered, [](Row r) { return r.totals.backordered; }}});
        using Filter = ProductQuery::Filter;
        verifyFilters(ProductQuery{},
                      {{Filter::Available, [](Row r) { return !r.available.isZero(); }},
                       {Filter::SoldOut, [](Row r) { return r.available.isZero(); }},
                       {Filter::Backordered, [](Row r) { return r.totals.backorders > 0; }}});

        using Short = const ShortageRow &;
        using By = ShortageQuery::Sort;
        verifySorts(ShortageQuery{.countsCompleted = true},
                    {{By::Completes, [](Short r) { return r.completes; }},
                     {By::Sku, [](Short r) { return naturalKey(r.sku.text()); }},
                     {By::Name, [](Short r) { return upper(r.name); }},
                     {By::ToBuy, [](Short r) { return r.toBuy; }},
                     {By::Backordered, [](Short r) { return r.backordered; }},
                     {By::Available, [](Short r) { return r.available; }},
                     {By::Lines, [](Short r) { return r.lines; }},
                     {By::NeededBy, [](Short r) { return orLast(r.neededBy); }}});
        verifyFilters(ShortageQuery{},
                      {{ShortageQuery::Filter::Urgent, [](Short r) { return r.urgent; }},
                       {ShortageQuery::Filter::Dated, [](Short r) { return !!r.neededBy; }}});
    }

    void todos() {
        using Row = const TodoRow &;
        using Sort = TodoQuery::Sort;
        const Ranks<TodoQuery> ranks{
            {Sort::Pressing, [](Row r) { return static_cast<std::int64_t>(r.kind); }},
            {Sort::Orders, [](Row r) { return r.orders; }},
            {Sort::Quantity, [](Row r) { return r.quantity; }}};
        verifySorts(TodoQuery{}, ranks);
        verifySorts(TodoQuery{.search = "s"}, {*ranks.find(Sort::Pressing)});

        using Filter = TodoQuery::Filter;
        using enum TodoKind;
        verifyFilters(TodoQuery{}, {{Filter::Orders, isAbout(DisturbedPick, PastDue)},
                                    {Filter::Shipments, isAbout(OverdueShipment, LateShipment)},
                                    {Filter::Shortages, isAbout(UrgentShortage, Shortages)},
                                    {Filter::Stock, isAbout(ExpiredStock, Recount, ShortDated,
                                                            Returned, ExpiringStock)}});
    }

    void aTodoCountsTheLinesThatAreListedBesideIt() {
        for (const TodoRow &todo : m_warehouse->list(TodoQuery{})->all()) {
            std::set<OrderId> concerned;
            Quantity units;
            for (const LineRow &line : m_warehouse->list(linesOf(todo))->all()) {
                concerned.insert(line.order);
                units += line.quantity;
            }
            QCOMPARE(todo.orders, std::ssize(concerned));
            QVERIFY(todo.kind == TodoKind::ExpiringStock || todo.quantity == units);
        }
    }

    void historyAndMoves() {
        using Row = const HistoryRow &;
        using Sort = HistoryQuery::Sort;
        verifySorts(HistoryQuery{.filter = HistoryQuery::Filter::Warehouse},
                    {{Sort::Time, [](Row r) { return static_cast<std::int64_t>(r.entry.id); }},
                     {Sort::User, [](Row r) { return r.entry.user; }},
                     {Sort::Action, [](Row r) { return std::string{nameOf(r.entry.act.action)}; }},
                     {Sort::Subject, [](Row r) { return upper(r.entry.act.subject); }}});
        verifyFilters(HistoryQuery{},
                      {{HistoryQuery::Filter::Undos, [](Row r) { return !!r.entry.act.undoes; }},
                       {HistoryQuery::Filter::Imports,
                        [](Row r) { return r.entry.act.subject.ends_with(".csv"); }}});

        using Moved = const MoveRow &;
        using By = MoveQuery::Sort;
        const Ranks<MoveQuery> ranks{
            {By::Time, [](Moved r) { return static_cast<std::int64_t>(r.entry.id); }},
            {By::Order, [](Moved r) { return keyOf(r.move.order); }},
            {By::Sku, [](Moved r) { return naturalKey(r.move.sku.text()); }},
            {By::Quantity, [](Moved r) { return r.move.quantity; }},
            {By::From, [](Moved r) { return keyOf(r.move.from); }},
            {By::To, [](Moved r) { return keyOf(r.move.to); }}};
        verifySorts(MoveQuery{}, ranks);
        const auto import = m_warehouse->list(HistoryQuery{.search = "orders.csv"})->all();
        QCOMPARE(import.size(), 1U);
        verifySorts(MoveQuery{.entry = import.front().key()}, {*ranks.find(By::Time)});

        using Filter = MoveQuery::Filter;
        const auto placing = [](Moved r) { return r.move.kind <= Move::Kind::Moved; };
        verifyFilters(
            MoveQuery{},
            {{Filter::Entered, [](Moved r) { return r.move.kind == Move::Kind::Entered; }},
             {Filter::Moved, [](Moved r) { return r.move.kind == Move::Kind::Moved; }},
             {Filter::Backordered, [&](Moved r) { return placing(r) && !r.move.to; }}});
    }

    void delays() {
        using Row = const DelayRow &;
        using Sort = DelayQuery::Sort;
        verifySorts(DelayQuery{},
                    {{Sort::Time, [](Row r) { return static_cast<std::int64_t>(r.entry); }},
                     {Sort::Order, [](Row r) { return keyOf(r.order); }},
                     {Sort::Customer, [](Row r) { return upper(r.customer); }},
                     {Sort::Sku, [](Row r) { return naturalKey(r.sku.text()); }},
                     {Sort::Quantity, [](Row r) { return r.quantity; }},
                     {Sort::Before, [](Row r) { return r.before; }},
                     {Sort::After, [](Row r) { return r.after; }}});
        const auto isShort = [](Row r) { return r.after.kind == Promise::Kind::Short; };
        verifyFilters(DelayQuery{}, {{DelayQuery::Filter::Short, isShort},
                                     {DelayQuery::Filter::Later, std::not_fn(isShort)}});

        for (const HistoryRow &entry : m_warehouse->list(HistoryQuery{})->all())
            QCOMPARE(entry.delayed,
                     m_warehouse->list(DelayQuery{.entry = entry.key()})->count() > 0);
    }

    void whatIsShownIsWhatTheDomainSays() {
        struct Worst {
            Promise promise{Promise::Kind::Now};
            bool expired = false;
            bool backordered = false;
        };
        std::map<OrderId, Worst> open;
        for (const ProductRow &row : m_warehouse->list(ProductQuery{})->all()) {
            const auto product = m_warehouse->bus().inspect(row.sku);
            QVERIFY(product);
            QVERIFY(row.totals == product->totals());
            Quantity available;
            for (const Batch &batch : product->stock().batches().items())
                available += batch.takesLines(day(10)) ? batch.available() : Quantity{};
            QCOMPARE(row.available.units(), available.units());

            for (const OrderLine &line : product->stock().lines().items()) {
                Worst &worst = open[line.order.id];
                worst.promise = std::max(worst.promise, product->stock().promiseOf(line.parts));
                worst.backordered |= line.has(PartState::Backordered);
                for (const Part &part : line.parts) {
                    if (part.isPlaced())
                        worst.expired |= product->stock().find(*part.batch)->isExpired(day(10));
                }
            }
        }

        std::set<OrderState> seen;
        for (const OrderSummaryRow &order : m_warehouse->list(OrderQuery{})->all()) {
            seen.insert(order.state);
            QCOMPARE(order.promise.has_value(), open.contains(order.id));
            if (!order.promise)
                continue;
            const Worst &worst = open.at(order.id);
            QVERIFY(order.promise == worst.promise);
            const bool isShort = worst.backordered;
            QCOMPARE(order.state == OrderState::Short, isShort);
            QCOMPARE(order.state == OrderState::Expired, worst.expired && !isShort);
            QCOMPARE(order.state == OrderState::Ready,
                     worst.promise.kind == Promise::Kind::Now && !worst.expired);
        }
        QCOMPARE(seen.size(), 7U);
    }

    void checkFindsNothingAfterOrdinaryWork() { QVERIFY(m_warehouse->queries().check().empty()); }
};

QTEST_GUILESS_MAIN(ListingsTest)
#include "listings_test.moc"

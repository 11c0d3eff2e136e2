#include "adapters/sql/sql_database.h"
#include "app/message_bus.h"
#include "app/unit_of_work.h"
#include "tests/sql_support/temporary_database.h"
#include "tests/support/builders.h"
#include "tests/support/fake_store.h"
#include "tests/support/fakes.h"

#include <QTest>

#include <algorithm>

namespace allot::test {

/// What the service layer relies on, from the fake store and from both engines alike.
class StoreContractTest : public QObject {
    Q_OBJECT

    enum class Backing : std::uint8_t { Fake, Sqlite, Postgres };

private slots:
    void initTestCase_data() {
        QTest::addColumn<int>("backing");
        QTest::newRow("fake") << static_cast<int>(Backing::Fake);
        QTest::newRow("sqlite") << static_cast<int>(Backing::Sqlite);
        QTest::newRow("postgresql") << static_cast<int>(Backing::Postgres);
    }

    void init() {
        QFETCH_GLOBAL(int, backing);
        if (static_cast<Backing>(backing) == Backing::Fake) {
            m_store = &m_fake.emplace();
            return;
        }
        const auto engine = static_cast<Backing>(backing) == Backing::Sqlite ? EngineKind::Sqlite
                                                                             : EngineKind::Postgres;
        ALLOT_REQUIRE_ENGINE(engine);
        m_store =
            &m_database.emplace(m_temporary.emplace(engine).address(), OpenMode::CreateIfMissing)
                 .store();
    }

    void cleanup() {
        m_database.reset();
        m_temporary.reset();
    }

    void givesBackEverythingThatWasSaved() {
        const Sku sku{"Crème \"brûlée\" {key} '); DROP TABLE lines; -- \\ 椅子 🪑"};
        const Order order{
            OrderId{"so-1?"}, {"Köln Süd", march(9), Priority::Urgent}, {"Köln", march(8)}};
        UnitOfWork work = begin();
        Product &product = loadOrCreate(work, sku);
        QVERIFY(product.configure(
            {"<b>Chair</b>", true, Quantity{90}, {Barcode{"b-2"}, Barcode{"A-1"}}}));
        const std::array rows{
            AdvisedBatch{{BatchRef{"bay"}, Quantity{4}, {}, march(30), "K9", "A-2"}},
            AdvisedBatch{inTransit("ship", 5, march(4))},
            AdvisedBatch{inWarehouse("wet", 1'000'000'000)}};
        product.importBatches(rows);
        QVERIFY(product.hold(BatchRef{"wet"}, "flood"));
        product.importLines(std::array{OrderedLine{&order, Quantity{7}}});
        QVERIFY(product.startPicking(order.id));
        QVERIFY(product.allocate(OrderId{"NULL"}, Quantity{80}));
        const Product saved = product;
        QVERIFY(work.commit());

        const Product loaded = load({sku});
        QCOMPARE(loaded.sku().text(), sku.text());
        QCOMPARE(loaded.settings(), saved.settings());
        QVERIFY(
            std::ranges::equal(loaded.stock().batches().items(), saved.stock().batches().items()));
        QVERIFY(std::ranges::equal(loaded.stock().lines().items(), saved.stock().lines().items()));
        QCOMPARE(whereIs(loaded, "SO-1?"), "picking bay:4 ship:3");
        QCOMPARE(loaded.stock().header().version, Version{1});
    }

    void rollsBackWorkThatIsNotCommitted() {
        {
            UnitOfWork work = begin();
            QVERIFY(loadOrCreate(work, m_chair).addBatch(inWarehouse("bay", 5)));
            QVERIFY(work.flush());
        }
        QVERIFY(isEmpty());
    }

    void rollsBackWhenAHandlerThrows() {
        const auto handler = [&] {
            UnitOfWork work = begin();
            QVERIFY(loadOrCreate(work, m_chair).addBatch(inWarehouse("bay", 5)));
            QVERIFY(work.flush());
            throw std::runtime_error{"bug"};
        };
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, handler());
        QVERIFY(isEmpty());
    }

    void findsProductsByAnySpellingInSkuOrder() {
        for (const char *sku : {"b", "Café", "a-1", "A1", "007", "7"})
            send(AddBatch{Sku{sku}, inWarehouse("bay", 1)});
        std::vector<ProductRequest> requests;
        for (const char *sku : {"CAFE\u0301 ", "B", "a1", "A-1", "007", "missing"})
            requests.push_back({Sku{sku}});

        std::string found;
        for (const ProductState &state : m_store->begin(Access::Locking)->products().load(requests))
            found += state.header.sku.text() + ' ';
        QCOMPARE(found, "007 a-1 A1 b Café ");
    }

    void leavesOutWhatIsFinishedUnlessItIsNamed() {
        send(AddBatch{m_chair, inWarehouse("bay/2", 2)});
        send(allocation("gone", "CHAIR", 2));
        send(DispatchOrder{OrderId{"gone"}});
        send(allocation("open", "CHAIR", 2));

        QCOMPARE(whereIs(load({m_chair}), "open"), "backorder");
        QCOMPARE(whereIs(load({m_chair}), "gone"), "none");
        QCOMPARE(load({m_chair}).stock().batches().size(), 0U);
        QCOMPARE(whereIs(load({m_chair, {OrderId{"GONE"}}}), "gone"), "left bay/2");
        QCOMPARE(available(load({m_chair, {}, {BatchRef{"BAY"}}}), "bay/2"), 0);
    }

    void refusesToSaveAnOutdatedVersion() {
        send(AddBatch{m_chair, inWarehouse("bay", 7)});
        Product outdated = load({m_chair});
        send(allocation("first", "CHAIR", 7));
        QVERIFY(outdated.allocate(OrderId{"second"}, Quantity{7}));

        QVERIFY(conflicts([&](Transaction &transaction, EntryId entry) {
            (void)transaction.products().load(std::array{ProductRequest{m_chair}});
            transaction.products().save(entry, m_clock.now(),
                                        std::array{ProductChange{&outdated, {}, entry}});
        }));
        QCOMPARE(whereIs(load({m_chair}), "second"), "none");
    }

    void saysWhichProductsAnOrderAShipmentOrABarcodeConcerns() {
        send(shipmentsFile({shipmentRow("CHAIR", ofLot(inTransit("ship", 1, march(4)), "A")),
                            shipmentRow("CHAIR", ofLot(inTransit("ship", 2, march(4)), "B")),
                            shipmentRow("CHAIR", inTransit("ship", 3, march(9))),
                            shipmentRow("TABLE", inWarehouse("other", 3))}));
        send(Allocate{OrderId{"So-1"}, m_chair, Quantity{2}, {.customer = "Birch"}});
        send(ChangeProducts{.skus = {m_chair}, .barcodes = std::vector{Barcode{"ean"}}});

        const auto transaction = m_store->begin(Access::Snapshot);
        ProductRepository &products = transaction->products();
        QCOMPARE(products.batchesOf(std::array{BatchRef{"SHIP"}}).size(), 2U);
        const auto lines = products.linesOf(std::array{OrderId{"SO-1"}});
        QCOMPARE(lines.size(), 1U);
        QCOMPARE(lines[0].order.id.text(), "So-1");
        QCOMPARE(lines[0].order.terms.customer, "Birch");
        QCOMPARE(lines[0].open, Quantity{2});
        QCOMPARE(products.skusWithOpenLines(), std::vector{m_chair});
        QCOMPARE(products.ownerOf(Barcode{"EAN"}), m_chair);
    }

    void givesBackAnOrderAndRefusesAnOutdatedOne() {
        const OrderId id{"Ü '1'"};
        send(AddBatch{m_chair, inWarehouse("bay", 7)});
        send(Allocate{
            id,
            m_chair,
            Quantity{1},
            {"Köln", march(9), Priority::Urgent, "1 {key} St\n椅子", "+49", "a@b", "\\ ?"}});
        const StoredOrder outdated =
            m_store->begin(Access::Snapshot)->orders().load({&id, 1}).at(0);
        QVERIFY(outdated.order.heading == (Order{id, {"Köln", march(9), Priority::Urgent}}));
        QVERIFY(outdated.order.details == (OrderDetails{"1 {key} St\n椅子", "+49", "a@b", "\\ ?"}));
        QCOMPARE(outdated.order.enteredAt, m_clock.now());
        send(ChangeOrder{id, {.note = ""}});

        const StoredOrder twin{{.heading = {id}}};
        for (const OrderChange &change : {OrderChange{&outdated, &outdated}, OrderChange{&outdated},
                                          OrderChange{nullptr, &twin}}) {
            QVERIFY(conflicts([&](Transaction &transaction, EntryId entry) {
                transaction.orders().save(entry, {&change, 1});
            }));
        }
    }

    void givesBackTheSettingsAndRefusesOutdatedOnes() {
        const auto stored = [&] { return m_store->begin(Access::Snapshot)->settings().load(); };
        for (const char *name : {"First", "Second"}) {
            const StoredSettings outdated = stored();
            send(ChangeSettings{name, "1 High St\nYork", TimeZone{"UTC"}});
            QVERIFY(conflicts([&](Transaction &transaction, EntryId entry) {
                transaction.settings().save(entry, outdated, outdated);
            }));
        }
        send(Undo{});
        QVERIFY(stored().settings == (WarehouseSettings{"First", "1 High St\nYork", {"UTC"}}));
        QCOMPARE(stored().version, Version{3});
    }

    void saysWhichOrdersAreReady() {
        send(AddBatch{m_chair, inWarehouse("bay", 7)});
        send(AddBatch{Sku{"TABLE"}, inTransit("ship", 7, march(4))});
        for (const char *order : {"ready", "half", "gone"})
            send(allocation(order, "CHAIR", 1));
        send(allocation("half", "TABLE", 1));
        send(DispatchOrder{OrderId{"gone"}});

        const std::array ids{OrderId{"gone"}, OrderId{"half"}, OrderId{"ready"}};
        QCOMPARE(m_store->begin(Access::Snapshot)->orders().readyAmong(ids, fixedToday),
                 std::vector{OrderId{"ready"}});
    }

    void keepsTheHistoryAndWhatIsNeededToUndo() {
        const CommandId id = CommandId::random();
        send(AddBatch{m_chair, inWarehouse("bay", 7)});
        send(allocation("SO-1", "CHAIR", 7));
        const auto entry =
            send(CountBatch{BatchRef{"bay"}, m_chair, Quantity{0}, "lost"}, {.id = id}).entry;
        {
            const auto transaction = m_store->begin(Access::Snapshot);
            QCOMPARE(transaction->history().entryOf(id), entry);
            const HistoryEntry last = transaction->history().lastUndoable().value();
            QCOMPARE(last.id, entry);
            QCOMPARE(last.at, m_clock.now());
            QCOMPARE(last.act.note, "lost");
            QCOMPARE(last.act.quantity, Quantity{0});
        }

        send(Undo{true});
        QCOMPARE(whereIs(load({m_chair}), "SO-1"), "bay");
        QCOMPARE(load({m_chair}).stock().header().version, Version{4});
        send(Undo{});
        send(Undo{});
        QVERIFY(isEmpty());
    }

private:
    UnitOfWork begin() { return {*m_store, m_clock, {.command = CommandId::random()}}; }

    static Product &loadOrCreate(UnitOfWork &work, const Sku &sku) {
        work.products().load(std::array{ProductRequest{sku}});
        return work.products().findOrCreate(sku);
    }

    Outcome send(const Command &command, const SendOptions &options = {}) {
        return MessageBus{*m_store, m_clock, m_notifications}.send(command, options).value();
    }

    Product load(const ProductRequest &request) {
        return {m_store->begin(Access::Snapshot)->products().load({&request, 1}).at(0), fixedToday};
    }

    bool conflicts(const std::function<void(Transaction &, EntryId)> &save) {
        const auto saved = attempt([&] {
            const auto transaction = m_store->begin(Access::Optimistic);
            save(*transaction,
                 transaction->history().append(CommandId::random(), m_clock.now(), {}));
            transaction->commit();
        });
        return !saved &&
               std::get<StorageError>(saved.error()).kind() == StorageError::Kind::Conflict;
    }

    bool isEmpty() {
        const auto transaction = m_store->begin(Access::Snapshot);
        return transaction->products().load(std::array{ProductRequest{m_chair}}).empty() &&
               !transaction->history().lastUndoable();
    }

    const Sku m_chair{"CHAIR"};
    FixedClock m_clock;
    Notices m_notifications;
    std::optional<FakeStore> m_fake;
    std::optional<TemporaryDatabase> m_temporary;
    std::optional<sql::SqlDatabase> m_database;
    Store *m_store = nullptr;
};

} // namespace allot::test

QTEST_GUILESS_MAIN(allot::test::StoreContractTest)
#include "store_contract_test.moc"

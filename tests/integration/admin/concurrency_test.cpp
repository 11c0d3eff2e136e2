#include "tests/sql_support/desk.h"
#include "tests/sql_support/postgres_client.h"
#include "tests/sql_support/temporary_database.h"

#include <QTest>

#include <atomic>
#include <future>
#include <latch>

namespace allot::test {

/// Two desks on a real server. A desk is held between two statements by its connection's tracer,
/// and the server itself says when the other is waiting for a lock.
class ConcurrencyTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { ALLOT_REQUIRE_ENGINE(EngineKind::Postgres); }
    void init();
    void cleanup();

    void ofTwoTransactionsOnOneProductOneCommitsAndTheOtherRunsAgain();
    void aLoserThatIsAlreadyWritingRunsAgainToo();
    void differentSkusCommitWhileBothAreOpen();
    void dispatchesOfDifferentSkusCommitWhileBothAreOpen();
    void twoDesksOnOneOrderLeaveOneCustomer_data();
    void twoDesksOnOneOrderLeaveOneCustomer();
    void theLockingPathMakesTheSecondWait();
    void aCommandThatKeepsLosingTakesTheLock();
    void twoDesksCreateTheSameProduct();
    void twoDesksEnterTheSameLineOnce();
    void importsInOppositeOrdersDoNotDeadlock();
    void aBatchCannotBeRemovedFromUnderANewLine();
    void aChangeIsHeardOfOnlyOnceItIsCommitted();
    void interruptingStopsAWaitingCommand();

private:
    using Job = std::function<Result<Outcome>(Desk &)>;

    [[nodiscard]] const DatabaseAddress &address() const { return m_database->address(); }
    [[nodiscard]] std::future<Result<Outcome>> atAnotherDesk(Job job) const;
    [[nodiscard]] bool somebodyComesToWait() const;

    std::optional<TemporaryDatabase> m_database;
    std::optional<Desk> m_anna;
    std::optional<Desk> m_ben;
};

void ConcurrencyTest::init() {
    m_database.emplace(EngineKind::Postgres);
    m_anna.emplace(address());
    m_ben.emplace(address());
    ALLOT_VERIFY_DONE(m_anna->addBatch("bay-1", "CHAIR", 10));
    ALLOT_VERIFY_DONE(m_anna->addBatch("bay-2", "TABLE", 10));
}

void ConcurrencyTest::cleanup() {
    const bool isSound = m_ben->isSound();
    m_anna.reset();
    m_ben.reset();
    m_database.reset();
    QVERIFY(isSound);
}

std::future<Result<Outcome>> ConcurrencyTest::atAnotherDesk(Job job) const {
    return std::async(std::launch::async, [this, job = std::move(job)] {
        Desk desk{address()};
        return job(desk);
    });
}

bool ConcurrencyTest::somebodyComesToWait() const {
    PostgresClient observer{address().location};
    const auto isWaiting = [&] {
        return observer.run("SELECT count(*) FROM pg_stat_activity "
                            "WHERE datname = current_database() AND wait_event_type = 'Lock'") ==
               "1";
    };
    return QTest::qWaitFor(isWaiting, 30'000);
}

void ConcurrencyTest::ofTwoTransactionsOnOneProductOneCommitsAndTheOtherRunsAgain() {
    // Both have read ten free chairs when Ben commits.
    std::vector<std::int64_t> versionAtEachTry;
    m_anna->connection().setTracer([&](std::string_view statement) {
        if (statement.starts_with("BEGIN"))
            versionAtEachTry.push_back(m_ben->versionOf("CHAIR"));
        else if (statement.starts_with("INSERT INTO history") && versionAtEachTry.size() == 1)
            ALLOT_VERIFY_DONE(m_ben->allocate("SO-B", "CHAIR", 7));
    });

    const auto outcome = m_anna->allocate("SO-A", "CHAIR", 7);

    ALLOT_VERIFY_DONE(outcome);
    QCOMPARE(versionAtEachTry, (std::vector<std::int64_t>{1, 2}));
    QCOMPARE(m_ben->versionOf("CHAIR"), 3);
    QVERIFY2(!outcome->moves.at(0).to, "The second try must see that Ben has the chairs");
    QCOMPARE(m_ben->number("SELECT allocated FROM batches WHERE reference = 'bay-1'"), 7);
    QCOMPARE(m_ben->number("SELECT count(*) FROM history WHERE subject = 'SO-A'"), 1);
}

void ConcurrencyTest::aLoserThatIsAlreadyWritingRunsAgainToo() {
    std::future<Result<Outcome>> second;
    int retries = 0;
    m_anna->before("COMMIT", [&] {
        second = atAnotherDesk([&](Desk &desk) {
            auto outcome = desk.allocate("SO-B", "CHAIR", 7);
            retries = desk.retries();
            return outcome;
        });
        QVERIFY(somebodyComesToWait());
    });

    ALLOT_VERIFY_DONE(m_anna->allocate("SO-A", "CHAIR", 7));
    ALLOT_VERIFY_DONE(second.get());

    QCOMPARE(m_anna->retries(), 0);
    QCOMPARE(retries, 1);
    QCOMPARE(m_ben->versionOf("CHAIR"), 3);
    QCOMPARE(m_ben->number("SELECT count(*) FROM lines WHERE order_id = 'SO-B' AND state = 0"), 1);
}

void ConcurrencyTest::differentSkusCommitWhileBothAreOpen() {
    // Ben's commit could not return if it had to wait for Anna's.
    m_anna->before("COMMIT", [&] { ALLOT_VERIFY_DONE(m_ben->allocate("SO-2", "TABLE", 1)); });

    ALLOT_VERIFY_DONE(m_anna->allocate("SO-1", "CHAIR", 4));

    QCOMPARE(m_anna->retries() + m_ben->retries(), 0);
    QCOMPARE(m_ben->versionOf("CHAIR"), 2);
    QCOMPARE(m_ben->versionOf("TABLE"), 2);
}

void ConcurrencyTest::dispatchesOfDifferentSkusCommitWhileBothAreOpen() {
    ALLOT_VERIFY_DONE(m_anna->allocate("SO-A", "CHAIR", 1));
    ALLOT_VERIFY_DONE(m_anna->allocate("SO-B", "TABLE", 1));
    // On this one thread, Ben would wait for ever if he needed any lock of Anna's.
    m_ben->connection().executeDirect("SET lock_timeout = '1s'");
    m_anna->before("COMMIT",
                   [&] { ALLOT_VERIFY_DONE(m_ben->send(DispatchOrder{OrderId{"SO-B"}})); });

    ALLOT_VERIFY_DONE(m_anna->send(DispatchOrder{OrderId{"SO-A"}}));

    QCOMPARE(m_anna->retries() + m_ben->retries(), 0);
    QCOMPARE(m_ben->number("SELECT count(DISTINCT number) FROM dispatches"), 2);
}

void ConcurrencyTest::twoDesksOnOneOrderLeaveOneCustomer_data() {
    QTest::addColumn<bool>("annaAddsTheLine");
    QTest::addColumn<bool>("annaHasWritten");
    QTest::addColumn<bool>("byFile");
    QTest::newRow("she has read, and he changes") << true << false << false;
    QTest::newRow("she has read, and he adds") << false << false << false;
    QTest::newRow("she has written, and he changes") << true << true << false;
    QTest::newRow("she has written, and he adds") << false << true << false;
    QTest::newRow("she has imported, and he changes") << true << true << true;
    QTest::newRow("she has written, and he imports") << false << true << true;
}

void ConcurrencyTest::twoDesksOnOneOrderLeaveOneCustomer() {
    QFETCH(bool, annaAddsTheLine);
    QFETCH(bool, annaHasWritten);
    QFETCH(bool, byFile);
    const OrderId order{"SO-1"};
    ALLOT_VERIFY_DONE(m_anna->send(Allocate{order, Sku{"CHAIR"}, Quantity{1}, {"Ann"}}));
    const Job addLine = [&](Desk &desk) {
        return byFile ? desk.importOrders({{RowNumber{2}, order, Sku{"TABLE"}, Quantity{1}}})
                      : desk.allocate("SO-1", "TABLE", 1);
    };
    const Job changeCustomer = [&](Desk &desk) { return desk.send(ChangeOrder{order, {"Bob"}}); };

    std::future<Result<Outcome>> second;
    m_anna->before(annaHasWritten ? "COMMIT" : "INSERT INTO history", [&] {
        second = atAnotherDesk(annaAddsTheLine ? changeCustomer : addLine);
        if (annaHasWritten)
            QVERIFY(somebodyComesToWait());
        else
            second.wait();
    });
    ALLOT_VERIFY_DONE((annaAddsTheLine ? addLine : changeCustomer)(*m_anna));
    ALLOT_VERIFY_DONE(second.get());

    QCOMPARE(m_ben->number("SELECT count(*) FROM lines WHERE customer = 'Bob'"), 2);
}

void ConcurrencyTest::theLockingPathMakesTheSecondWait() {
    const auto chairsFor = [](std::string_view order) {
        return std::vector<OrderRow>{{RowNumber{2}, OrderId{order}, Sku{"CHAIR"}, Quantity{7}}};
    };
    std::future<Result<Outcome>> second;
    int retries = -1;
    // Anna has only loaded the product, and written nothing yet.
    m_anna->before("INSERT INTO history", [&] {
        second = atAnotherDesk([&](Desk &desk) {
            auto outcome = desk.importOrders(chairsFor("SO-B"));
            retries = desk.retries();
            return outcome;
        });
        QVERIFY(somebodyComesToWait());
    });

    ALLOT_VERIFY_DONE(m_anna->importOrders(chairsFor("SO-A")));
    ALLOT_VERIFY_DONE(second.get());

    QCOMPARE(retries, 0);
    QCOMPARE(m_ben->number("SELECT count(*) FROM lines WHERE order_id = 'SO-A' AND state = 1"), 1);
    QCOMPARE(m_ben->number("SELECT count(*) FROM lines WHERE order_id = 'SO-B' AND state = 0"), 1);
}

void ConcurrencyTest::aCommandThatKeepsLosingTakesTheLock() {
    int defeats = 0;
    bool locks = false;
    m_anna->connection().setTracer([&](std::string_view statement) {
        if (statement.starts_with("BEGIN"))
            locks = statement.find("READ COMMITTED") != std::string_view::npos;
        else if (statement.starts_with("INSERT INTO history") && !locks)
            ALLOT_VERIFY_DONE(m_ben->allocate("SO-" + std::to_string(++defeats), "CHAIR", 1));
    });

    ALLOT_VERIFY_DONE(m_anna->allocate("SO-A", "CHAIR", 1));

    QVERIFY(locks);
    QCOMPARE(defeats, 3);
}

void ConcurrencyTest::twoDesksCreateTheSameProduct() {
    std::future<Result<Outcome>> second;
    m_anna->before("COMMIT", [&] {
        second = atAnotherDesk([](Desk &desk) { return desk.addBatch("B", "étagère", 5); });
        QVERIFY(somebodyComesToWait());
    });

    ALLOT_VERIFY_DONE(m_anna->addBatch("A", "ÉTAGÈRE", 3));
    ALLOT_VERIFY_DONE(second.get());

    QCOMPARE(m_ben->number("SELECT count(*) FROM products"), 3);
    QCOMPARE(m_ben->number("SELECT in_warehouse FROM products WHERE sku = 'ÉTAGÈRE'"), 8);
}

void ConcurrencyTest::twoDesksEnterTheSameLineOnce() {
    m_anna->before("INSERT INTO history",
                   [&] { ALLOT_VERIFY_DONE(m_ben->allocate("SO-1", "CHAIR", 4)); });

    const auto outcome = m_anna->allocate("SO-1", "CHAIR", 4);

    ALLOT_VERIFY_DONE(outcome);
    QVERIFY(!outcome->changed);
    QCOMPARE(m_ben->number("SELECT count(*) FROM lines"), 1);
}

void ConcurrencyTest::importsInOppositeOrdersDoNotDeadlock() {
    constexpr int skus = 300;
    const auto rows = [](const std::string &order, bool backwards) {
        std::vector<OrderRow> lines;
        for (int row = 0; row < skus; ++row) {
            const Sku sku{"P" + std::to_string(backwards ? skus - 1 - row : row)};
            lines.push_back({RowNumber{row + 2}, OrderId{order}, sku, Quantity{1}});
        }
        return lines;
    };
    ALLOT_VERIFY_DONE(m_anna->importOrders(rows("SO-0", false), true));
    std::latch ready{2};
    std::atomic_int retries = 0;
    const auto importer = [&](const std::string &order, bool backwards) {
        return atAnotherDesk([&, order, backwards](Desk &desk) {
            desk.before("BEGIN", [&] { ready.arrive_and_wait(); });
            auto outcome = desk.importOrders(rows(order, backwards));
            retries += desk.retries();
            return outcome;
        });
    };

    auto first = importer("SO-1", false);
    auto second = importer("SO-2", true);

    ALLOT_VERIFY_DONE(first.get());
    ALLOT_VERIFY_DONE(second.get());
    QCOMPARE(retries.load(), 0);
    QCOMPARE(m_ben->number("SELECT count(*) FROM lines"), 3 * skus);
}

void ConcurrencyTest::aBatchCannotBeRemovedFromUnderANewLine() {
    const auto removal = [](PostgresClient &client) {
        try {
            return client.run("DELETE FROM batches WHERE reference = 'bay-1'");
        } catch (const PostgresRefusal &refusal) {
            return refusal.state();
        }
    };
    PostgresClient stale{address().location};
    stale.run("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT count(*) FROM lines");
    PostgresClient writer{address().location};
    writer.run("BEGIN; INSERT INTO lines (product_id, finished, number, part, order_key, order_id, "
               "quantity, state, "
               "batch_number, placed_by_hand, pick_disturbed, urgent, imported_urgent) "
               "VALUES (1, 0, 1, 0, 'SO', 'SO', 1, 1, 1, 0, 0, 0, 0)");
    PostgresClient fresh{address().location};

    auto waiting = std::async(std::launch::async, [&] { return removal(fresh); });
    const bool waits = somebodyComesToWait();
    writer.run("COMMIT");

    QVERIFY(waits);
    QCOMPARE(waiting.get(), "23503");
    QCOMPARE(removal(stale), "40001");
    writer.run("DELETE FROM lines");
}

void ConcurrencyTest::aChangeIsHeardOfOnlyOnceItIsCommitted() {
    Administration &listener = m_ben->administration();
    QVERIFY(listener.hasChanged());
    m_anna->before("COMMIT", [&] {
        QCOMPARE(m_ben->number("SELECT count(*) FROM lines"), 0); // Brings any notification along.
        QVERIFY(!listener.hasChanged());
    });

    ALLOT_VERIFY_DONE(m_anna->allocate("SO-1", "CHAIR", 4));

    QVERIFY(QTest::qWaitFor([&] { return listener.hasChanged(); }));
    QVERIFY(!listener.hasChanged());
}

void ConcurrencyTest::interruptingStopsAWaitingCommand() {
    PostgresClient holder{address().location};
    holder.run("BEGIN; SELECT id FROM products FOR UPDATE");
    std::promise<Desk *> opened;
    auto waiting = atAnotherDesk([&](Desk &desk) {
        opened.set_value(&desk);
        return desk.allocate("SO-1", "CHAIR", 1);
    });
    Desk *desk = opened.get_future().get();
    QVERIFY(somebodyComesToWait());

    desk->database().interrupt();

    QCOMPARE(storageFailureOf(waiting.get()), StorageError::Kind::Interrupted);
    QCOMPARE(m_ben->number("SELECT count(*) FROM lines"), 0);
}

} // namespace allot::test

QTEST_GUILESS_MAIN(allot::test::ConcurrencyTest)
#include "concurrency_test.moc"

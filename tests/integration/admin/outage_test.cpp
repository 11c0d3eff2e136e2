#include "tests/sql_support/cutting_proxy.h"
#include "tests/sql_support/desk.h"
#include "tests/sql_support/postgres_server.h"
#include "tests/sql_support/temporary_database.h"

#include <QTest>

#include <atomic>
#include <thread>

namespace allot::test {
namespace {

using Kind = StorageError::Kind;

/// Desks that each enter one new line after another, as users do: after a failure they send the
/// same command again, until it is acknowledged.
class BusyDesks {
public:
    BusyDesks(const DatabaseAddress &address, int count) {
        for (int desk = 0; desk < count; ++desk)
            m_threads.emplace_back(
                [=, this](const std::stop_token &stop) { work(address, desk, stop); });
    }
    Q_DISABLE_COPY_MOVE(BusyDesks)
    ~BusyDesks() { m_abandoned = true; }

    [[nodiscard]] bool acknowledgeMore() const {
        const int wanted = m_acknowledged + 20;
        return QTest::qWaitFor([&] { return m_acknowledged >= wanted; }, 60'000);
    }
    /// Lets each finish its command, and returns how many were acknowledged in all.
    int finish() {
        m_threads.clear();
        return m_acknowledged;
    }

private:
    void work(const DatabaseAddress &address, int number, const std::stop_token &stop) {
        std::optional<Desk> desk;
        while (!desk && !m_abandoned)
            (void)thrownBy([&] { desk.emplace(address); });
        for (int line = 0; !stop.stop_requested() && desk; ++line) {
            const std::string order = std::to_string(number) + '-' + std::to_string(line);
            const SendOptions options{.id = CommandId::random()};
            while (!desk->allocate(order, "CHAIR", 1, options)) {
                if (m_abandoned)
                    return;
            }
            ++m_acknowledged;
        }
    }

    std::atomic_int m_acknowledged = 0;
    std::atomic_bool m_abandoned = false;
    std::vector<std::jthread> m_threads;
};

void verifyAllocations(const DatabaseAddress &address, int acknowledged) {
    Desk desk{address};
    QCOMPARE(desk.number("SELECT count(*) FROM lines"), acknowledged);
    QCOMPARE(desk.number("SELECT count(*) FROM history WHERE action = 'allocate'"), acknowledged);
    QCOMPARE(desk.versionOf("CHAIR"), acknowledged + 1);
    QVERIFY(desk.isSound());
}

} // namespace

/// Nothing that was acknowledged is lost, and nothing is applied twice.
class OutageTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase();
    void init();

    void aBackendKilledBeforeAnyStatementCostsNothing();
    void aCommitThatIsCutOffIsAppliedOnce_data();
    void aCommitThatIsCutOffIsAppliedOnce();
    void aCommitInDoubtCanBeSentAgainLater();
    void aStoppedServerIsReportedAndThenFoundAgain();
    void aRestartUnderLoadLosesNothing_data();
    void aRestartUnderLoadLosesNothing();
    void desksFollowAFailoverToTheStandby();

private:
    [[nodiscard]] DatabaseAddress address() const { return m_server->address(m_database); }
    void killDesks() const;

    std::optional<PostgresServer> m_server;
    std::string m_database;
    int m_tests = 0;
};

void OutageTest::initTestCase() {
    ALLOT_REQUIRE_ENGINE(EngineKind::Postgres);
    m_server.emplace();
}

void OutageTest::init() {
    m_database = "warehouse" + std::to_string(++m_tests);
    m_server->run("CREATE DATABASE " + m_database);
    ALLOT_VERIFY_DONE(Desk{address()}.addBatch("bay-1", "CHAIR", 1'000'000));
}

void OutageTest::killDesks() const {
    QCOMPARE(m_server->run("SELECT bool_and(pg_terminate_backend(pid, 10000)) "
                           "FROM pg_stat_activity WHERE application_name = 'Allot'"),
             "t");
}

void OutageTest::aBackendKilledBeforeAnyStatementCostsNothing() {
    Desk desk{address()};
    int statements = 0;
    int fatal = 0;
    desk.connection().setTracer([&](std::string_view) {
        if (++statements == fatal)
            killDesks();
    });
    ALLOT_VERIFY_DONE(desk.allocate("SO-0", "CHAIR", 1));
    const int perCommand = statements;
    QVERIFY(perCommand > 5);

    for (fatal = 1; fatal <= perCommand; ++fatal) {
        statements = 0;
        ALLOT_VERIFY_DONE(desk.allocate("SO-" + std::to_string(fatal), "CHAIR", 1));
        QVERIFY2(statements > perCommand, "The command must have run again");
    }

    verifyAllocations(address(), perCommand + 1);
}

void OutageTest::aCommitThatIsCutOffIsAppliedOnce_data() {
    QTest::addColumn<CuttingProxy::Cut>("cut");
    QTest::newRow("on its way to the server") << CuttingProxy::Cut::Request;
    QTest::newRow("on its way back") << CuttingProxy::Cut::Answer;
}

void OutageTest::aCommitThatIsCutOffIsAppliedOnce() {
    QFETCH(CuttingProxy::Cut, cut);
    CuttingProxy proxy{m_server->folder()};
    Desk desk{proxy.address(m_database)};
    ALLOT_VERIFY_DONE(desk.allocate("SO-1", "CHAIR", 1));
    ALLOT_VERIFY_DONE(desk.allocate("SO-2", "CHAIR", 1));
    proxy.cutNextCommit(cut);

    // Applied twice, an undo would take back both lines.
    const auto outcome = desk.send(Undo{});

    ALLOT_VERIFY_DONE(outcome);
    QCOMPARE(proxy.cuts(), 1);
    QCOMPARE(outcome->moves.at(0).order.text(), "SO-2");
    QCOMPARE(desk.number("SELECT count(*) FROM lines"), 1);
    QCOMPARE(desk.number("SELECT count(*) FROM history WHERE action = 'undo'"), 1);
    QVERIFY(desk.isSound());
}

void OutageTest::aCommitInDoubtCanBeSentAgainLater() {
    CuttingProxy proxy{m_server->folder()};
    Desk desk{proxy.address(m_database)};
    desk.skipPauses();
    ALLOT_VERIFY_DONE(desk.allocate("SO-1", "CHAIR", 1));
    const SendOptions options{.id = CommandId::random()};
    proxy.cutNextCommit(CuttingProxy::Cut::Answer, true);

    QCOMPARE(storageFailureOf(desk.send(Undo{}, options)), Kind::CommitUnknown);
    proxy.resume();
    ALLOT_VERIFY_DONE(desk.send(Undo{}, options));

    QCOMPARE(desk.number("SELECT count(*) FROM history WHERE action = 'undo'"), 1);
    QCOMPARE(desk.number("SELECT count(*) FROM batches"), 1);
}

void OutageTest::aStoppedServerIsReportedAndThenFoundAgain() {
    Desk desk{address()};
    desk.skipPauses();
    Desk watcher{address()};
    const auto watch = [&] { return watcher.administration().hasChanged(); };
    QVERIFY(watch());

    m_server->stop();
    const auto refused = desk.allocate("SO-1", "CHAIR", 1);
    const bool isNoticed = QTest::qWaitFor([&] { return thrownBy(watch) == Kind::ConnectionLost; });
    const auto meanwhile = thrownBy(watch);
    m_server->start();

    QCOMPARE(storageFailureOf(refused), Kind::Unreachable);
    QVERIFY(isNoticed);
    QCOMPARE(meanwhile, Kind::Unreachable);
    QVERIFY2(watch(), "Anything may have changed meanwhile");
    QVERIFY(!watch());
    ALLOT_VERIFY_DONE(desk.allocate("SO-1", "CHAIR", 1));
    QVERIFY(QTest::qWaitFor(watch));
    verifyAllocations(address(), 1);
}

void OutageTest::aRestartUnderLoadLosesNothing_data() {
    QTest::addColumn<bool>("crashes");
    QTest::newRow("shut down") << false;
    QTest::newRow("crashed") << true;
}

void OutageTest::aRestartUnderLoadLosesNothing() {
    QFETCH(bool, crashes);
    BusyDesks desks{address(), 3};
    QVERIFY(desks.acknowledgeMore());

    crashes ? m_server->crash() : m_server->stop();
    m_server->start();

    QVERIFY(desks.acknowledgeMore());
    verifyAllocations(address(), desks.finish());
}

void OutageTest::desksFollowAFailoverToTheStandby() {
    const auto standby = m_server->addSynchronousStandby();
    // The standby comes first, and must be passed over for as long as it is one.
    const DatabaseAddress either{"postgresql://postgres@" + standby->host() + ',' +
                                 m_server->host() + '/' + m_database};
    QCOMPARE(storageFailureOf(Desk{standby->address(m_database)}.allocate("SO", "CHAIR", 1)),
             Kind::ReadOnly);
    BusyDesks desks{either, 3};
    QVERIFY(desks.acknowledgeMore());

    m_server->crash();
    standby->promote();

    QVERIFY(desks.acknowledgeMore());
    verifyAllocations(standby->address(m_database), desks.finish());
}

} // namespace allot::test

QTEST_GUILESS_MAIN(allot::test::OutageTest)
#include "outage_test.moc"

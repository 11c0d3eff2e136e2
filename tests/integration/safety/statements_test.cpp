#include "contents.h"
#include "every_command.h"
#include "tests/sql_support/desk.h"
#include "tests/sql_support/temporary_database.h"
#include "ui/wording/wording.h"

#include <QDir>
#include <QTest>

#include <set>

using namespace allot;
using namespace allot::test;

class StatementsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() { addEngineRows(); }
    void init();
    void cleanup();

    void aCommandThatFailsAtAnyStatementChangesNothing();
    void aBackupThatFailsAtAnyStatementLeavesNoFile();
    void aRestoreThatFailsAtAnyStatementLeavesTheWarehouseEmpty();
    void aGrantThatFailsAtAnyStatementGivesNoRole();
    void anAllocationTakesTheSameStatementsWhateverTheDatabaseHolds();

private:
    /// Fails the action's first statement, then its second, and so on until it gets through.
    /// After each failure, `state` must be as before.
    void failEachStatement(const std::function<Result<>()> &action,
                           const std::function<QStringList()> &state);
    void tellTheStory(Desk &desk);
    QStringList statementsOfAllocating(const std::string &order);

    std::optional<TemporaryDatabase> m_place;
    std::optional<Desk> m_desk;
    int m_failures = 0;
};

namespace {

Result<> administer(const std::function<AdminResult()> &action) {
    return attempt([&] {
        if (const AdminResult result = action(); !result)
            throw std::runtime_error{"Refused: " + result.error().subject};
    });
}

} // namespace

void StatementsTest::init() {
    QFETCH_GLOBAL(EngineKind, engine);
    ALLOT_REQUIRE_ENGINE(engine);
    m_desk.emplace(m_place.emplace(engine).address());
    m_failures = 0;
}

void StatementsTest::cleanup() {
    if (m_failures > 0)
        qInfo() << "Failed" << m_failures << "statements";
    m_desk.reset();
    m_place.reset();
}

void StatementsTest::failEachStatement(const std::function<Result<>()> &action,
                                       const std::function<QStringList()> &state) {
    const QStringList before = state();
    for (int doomed = 0;; ++doomed) {
        int passed = 0;
        std::string failed;
        bool hasCommitted = false;
        m_desk->connection().setTracer([&](std::string_view statement) {
            // Tidying up after a success is no part of the use case, and neither is the snapshot
            // that an event handler reads.
            if (statement.starts_with("DETACH") || hasCommitted)
                return;
            hasCommitted = statement == "COMMIT";
            if (passed++ != doomed)
                return;
            hasCommitted = false;
            failed = statement;
            throw StorageError{StorageError::Kind::DiskFull, failed, "the warehouse"};
        });
        const Result<> result = action();
        m_desk->connection().setTracer({});

        if (failed.empty()) {
            QVERIFY2(result, qPrintable(wording::describe(result ? Stopped{} : result.error())));
            QVERIFY(doomed > 0 && state() != before);
            return;
        }
        ++m_failures;
        QVERIFY2(!result && std::holds_alternative<StorageError>(result.error()), failed.c_str());
        const QString message = wording::describe(result.error());
        QVERIFY2(message.contains("full") && !message.contains(wording::text(failed)),
                 qPrintable(message));
        QVERIFY2(state() == before, failed.c_str());
    }
}

void StatementsTest::tellTheStory(Desk &desk) {
    for (const Command &command : everyCommand())
        ALLOT_VERIFY_DONE(desk.send(command));
}

void StatementsTest::aCommandThatFailsAtAnyStatementChangesNothing() {
    std::set<std::size_t> kinds;
    for (Command command : everyCommand()) {
        kinds.insert(command.index());
        // On a server, each failed try has used up a dispatch number.
        if (auto *reversal = std::get_if<ReverseDispatch>(&command))
            reversal->dispatch =
                DispatchNumber{m_desk->number("SELECT max(number) FROM dispatches")};
        failEachStatement([&] { return m_desk->send(command).map([](const Outcome &) {}); },
                          [&] { return contentsOf(m_desk->connection()); });
        if (QTest::currentTestFailed())
            QFAIL(qPrintable(QString{"In the command with index %1"}.arg(command.index())));
    }
    QCOMPARE(kinds.size(), std::variant_size_v<Command::Alternatives>);
    QVERIFY(m_desk->isSound());
}

void StatementsTest::aBackupThatFailsAtAnyStatementLeavesNoFile() {
    tellTheStory(*m_desk);
    const QDir folder{m_place->filePath("backups")};
    QVERIFY(folder.mkpath("."));
    const std::string file = folder.filePath("backup.db").toStdString();
    failEachStatement(
        [&] { return administer([&] { return m_desk->administration().backUp(file, {}); }); },
        [&] { return folder.entryList(QDir::Files | QDir::Hidden); });
}

void StatementsTest::aRestoreThatFailsAtAnyStatementLeavesTheWarehouseEmpty() {
    const TemporaryDatabase elsewhere{EngineKind::Sqlite};
    Desk original{elsewhere.address()};
    tellTheStory(original);
    const std::string file = elsewhere.filePath("backup.db").toStdString();
    QVERIFY(original.administration().backUp(file, {}));

    failEachStatement(
        [&] { return administer([&] { return m_desk->administration().restore(file, {}); }); },
        [&] { return contentsOf(m_desk->connection()); });
    QCOMPARE(contentsOf(m_desk->connection()), contentsOf(original.connection()));
}

void StatementsTest::aGrantThatFailsAtAnyStatementGivesNoRole() {
    Administration &administration = m_desk->administration();
    if (!m_place->address().isServer()) {
        QVERIFY(!administration.grant("ann", Role::Clerk));
        return;
    }
    const std::string login = m_place->addLogin("ann").name;
    const auto members = [&] {
        return QStringList{QString::number(administration.members().size())};
    };
    failEachStatement(
        [&] { return administer([&] { return administration.grant(login, Role::Clerk); }); },
        members);
    failEachStatement([&] { return administer([&] { return administration.revoke(login); }); },
                      members);
}

QStringList StatementsTest::statementsOfAllocating(const std::string &order) {
    QStringList statements;
    m_desk->connection().setTracer(
        [&](std::string_view statement) { statements << wording::text(statement); });
    const auto result = m_desk->allocate(order, "CHAIR", 1);
    m_desk->connection().setTracer({});
    return result && result->moves.at(0).to ? statements : QStringList{};
}

void StatementsTest::anAllocationTakesTheSameStatementsWhateverTheDatabaseHolds() {
    ALLOT_VERIFY_DONE(m_desk->addBatch("first", "CHAIR", 10));
    const QStringList inEmptyWarehouse = statementsOfAllocating("early");
    QVERIFY(!inEmptyWarehouse.isEmpty());
    QVERIFY2(inEmptyWarehouse.size() <= 20, qPrintable(inEmptyWarehouse.join('\n')));
    qInfo() << "One allocation takes" << inEmptyWarehouse.size() << "statements";

    std::vector<OrderRow> rows;
    for (int line = 0; line < 3'000; ++line) {
        const std::string sku = line % 2 == 0 ? "CHAIR" : "OTHER-" + std::to_string(line % 300);
        rows.push_back(
            {RowNumber{line + 2}, OrderId{"SO-" + std::to_string(line)}, Sku{sku}, Quantity{2}});
    }
    for (int batch = 0; batch < 40; ++batch)
        ALLOT_VERIFY_DONE(m_desk->addBatch("B-" + std::to_string(batch), "CHAIR", 51));
    ALLOT_VERIFY_DONE(m_desk->importOrders(rows, true));
    for (int line = 0; line < 60; line += 2)
        ALLOT_VERIFY_DONE(m_desk->send(DispatchOrder{OrderId{"SO-" + std::to_string(line)}}));
    QVERIFY(m_desk->number("SELECT backorders FROM products WHERE sku = 'CHAIR'") > 400);

    QCOMPARE(statementsOfAllocating("late"), inEmptyWarehouse);
}

QTEST_GUILESS_MAIN(StatementsTest)
#include "statements_test.moc"

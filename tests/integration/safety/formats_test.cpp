#include "adapters/sql/migrations.h"
#include "adapters/sql/postgres/postgres_engine.h"
#include "adapters/sql/script.h"
#include "adapters/sql/sqlite/sqlite_engine.h"
#include "app/dispatching/dispatch_queries.h"
#include "app/orders/order_queries.h"
#include "app/ports/import_profiles.h"
#include "app/ports/queries.h"
#include "app/stock/ledger_queries.h"
#include "contents.h"
#include "tests/sql_support/desk.h"
#include "tests/sql_support/postgres_client.h"
#include "tests/sql_support/stored_formats.h"
#include "tests/sql_support/temporary_database.h"

#include <QDir>
#include <QFile>
#include <QTest>

#include <algorithm>
#include <future>

using namespace allot;
using namespace allot::test;

/// Each format has a stored dump for each engine, made by scripts/dump-format when it was current.
/// It is loaded without any of Allot's code, and must then open whole.
class FormatsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() { addEngineRows(); }
    void aStoredDumpOpensWhole_data();
    void aStoredDumpOpensWhole();

    void aVerifiedBackupPrecedesTheUpgrade();
    void aStoppedUpgradeChangesNothing();
    void anOlderProgramThatIsStillConnectedCannotWrite();
    void theUpgradeWaitsForACommandThatIsUnderWay();
    void tryingOutUpgradesNothing();
    void aReadOnlyFileIsReadThroughACopy();
    void theFormatIsCheckedOnEveryReconnect();
    void onlyTheOwnerUpgradesAndRolesAreKept();
    void rolesThatAnybodyCouldGrantAreNotKept();
    void aScriptIsSplitIntoWholeStatements();
    void format1GainsItsOrdersDispatchesAndLedger();
    void anOrderWhoseLinesDisagreeGetsOneSetOfTermsAndStaysUndoable();
};

namespace {

using Kind = StorageError::Kind;

// What a program of format 1 writes in every command, and for a profile.
constexpr auto oldEntry = "INSERT INTO history (command_id, at_ms, login, action, search_key) "
                          "VALUES ('late', 0, 'postgres', 'allocate', '')";
constexpr auto oldProfile =
    "INSERT INTO import_profiles (name_key, name, settings) VALUES ('x', 'X', '[]')";
constexpr auto oldRemoval = "DELETE FROM import_profiles WHERE name_key = 'x'";

/// A connection that upgrades nothing.
sql::Connection asFound(const DatabaseAddress &address) {
    return {address.isServer() ? sql::makePostgresEngine(address, OpenMode::Existing)
                               : sql::makeSqliteEngine(address.location, OpenMode::Existing),
            sql::Connection::AsFound{}};
}

/// Its format, and then every row.
QStringList stateOf(const DatabaseAddress &address) {
    sql::Connection connection = asFound(address);
    return QStringList{QString::number(connection.engine().storedFormat(connection))} +
           contentsOf(connection);
}

/// As "A CHAIR 4 1 six": the order, SKU, quantity, state and batch of each part.
QStringList linesOf(Desk &desk) {
    QStringList lines;
    for (const LineRow &row :
         desk.database().queries().list(LineQuery{}, std::chrono::year{2130} / 3 / 1)->all()) {
        lines << QString::fromStdString(row.order.text() + ' ' + row.sku.text() + ' ' +
                                        std::to_string(row.quantity.units()) + ' ' +
                                        std::to_string(static_cast<int>(row.state)) + ' ' +
                                        (row.batch ? row.batch->reference.text() : "-"));
    }
    lines.sort();
    return lines;
}

} // namespace

void FormatsTest::aStoredDumpOpensWhole_data() {
    QTest::addColumn<int>("format");
    for (int format = 1; format <= sql::currentFormat; ++format)
        QTest::addRow("format %d", format) << format;
}

void FormatsTest::aStoredDumpOpensWhole() {
    QFETCH_GLOBAL(EngineKind, engine);
    QFETCH(int, format);
    ALLOT_REQUIRE_ENGINE(engine);
    const TemporaryDatabase place{engine};
    loadStoredFormat(place.address(), format);

    qputenv("ALLOT_USER", "postgres"); // Whose history the dumps hold.
    Desk desk{place.address(), OpenMode::Existing};
    QVERIFY(desk.isSound());
    QStringList lines{"B CHAIR 10 3 ten",
                      "D 007 2 4 -",
                      "D CHAIR 2 4 -",
                      "注文-3 007 6 0 -",
                      "注文-3 Lampe-É 2 2 SH-1/2",
                      "注文-3 Lampe-É 8 2 SH-1",
                      "注文-3 RUG 1 4 -"};
    // The later story goes on to a short pick, and a later file.
    lines << (format == 1 ? QStringList{"A CHAIR 4 1 six"}
                          : QStringList{"A CHAIR 2 0 -", "A CHAIR 2 2 six", "LATE WAX 1 1 STOCK"});
    lines.sort();
    QCOMPARE(linesOf(desk), lines);
    QCOMPARE(desk.number("SELECT count(*) FROM history"), format == 1 ? 33 : 61);
    QCOMPARE(desk.database().importProfiles().all().size(), 1U);

    if (format == sql::currentFormat) {
        const QStringList contents = contentsOf(desk.connection());
        for (const QString &table : tablesOf(desk.connection()))
            QVERIFY2(!contents.filter(table + '|').isEmpty(), qPrintable(table + " is empty"));
    }

    // Work goes on, and undoing all of it reads every row of the history.
    ALLOT_VERIFY_DONE(desk.allocate("new", "lampe-é", 1));
    while (desk.number("SELECT count(*) FROM products") > 0)
        ALLOT_VERIFY_DONE(desk.send(Undo{true}));
    QVERIFY(desk.isSound());
}

void FormatsTest::aVerifiedBackupPrecedesTheUpgrade() {
    QFETCH_GLOBAL(EngineKind, engine);
    ALLOT_REQUIRE_ENGINE(engine);
    const TemporaryDatabase place{engine};
    loadStoredFormat(place.address(), 1);
    const QStringList before = stateOf(place.address());

    std::vector<std::int64_t> percents;
    Desk desk{place.address(), OpenMode::Existing, [&](std::int64_t done, std::int64_t total) {
                  percents.push_back(100 * done / total);
                  return true;
              }};

    QVERIFY(percents.size() > 2 && std::ranges::is_sorted(percents));
    QCOMPARE(percents.back(), 100);
    const Upgrade upgrade = desk.database().upgrade().value();
    QVERIFY(!upgrade.rolesWereReset);
    QVERIFY(!Desk{place.address()}.database().upgrade());

    const TemporaryDatabase empty{engine};
    Desk restored{empty.address()};
    QVERIFY(restored.administration().restore(upgrade.backup, {}));
    QCOMPARE(linesOf(restored), linesOf(desk));
    QCOMPARE(stateOf({upgrade.backup}), before);
    // It is an older backup of this warehouse, though in another format.
    QVERIFY(desk.administration().backUp(upgrade.backup, {}));
}

void FormatsTest::aStoppedUpgradeChangesNothing() {
    QFETCH_GLOBAL(EngineKind, engine);
    ALLOT_REQUIRE_ENGINE(engine);
    const TemporaryDatabase place{engine};
    loadStoredFormat(place.address(), 1);
    const QStringList before = stateOf(place.address());
    const Progress untilTheLastStep = [](std::int64_t done, std::int64_t total) {
        return done < total;
    };

    QCOMPARE(thrownBy([&] {
                 Desk{place.address(), OpenMode::Existing, untilTheLastStep};
             }),
             Kind::Interrupted);

    QCOMPARE(stateOf(place.address()), before);
    QCOMPARE(asFound(place.address()).execute(oldEntry), 1);
}

void FormatsTest::anOlderProgramThatIsStillConnectedCannotWrite() {
    QFETCH_GLOBAL(EngineKind, engine);
    ALLOT_REQUIRE_ENGINE(engine);
    const TemporaryDatabase place{engine};
    loadStoredFormat(place.address(), 1);
    sql::Connection older = asFound(place.address());
    {
        const sql::SqlTransaction rolledBack{older, Access::Locking};
        for (const char *statement : {oldEntry, oldProfile, oldRemoval})
            QCOMPARE(older.execute(statement), 1);
    }

    const Desk newer{place.address()};

    for (const char *statement : {oldEntry, oldProfile, oldRemoval})
        QCOMPARE(thrownBy([&] { older.execute(statement); }), Kind::Other);
}

void FormatsTest::theUpgradeWaitsForACommandThatIsUnderWay() {
    QFETCH_GLOBAL(EngineKind, engine);
    ALLOT_REQUIRE_ENGINE(engine);
    if (engine == EngineKind::Sqlite)
        return; // Its one lock cannot be watched from outside.
    const TemporaryDatabase place{engine};
    loadStoredFormat(place.address(), 1);
    std::future<std::int64_t> backedUp;
    PostgresClient older{place.address().location};
    older.run("BEGIN; SELECT 1 FROM products FOR UPDATE");

    backedUp = std::async(std::launch::async, [&] {
        Desk newer{place.address()};
        return *asFound({newer.database().upgrade().value().backup})
                    .value<std::int64_t>("SELECT count(*) FROM history");
    });
    QTRY_COMPARE(older.run("SELECT count(*) FROM pg_locks WHERE NOT granted AND "
                           "relation = 'products'::regclass"),
                 "1");
    older.run(oldEntry + std::string{"; COMMIT"});

    QCOMPARE(backedUp.get(), 34);
}

void FormatsTest::tryingOutUpgradesNothing() {
    QFETCH_GLOBAL(EngineKind, engine);
    ALLOT_REQUIRE_ENGINE(engine);
    const TemporaryDatabase place{engine};
    loadStoredFormat(place.address(), 1);
    const QStringList before = stateOf(place.address());
    {
        Desk desk{place.address(), OpenMode::EmptyIfMissing};
        ALLOT_VERIFY_DONE(desk.allocate("new", "lampe-é", 1));
        QCOMPARE(linesOf(desk).size(), 9);
        QVERIFY(!desk.database().upgrade());
    }
    QCOMPARE(stateOf(place.address()), before);
    QCOMPARE(QDir{place.filePath(".")}.entryList({"*.db?*"}), QStringList{});
}

void FormatsTest::aReadOnlyFileIsReadThroughACopy() {
    QFETCH_GLOBAL(EngineKind, engine);
    if (engine != EngineKind::Sqlite)
        return;
    const TemporaryDatabase place{engine};
    loadStoredFormat(place.address(), 1);
    QFile file{place.filePath("warehouse.db")};
    sql::Connection owner = asFound(place.address());
    owner.executeDirect("PRAGMA journal_mode = WAL");
    QCOMPARE(owner.value<int>("SELECT count(*) FROM history"), 33);
    QVERIFY(file.setPermissions(QFile::ReadOwner));

    Desk reader{place.address(), OpenMode::Existing};

    QCOMPARE(linesOf(reader).size(), 8);
    QCOMPARE(reader.administration().role(), Role::Viewer);
    QCOMPARE(storageFailureOf(reader.allocate("new", "lampe-é", 1)), Kind::ReadOnly);
    QCOMPARE(owner.execute(oldEntry), 1);
    QCOMPARE(reader.number("SELECT count(*) FROM history"), 34);
}

void FormatsTest::theFormatIsCheckedOnEveryReconnect() {
    QFETCH_GLOBAL(EngineKind, engine);
    ALLOT_REQUIRE_ENGINE(engine);
    const TemporaryDatabase place{engine};
    Desk desk{place.address()};
    sql::Connection other = asFound(place.address());
    const auto setFormat = [&](int format) {
        other.executeDirect((engine == EngineKind::Sqlite ? "PRAGMA user_version = "
                                                          : "UPDATE allot_format SET format = ") +
                            std::to_string(format));
    };
    QVERIFY(thrownBy([&] { desk.connection().raise(StorageError{Kind::ConnectionLost}); }));

    setFormat(sql::currentFormat + 1);
    QCOMPARE(storageFailureOf(desk.addBatch("bay-1", "CHAIR", 1)), Kind::TooNew);
    setFormat(1);
    QCOMPARE(storageFailureOf(desk.addBatch("bay-1", "CHAIR", 1)), Kind::NeedsUpgrade);
    setFormat(sql::currentFormat);
    ALLOT_VERIFY_DONE(desk.addBatch("bay-1", "CHAIR", 1));
}

void FormatsTest::onlyTheOwnerUpgradesAndRolesAreKept() {
    QFETCH_GLOBAL(EngineKind, engine);
    ALLOT_REQUIRE_ENGINE(engine);
    if (engine != EngineKind::Postgres)
        return;
    TemporaryDatabase place{engine};
    const auto owner = place.addOwner("allot");
    const auto clerk = place.addLogin("carl");
    const auto manager = place.addLogin("mia");
    const auto viewer = place.addLogin("vera");
    loadStoredFormat(owner.address, 1);
    PostgresClient{owner.address.location}.run(
        "SELECT allot_grant('" + clerk.name + "', 'clerk'), allot_grant('" + manager.name +
        "', 'manager'), allot_grant('" + viewer.name + "', 'viewer')");

    QCOMPARE(thrownBy([&] { Desk{manager.address}; }), Kind::NeedsUpgrade);
    QCOMPARE(stateOf(owner.address).first(), "1");

    QCOMPARE(Desk{owner.address}.administration().members(),
             (std::vector<Member>{{owner.name, Role::Manager, true},
                                  {clerk.name, Role::Clerk},
                                  {manager.name, Role::Manager},
                                  {viewer.name, Role::Viewer}}));
    ALLOT_VERIFY_DONE(Desk{clerk.address}.allocate("new", "lampe-é", 1));
    QVERIFY(Desk{viewer.address}.isSound());
    QVERIFY(Desk{manager.address}.administration().revoke(viewer.name));
}

void FormatsTest::rolesThatAnybodyCouldGrantAreNotKept() {
    QFETCH_GLOBAL(EngineKind, engine);
    ALLOT_REQUIRE_ENGINE(engine);
    if (engine != EngineKind::Postgres)
        return;
    TemporaryDatabase place{engine};
    const auto visitor = place.addLogin("visitor");
    loadStoredFormat(place.address(), 1);
    // As a restore without privileges leaves it.
    PostgresClient{place.address().location}.run("GRANT EXECUTE ON FUNCTION allot_grant TO PUBLIC");
    PostgresClient client{visitor.address.location};
    const auto promoteOneself = [&] { client.run("SELECT allot_grant(session_user, 'manager')"); };
    promoteOneself();

    Desk owner{place.address()};

    QVERIFY(owner.database().upgrade().value().rolesWereReset);
    QCOMPARE(owner.administration().members(),
             (std::vector<Member>{{"postgres", Role::Manager, true}}));
    QVERIFY_THROWS_EXCEPTION(PostgresRefusal, promoteOneself());
    QVERIFY_THROWS_EXCEPTION(PostgresRefusal, client.run("SELECT * FROM products"));
    QVERIFY(owner.isSound());
}

void FormatsTest::aScriptIsSplitIntoWholeStatements() {
    const std::vector<std::string> statements{
        "CREATE TRIGGER t AFTER INSERT ON a BEGIN\n"
        "SELECT CASE WHEN 1 THEN 2 END;\nDELETE FROM b;\nEND",
        "CREATE TRIGGER u AFTER INSERT ON a EXECUTE FUNCTION f()",
        "SELECT 'it''s; -- text', \"a;b\"",
        "DO $body$ BEGIN PERFORM $$;$$; END; $body$",
    };
    std::string script = "-- Don't; /*\n";
    for (const std::string &statement : statements)
        script += statement + "; /* ; */ ";

    QCOMPARE(sql::statementsOf(script), statements);
    for (const char *unfinished : {"SELECT 1", "SELECT ';", "CREATE TRIGGER t BEGIN SELECT 1;"})
        QVERIFY_THROWS_EXCEPTION(std::logic_error, (void)sql::statementsOf(unfinished));
}

void FormatsTest::format1GainsItsOrdersDispatchesAndLedger() {
    QFETCH_GLOBAL(EngineKind, engine);
    ALLOT_REQUIRE_ENGINE(engine);
    const TemporaryDatabase place{engine};
    // As if the order's number had been used again for somebody else, and the lot rewritten.
    loadStoredFormat(place.address(), 1);
    asFound(place.address())
        .executeDirect(
            "UPDATE lines SET customer = 'Bob', customer_key = 'BOB' WHERE order_id = 'B'");
    asFound(place.address()).executeDirect("UPDATE batches SET lot = 'L2' WHERE reference = 'ten'");

    Desk desk{place.address(), OpenMode::Existing};
    Queries &queries = desk.database().queries();
    const Date today = std::chrono::year{2130} / 3 / 1;

    const auto orders = queries.list(OrderQuery{}, today)->all();
    QCOMPARE(orders.size(), 4U);
    QCOMPARE(orders[0].enteredAt.time_since_epoch().count(),
             desk.number("SELECT at_ms FROM history WHERE action = 'allocate' AND subject = 'A'"));
    // Order B left twice, and the first time was undone.
    const auto items = queries.list(DispatchItemQuery{}, today)->all();
    QCOMPARE(items.size(), 1U);
    QCOMPARE(items[0].heading.order.text(), "B");
    QCOMPARE(items[0].heading.customer, "");
    QVERIFY(items[0].item == (DispatchItem{Sku{"CHAIR"}, "Oak chair", Quantity{10}, BatchNumber{1},
                                           BatchRef{"ten"}}));

    Quantity opening;
    for (const MovementRow &row : queries.list(MovementQuery{}, today)->all()) {
        QVERIFY(row.movement.reason == MovementReason::Opening && !row.entry);
        opening += row.movement.change();
    }
    QCOMPARE(opening.units(), 22);
    QVERIFY(queries.ledgerOpening());
    QVERIFY(desk.isSound());
}

void FormatsTest::anOrderWhoseLinesDisagreeGetsOneSetOfTermsAndStaysUndoable() {
    QFETCH_GLOBAL(EngineKind, engine);
    ALLOT_REQUIRE_ENGINE(engine);
    const TemporaryDatabase place{engine};
    loadStoredFormat(place.address(), 1);
    asFound(place.address())
        .executeDirect(
            "UPDATE lines SET customer = 'Zed', customer_key = 'ZED', needed_by = '2130-03-25', "
            "urgent = 1 WHERE order_id = 'D' AND product_id = (SELECT id FROM products WHERE sku = "
            "'007')");
    qputenv("ALLOT_USER", "postgres");

    Desk desk{place.address(), OpenMode::Existing};

    QCOMPARE(desk.number("SELECT count(*) FROM lines WHERE order_id = 'D' AND customer = 'Zed' "
                         "AND needed_by = '2130-03-20' AND urgent = 1"),
             2);
    QVERIFY(desk.isSound());
    while (desk.number("SELECT count(*) FROM products") > 0)
        ALLOT_VERIFY_DONE(desk.send(Undo{true}));
    QCOMPARE(desk.number("SELECT count(*) FROM orders"), 0);
    QVERIFY(desk.isSound());
}

QTEST_GUILESS_MAIN(FormatsTest)
#include "formats_test.moc"

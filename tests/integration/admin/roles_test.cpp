#include "tests/sql_support/desk.h"
#include "tests/sql_support/postgres_client.h"
#include "tests/sql_support/postgres_server.h"
#include "tests/sql_support/temporary_database.h"

#include <QTest>

namespace allot::test {
namespace {

using Cause = AdminRefusal::Cause;
using Kind = StorageError::Kind;
using Login = TemporaryDatabase::Login;

std::optional<Cause> causeOf(const AdminResult &result) {
    return result ? std::nullopt : std::optional{result.error().cause};
}

/// The SQLSTATE with which the server answers a plain SQL client.
std::string answerTo(const DatabaseAddress &address, const std::string &statements) {
    try {
        PostgresClient{address.location}.run(statements);
        return "accepted";
    } catch (const PostgresRefusal &refusal) {
        return refusal.state();
    }
}

std::string entry(const std::string &login, const std::string &action,
                  const std::string &undoes = "NULL") {
    return "INSERT INTO history (command_token, at_ms, login, action, search_key, undoes) "
           "VALUES ('x', 0, " +
           login + ", '" + action + "', '', " + undoes + ");";
}

} // namespace

class RolesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { ALLOT_REQUIRE_ENGINE(EngineKind::Postgres); }
    void init();
    void cleanup();

    void aLoginWithoutARoleIsRefused();
    void aRoleHoldsInOneWarehouseOnly();
    void aViewerReadsAndChangesNothing();
    void aClerkDoesADaysWorkInTheirOwnName();
    void aClerkImportsNewProductsAndUndoesThat();
    void onlyAManagerChangesProductSettings();
    void aClerkKeepsTheShelvesAndAManagerTheCatalogue();
    void aManagerGrantsAndRevokes();
    void refusedGrantsNameTheirCause();
    void aRevokedRoleEndsAtOnce();
    void theServerRefusesASqlClient();
    void aRuleCoversEveryTableAndEveryColumnOfAProduct();
    void aRestoreKeepsTheRolesOrLeavesNobodyOne_data();
    void aRestoreKeepsTheRolesOrLeavesNobodyOne();
    void privilegesBeyondTheRolesAreFoundAndTakenAway();
    void theServersDefaultPrivilegesGiveNobodyARole();

private:
    Login member(const std::string &stem, Role role);

    std::optional<TemporaryDatabase> m_database;
    std::optional<Desk> m_owner;
};

void RolesTest::init() {
    m_database.emplace(EngineKind::Postgres);
    m_owner.emplace(m_database->address());
    ALLOT_VERIFY_DONE(m_owner->addBatch("bay-1", "CHAIR", 10));
}

void RolesTest::cleanup() {
    m_owner.reset();
    m_database.reset();
}

Login RolesTest::member(const std::string &stem, Role role) {
    const Login login = m_database->addLogin(stem);
    if (!m_owner->administration().grant(login.name, role))
        throw std::runtime_error("The role was not granted");
    return login;
}

void RolesTest::aLoginWithoutARoleIsRefused() {
    const Login visitor = m_database->addLogin("visitor");

    QCOMPARE(thrownBy([&] { Desk{visitor.address}; }), Kind::NoRole);
    QCOMPARE(answerTo(visitor.address, "SELECT * FROM lines"), "42501");
}

void RolesTest::aRoleHoldsInOneWarehouseOnly() {
    const Login manager = member("mia", Role::Manager);
    const TemporaryDatabase other{EngineKind::Postgres};
    const std::string &url = other.address().location;
    const DatabaseAddress there{"postgresql://" + manager.name + url.substr(url.find('@'))};

    QCOMPARE(thrownBy([&] { Desk{there}; }), Kind::NotSetUp); // Nor may she set it up.
    const Desk owner{other.address()};
    QCOMPARE(thrownBy([&] { Desk{there}; }), Kind::NoRole);
}

void RolesTest::aViewerReadsAndChangesNothing() {
    Desk viewer{member("vera", Role::Viewer).address};

    QCOMPARE(viewer.administration().role(), Role::Viewer);
    QVERIFY(viewer.isSound());
    QVERIFY(viewer.administration().backUp(m_database->filePath("copy.db").toStdString(), {}));
    QCOMPARE(storageFailureOf(viewer.allocate("SO-1", "CHAIR", 1)), Kind::NotPermitted);
    QCOMPARE(viewer.versionOf("CHAIR"), 1);
}

void RolesTest::aClerkDoesADaysWorkInTheirOwnName() {
    const Login login = member("Zoë O'Neil \"2\"", Role::Clerk);
    Desk clerk{login.address};
    const Sku sku{"TABLE"};
    const BatchRef ship{"SH-1"};
    const OrderId order{"SO-1"};
    const std::vector<Command> day{
        AddBatch{sku, {ship, Quantity{8}, std::chrono::year{2030} / 4 / 1}, "Oak table"},
        Allocate{order, sku, Quantity{3}},
        AmendLine{order, sku, Quantity{4}},
        ReceiveShipment{ship},
        StartPicking{{order}},
        DispatchOrder{order},
        CountBatch{ship, sku, Quantity{3}, "damaged"},
        HoldBatch{ship, sku, "recall"},
    };

    for (const Command &command : day)
        ALLOT_VERIFY_DONE(clerk.send(command));
    for (std::size_t step = 0; step < day.size(); ++step)
        ALLOT_VERIFY_DONE(clerk.send(Undo{.physical = true}));

    QCOMPARE(clerk.administration().role(), Role::Clerk);
    QCOMPARE(clerk.connection().value<std::size_t>("SELECT count(*) FROM history WHERE login = ?",
                                                   {login.name}),
             2 * day.size());
    QCOMPARE(clerk.number("SELECT count(*) FROM products"), 1);
    QVERIFY(clerk.isSound());
}

void RolesTest::aClerkImportsNewProductsAndUndoesThat() {
    Desk clerk{member("carl", Role::Clerk).address};
    const OrderId order{"SO-1"};

    ALLOT_VERIFY_DONE(clerk.importOrders({{RowNumber{2}, order, Sku{"CHAIR"}, Quantity{1}, "Chair"},
                                          {RowNumber{3}, order, Sku{"LAMP"}, Quantity{1}, "Lamp"}},
                                         true));
    QCOMPARE(clerk.number("SELECT count(name) FROM products"), 2);
    ALLOT_VERIFY_DONE(clerk.send(Undo{}));

    QCOMPARE(clerk.number("SELECT count(*) FROM products"), 1);
    QCOMPARE(clerk.number("SELECT count(name) FROM products"), 0);
}

void RolesTest::onlyAManagerChangesProductSettings() {
    Desk clerk{member("carl", Role::Clerk).address};
    Desk manager{member("mia", Role::Manager).address};
    const ChangeProducts change{{Sku{"CHAIR"}},
                                "Oak chair",
                                true,
                                std::optional{Quantity{5}},
                                {{Barcode{"4006381333931"}}}};

    QCOMPARE(storageFailureOf(clerk.send(change)), Kind::NotPermitted);
    ALLOT_VERIFY_DONE(manager.send(change));
    ALLOT_VERIFY_DONE(manager.send(Undo{}));
    ALLOT_VERIFY_DONE(manager.send(change));

    // The settings do not stand in a clerk's way.
    ALLOT_VERIFY_DONE(clerk.allocate("SO-1", "CHAIR", 2));
    ALLOT_VERIFY_DONE(clerk.send(Undo{}));
    QCOMPARE(clerk.number("SELECT count(*) FROM barcodes"), 1);
}

void RolesTest::aClerkKeepsTheShelvesAndAManagerTheCatalogue() {
    Desk viewer{member("vera", Role::Viewer).address};
    Desk clerk{member("carl", Role::Clerk).address};
    Desk manager{member("mia", Role::Manager).address};
    const Sku chair{"CHAIR"};
    const Sku lamp{"LAMP"};
    const BatchRef bay{"bay-1"};
    const StocktakeName march{"March"};
    const std::vector<Command> chores{
        AddProduct{lamp},
        RelocateBatch{bay, chair, "A-1", Quantity{4}},
        HoldBatch{bay, chair, "Wet", Quantity{1}, "A-1"},
        HoldLot{"K9", "Recall"},
        ReleaseLot{"K9"},
        StartStocktake{march},
        RecordCount{march, chair, {"A-1", Quantity{3}}},
        PostStocktake{march, PostStocktake::Uncounted::Keep},
        OrderStock{BatchRef{"PO-1"}, std::chrono::year{2030} / 4 / 1, "", {{chair, Quantity{6}}}},
    };
    for (const Command &command : chores) {
        QCOMPARE(storageFailureOf(viewer.send(command)), Kind::NotPermitted);
        ALLOT_VERIFY_DONE(clerk.send(command));
    }

    for (const Command &command : std::vector<Command>{
             ChangeProducts{.skus = {lamp}, .trade = {.supplier = "Tern"}},
             ChangeProducts{.skus = {lamp}, .trade = {.leadDays = 5}},
             ChangeProducts{.skus = {lamp}, .trade = {.reorderPoint = Quantity{5}}},
             ChangeProducts{.skus = {lamp}, .trade = {.reorderTo = Quantity{9}}},
             RenameProduct{lamp, Sku{"LIGHT"}}, RetireProduct{lamp}}) {
        QCOMPARE(storageFailureOf(clerk.send(command)), Kind::NotPermitted);
        ALLOT_VERIFY_DONE(manager.send(command));
        ALLOT_VERIFY_DONE(manager.send(Undo{}));
    }

    for (std::size_t step = 1; step < chores.size(); ++step)
        ALLOT_VERIFY_DONE(clerk.send(Undo{.physical = true}));
    QVERIFY(clerk.isSound());
}

void RolesTest::aManagerGrantsAndRevokes() {
    const Login mia = member("mia", Role::Manager);
    const Login carl = m_database->addLogin("carl");
    Desk manager{mia.address};
    Administration &roles = manager.administration();
    const Member herself{mia.name, Role::Manager};
    const Member owner{"postgres", Role::Manager, true};

    for (const Role role : {Role::Clerk, Role::Manager, Role::Viewer}) {
        QVERIFY(roles.grant(carl.name, role));
        QCOMPARE(roles.members(), (std::vector<Member>{{carl.name, role}, herself, owner}));
    }
    QVERIFY(roles.revoke(carl.name));

    QCOMPARE(roles.members(), (std::vector{herself, owner}));
    QCOMPARE(thrownBy([&] { Desk{carl.address}; }), Kind::NoRole);
}

void RolesTest::refusedGrantsNameTheirCause() {
    const Login carl = member("carl", Role::Clerk);
    const Login visitor = m_database->addLogin("visitor");
    Administration &roles = m_owner->administration();

    QCOMPARE(causeOf(roles.grant("nobody; --", Role::Clerk)), Cause::UnknownLogin);
    QCOMPARE(causeOf(roles.grant("public", Role::Clerk)), Cause::UnknownLogin);
    QCOMPARE(causeOf(roles.revoke(visitor.name)), Cause::NotAMember);
    QCOMPARE(causeOf(roles.revoke("postgres")), Cause::FixedRole);
    Desk clerk{carl.address};
    QCOMPARE(causeOf(clerk.administration().grant(carl.name, Role::Manager)), Cause::NotAManager);
    QCOMPARE(causeOf(clerk.administration().restore("backup.db", {})), Cause::NotTheOwner);

    PostgresClient{m_database->address().location}.run("GRANT " + carl.name + " TO " +
                                                       visitor.name);
    QCOMPARE(causeOf(roles.revoke(visitor.name)), Cause::InheritedRole);

    const TemporaryDatabase file{EngineKind::Sqlite};
    QCOMPARE(causeOf(Desk{file.address()}.administration().grant("carl", Role::Clerk)),
             Cause::NotAServer);
}

void RolesTest::aRevokedRoleEndsAtOnce() {
    const Login carl = member("carl", Role::Clerk);
    Desk clerk{carl.address};
    ALLOT_VERIFY_DONE(clerk.allocate("SO-1", "CHAIR", 1));
    QVERIFY(clerk.administration().hasChanged());

    QVERIFY(m_owner->administration().revoke(carl.name));

    QVERIFY(QTest::qWaitFor([&] { return clerk.administration().hasChanged(); }));
    QCOMPARE(thrownBy([&] { clerk.administration().role(); }), Kind::NoRole);
    QCOMPARE(storageFailureOf(clerk.allocate("SO-2", "CHAIR", 1)), Kind::NotPermitted);
}

void RolesTest::theServerRefusesASqlClient() {
    const DatabaseAddress viewer = member("vera", Role::Viewer).address;
    const DatabaseAddress clerk = member("carl", Role::Clerk).address;
    const DatabaseAddress manager = member("mia", Role::Manager).address;
    const DatabaseAddress owner = m_database->address();
    ALLOT_VERIFY_DONE(m_owner->send(
        ChangeProducts{.skus = {Sku{"CHAIR"}}, .name = "Chair", .barcodes = {{Barcode{"77"}}}}));
    ALLOT_VERIFY_DONE(m_owner->allocate("SO-1", "CHAIR", 1));
    const std::string move = "INSERT INTO moves VALUES (1, 1, 9, 0, 'so', 'SO', 1, NULL, NULL)";
    const std::string denied = "42501";

    struct Case {
        DatabaseAddress who;
        std::string statements;
        std::string answer;
    };
    const std::vector<Case> cases{
        {viewer, "SELECT * FROM batches, history", "accepted"},
        {viewer, "UPDATE batches SET quantity = 99", denied},
        {viewer, "DELETE FROM lines", denied},
        {viewer, entry("session_user", "allocate"), denied},
        {viewer, "CREATE TABLE notes (text TEXT)", denied},
        {clerk, "UPDATE products SET name = 'Stool'", denied},
        {clerk, "UPDATE products SET name = NULL", denied},
        {clerk, "UPDATE products SET order_limit = 1", denied},
        {clerk, "UPDATE products SET sort_key = sort_key || '1'", denied},
        {clerk, "UPDATE products SET splits_lines = 1", denied},
        {clerk, "UPDATE products SET allocation_rule = 1", denied},
        {clerk, "UPDATE products SET shelf_life_days = 1", denied},
        {clerk,
         "INSERT INTO products VALUES (9, 'X', 'X', 'x', NULL, NULL, 1, 1, 1, 1, 1, 1,"
         " 0, 0, 0, 0, 0)",
         denied},
        {clerk, "DELETE FROM barcodes", denied},
        {clerk, "TRUNCATE lines", denied},
        {clerk, "SELECT allot_grant(session_user, 'manager')", denied},
        {clerk, entry("'postgres'", "allocate"), denied},
        {clerk, entry("session_user", "undo", "1"), denied},
        {clerk, entry("session_user", "allocate") + move, denied},
        {clerk, "UPDATE batches SET allocated = quantity + 1", "23514"},
        {clerk, "UPDATE lines SET batch_number = 99", "23503"},
        {clerk, "DELETE FROM batches", "23503"},
        {clerk, "UPDATE batches SET number = 99", "23503"},
        {clerk, "UPDATE lines SET product_id = 99, state = 0, batch_number = NULL", "23503"},
        {clerk,
         "INSERT INTO lines SELECT (jsonb_populate_record(l, '{\"part\": 1, \"batch_number\": "
         "99}')).* FROM lines l",
         "23503"},
        {manager,
         "UPDATE lines SET state = 0, batch_number = NULL; DELETE FROM batches; DELETE FROM "
         "barcodes; DELETE FROM products",
         "23503"},
        {owner, "TRUNCATE batches", denied},
        {manager, "UPDATE history SET login = 'somebody'", denied},
        {manager, "DELETE FROM moves", denied},
        {manager, "DROP TABLE moves", denied},
        {manager, "SELECT allot_grant('postgres', NULL)", denied},
        {owner, "UPDATE history SET login = 'somebody'", denied},
        {owner, "TRUNCATE moves", denied},
        // What the documentation admits to.
        {clerk, "UPDATE batches SET location = 'A-1'", "accepted"},
        {clerk, entry("session_user", "allocate"), "accepted"},
        {manager, "UPDATE products SET name = 'Stool'", "accepted"},
    };
    for (const Case &each : cases) {
        const std::string answer = answerTo(each.who, each.statements);
        QVERIFY2(answer == each.answer, (each.statements + " gave " + answer).c_str());
    }
}

/// If this fails, add what it names to adapters/sql/tables.h.
void RolesTest::aRuleCoversEveryTableAndEveryColumnOfAProduct() {
    PostgresClient server{m_database->address().location};
    const auto namesOf = [&](const std::string &query) {
        return QString::fromStdString(
            server.run("SELECT string_agg(name::text, ' ') FROM (" + query + ") names (name)"));
    };

    QCOMPARE(namesOf("SELECT oid::regclass FROM pg_class WHERE relkind NOT IN ('i', 'c') "
                     "AND relnamespace = 'public'::regnamespace "
                     "EXCEPT SELECT relation FROM allot_privileges_of('viewer')"),
             "");
    QCOMPARE(namesOf("SELECT attname FROM pg_attribute WHERE attrelid = 'products'::regclass "
                     "AND attnum > 0 AND NOT attisdropped "
                     "EXCEPT SELECT name FROM allot_product_columns()"),
             "");
}

void RolesTest::aRestoreKeepsTheRolesOrLeavesNobodyOne_data() {
    QTest::addColumn<QStringList>("options");
    QTest::addColumn<bool>("managerIsMissing");
    QTest::addColumn<bool>("keepsRoles");
    QTest::newRow("as documented") << QStringList{"--single-transaction"} << false << true;
    QTest::newRow("without privileges") << QStringList{"--no-acl"} << false << false;
    QTest::newRow("without the manager's login") << QStringList{} << true << false;
}

void RolesTest::aRestoreKeepsTheRolesOrLeavesNobodyOne() {
    QFETCH(QStringList, options);
    QFETCH(bool, managerIsMissing);
    QFETCH(bool, keepsRoles);
    const Login mia = member("mia", Role::Manager);
    const Login carl = member("carl", Role::Clerk);
    const TemporaryDatabase restored{EngineKind::Postgres};
    const QString dump = m_database->filePath("warehouse.dump");
    const auto succeeds = [](const QString &program, const QStringList &arguments) {
        QProcess process;
        process.start(PostgresServer::program(program), arguments);
        return process.waitForFinished(-1) && process.exitCode() == 0;
    };
    QVERIFY(succeeds("pg_dump",
                     {"--format=custom", "--file", dump, m_database->address().location.c_str()}));
    if (managerIsMissing) {
        PostgresClient{m_database->address().location}.run("DROP OWNED BY " + mia.name +
                                                           "; DROP ROLE " + mia.name);
    }
    const std::string &url = restored.address().location;
    QCOMPARE(succeeds("pg_restore", options << "--dbname" << url.c_str() << dump),
             !managerIsMissing);

    const DatabaseAddress carls{"postgresql://" + carl.name + url.substr(url.find('@'))};
    Desk owner{restored.address()};
    QCOMPARE(answerTo(carls, "SELECT allot_grant(session_user, 'manager')"), "42501");
    QCOMPARE(owner.administration().members().size(), keepsRoles ? 3U : 1U);
    if (!keepsRoles) {
        QCOMPARE(thrownBy([&] { Desk{carls}; }), Kind::NoRole);
        QVERIFY(owner.administration().grant(carl.name, Role::Clerk));
    }
    QCOMPARE(Desk{carls}.administration().role(), Role::Clerk);
    ALLOT_VERIFY_DONE(Desk{carls}.allocate("SO-1", "CHAIR", 1));
    QVERIFY(owner.administration().excessPrivileges().empty());
}

void RolesTest::privilegesBeyondTheRolesAreFoundAndTakenAway() {
    using enum ExcessPrivilege::Kind;
    const Login carl = member("carl", Role::Clerk);
    const Login visitor = m_database->addLogin("visitor");
    Desk viewer{member("vera", Role::Viewer).address};
    member("mia", Role::Manager);
    QVERIFY(viewer.administration().excessPrivileges().empty());
    PostgresClient server{m_database->address().location};

    server.run("GRANT SELECT ON lines TO PUBLIC; GRANT EXECUTE ON FUNCTION allot_grant TO PUBLIC;"
               "GRANT INSERT ON barcodes TO " +
               carl.name + "; GRANT SELECT ON batches TO " + carl.name + " WITH GRANT OPTION" +
               "; GRANT UPDATE (quantity) ON batches TO " + visitor.name);

    QCOMPARE(viewer.administration().excessPrivileges(),
             (std::vector<ExcessPrivilege>{
                 {BeyondRole, "", "EXECUTE allot_grant, SELECT lines"},
                 {BeyondRole, carl.name, "INSERT barcodes, SELECT batches WITH GRANT OPTION"},
                 {BeyondRole, visitor.name, "UPDATE batches"}}));
    QVERIFY(m_owner->administration().grant(carl.name, Role::Clerk));
    QVERIFY(m_owner->administration().revoke(visitor.name));
    QVERIFY(viewer.administration().excessPrivileges().empty());

    server.run("ALTER TABLE moves OWNER TO " + visitor.name);
    QCOMPARE(viewer.administration().excessPrivileges().back(),
             (ExcessPrivilege{OwnsTables, visitor.name}));
}

void RolesTest::theServersDefaultPrivilegesGiveNobodyARole() {
    const Login visitor = m_database->addLogin("visitor");
    const TemporaryDatabase other{EngineKind::Postgres};
    PostgresClient{other.address().location}.run(
        "ALTER DEFAULT PRIVILEGES GRANT ALL ON TABLES TO PUBLIC, " + visitor.name +
        "; ALTER DEFAULT PRIVILEGES GRANT ALL ON FUNCTIONS TO " + visitor.name);

    Desk owner{other.address()};

    QCOMPARE(owner.administration().members().size(), 1U);
    QVERIFY(owner.administration().excessPrivileges().empty());
}

} // namespace allot::test

QTEST_GUILESS_MAIN(allot::test::RolesTest)
#include "roles_test.moc"

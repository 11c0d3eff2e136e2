#include "adapters/sql/sql_database.h"
#include "app/admin/saved_passwords.h"
#include "app/ports/administration.h"
#include "app/ports/secrets.h"
#include "tests/gui/support/accessibility.h"
#include "tests/gui/support/test_app.h"
#include "tests/sql_support/postgres_client.h"
#include "tests/sql_support/postgres_server.h"
#include "tests/sql_support/temporary_database.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"

#include <QDialog>
#include <QDirIterator>
#include <QLineEdit>
#include <QScrollBar>
#include <QTableView>
#include <QTest>

#include <map>
#include <mutex>

namespace allot::test {
namespace {

constexpr int patienceMs = 30'000;

class FakeSecrets final : public Secrets {
public:
    std::optional<std::string> password(const std::string &account) override {
        const std::scoped_lock lock{m_mutex};
        return m_saved.contains(account) ? std::optional{m_saved.at(account)} : std::nullopt;
    }
    bool save(const std::string &account, const std::string &password) override {
        const std::scoped_lock lock{m_mutex};
        m_saved[account] = password;
        return true;
    }
    void forget(const std::string &account) override {
        const std::scoped_lock lock{m_mutex};
        m_saved.erase(account);
    }

private:
    std::mutex m_mutex;
    std::map<std::string, std::string> m_saved;
};

/// A keychain of the test's own, in place of the developer's.
void useFakeKeychain(Services &services) {
    services.secrets = std::make_shared<FakeSecrets>();
    services.openDatabase = withSavedPasswords(
        [](const DatabaseAddress &address, OpenMode mode, const Progress &) {
            return std::make_unique<sql::SqlDatabase>(address, mode);
        },
        services.secrets);
}

void beginBatch(const TestApp &app, const QString &reference) {
    app.trigger("addBatch");
    app.type("referenceEdit", reference);
    app.type("skuEdit", "CHAIR");
    app.type("quantityEdit", "10");
}

QStringList batches(const TestApp &app) {
    return app.rows("batchesTable", {"Reference", "Available"});
}

bool canUse(const TestApp &app, const QString &action) {
    return app.shell().action(action)->isEnabled();
}

QByteArray settingsOf(const TestApp &app) {
    QByteArray settings;
    for (QDirIterator files{app.filePath("settings"), QDir::Files, QDirIterator::Subdirectories};
         files.hasNext();) {
        if (QFile file{files.next()}; file.open(QIODevice::ReadOnly))
            settings += file.readAll();
    }
    return settings;
}

} // namespace

class TeamGuiTest : public QObject {
    Q_OBJECT

private slots:
    void oneWindowsChangeShowsInTheOther_data() { addEngineRows(); }
    void oneWindowsChangeShowsInTheOther();
    void connectingExplainsMistakesAndRemembersTheServer();
    void aServerThatWantsAPasswordAsksForIt();
    void anOutageShowsABannerAndKeepsWhatWasTyped();
    void aManagerGrantsRolesAndTheOtherWindowFollows();
    void aWindowHoldsThreeConnections();

private:
    /// With a database `warehouse` that `anna` owns.
    PostgresServer &server();

    std::optional<PostgresServer> m_server;
};

PostgresServer &TeamGuiTest::server() {
    if (!m_server) {
        m_server.emplace();
        m_server->run("CREATE ROLE anna LOGIN PASSWORD 'Sesame'");
        m_server->run("CREATE DATABASE warehouse OWNER anna");
    }
    return *m_server;
}

void TeamGuiTest::oneWindowsChangeShowsInTheOther() {
    QFETCH(EngineKind, engine);
    ALLOT_REQUIRE_ENGINE(engine);
    const TemporaryDatabase database{engine};
    const TestApp anna{{database.address()}};
    auto rows = std::make_shared<ShipmentRows>();
    for (int row = 100; row < 160; ++row)
        rows->add(
            {RowNumber{row}, Sku{"CHAIR"}, {BatchRef{"SH-" + std::to_string(row)}, Quantity{5}}});
    anna.given(ImportShipments{rows});
    const TestApp ben{{database.address()}};
    ben.showScreen("batches");
    ben.type("batchesSearch", "SH-");
    ben.select("batchesTable", "SH-140");
    auto *search = ben.find<QLineEdit>("batchesSearch");
    search->setFocus();
    const QScrollBar *scroll = ben.find<QTableView>("batchesTable")->verticalScrollBar();
    const int scrolled = scroll->value();
    QVERIFY(scrolled > 0);

    beginBatch(anna, "SH-999");
    anna.confirm();

    QTRY_VERIFY_WITH_TIMEOUT(batches(ben).contains("SH-999 | 10"), patienceMs);
    QCOMPARE(ben.selectedRows("batchesTable", {"Reference"}), QStringList{"SH-140"});
    QCOMPARE(scroll->value(), scrolled);
    QCOMPARE(ben.window()->focusWidget(), search);
    QCOMPARE(search->text(), "SH-");
}

void TeamGuiTest::aWindowHoldsThreeConnections() {
    ALLOT_REQUIRE_ENGINE(EngineKind::Postgres);
    const TemporaryDatabase database{EngineKind::Postgres};
    const TestApp app{{database.address()}};
    app.givenBatch("SH-1", "CHAIR", 5);
    app.givenLine("SO-1", "CHAIR", 9);
    for (const QString &screen : app.screens())
        app.showScreen(screen);
    app.shell().presetFile(app.filePath("history.csv"));
    app.trigger("exportTable");
    beginBatch(app, "SH-2");
    app.confirm();

    // The test has two of its own: TestApp's, and this one.
    QCOMPARE(PostgresClient{database.address().location}.run(
                 "SELECT count(*) - 2 FROM pg_stat_activity "
                 "WHERE datname = current_database() AND backend_type = 'client backend'"),
             "3");
}

void TeamGuiTest::connectingExplainsMistakesAndRemembersTheServer() {
    ALLOT_REQUIRE_ENGINE(EngineKind::Postgres);
    TestApp app{{.adjustServices = useFakeKeychain}};
    app.trigger("connectDatabase");
    QCOMPARE(accessFaults(app.dialog()), QStringList());
    app.screenshot("connect-empty");
    app.click("testButton");
    QCOMPARE(app.text("hostEditNote"), "Fill this in.");

    app.type("hostEdit", server().folder());
    app.type("databaseEdit", "wearhouse");
    app.type("userEdit", "anna");
    app.type("passwordEdit", "Barley");
    app.click("testButton");
    QVERIFY(app.text("noticeLabel").contains("Check the user name and the password"));
    QCOMPARE(accessFaults(app.dialog()), QStringList());
    app.screenshot("connect-refused");
    app.type("passwordEdit", "Sesame");
    app.confirm();
    QVERIFY(app.text("noticeLabel").contains("does not exist"));
    app.type("databaseEdit", "warehouse");
    app.click("testButton");
    QCOMPARE(app.text("noticeLabel"), "The connection works. You are anna, with the role Manager.");
    QVERIFY(!app.backend().database()->address.isServer());
    app.click("rememberBox");
    app.confirm();

    QVERIFY(!app.dialog());
    QCOMPARE(app.backend().database()->user, "anna");
    app.restart();
    QCOMPARE(app.backend().database()->user, "anna");
    QVERIFY(settingsOf(app).contains("anna@"));
    QVERIFY(!settingsOf(app).contains("Sesame"));
    app.trigger("connectDatabase");
    QCOMPARE(app.text("databaseEdit"), "warehouse");
    QCOMPARE(app.text("passwordEdit"), "");
    app.screenshot("connect-recent");
}

void TeamGuiTest::aServerThatWantsAPasswordAsksForIt() {
    ALLOT_REQUIRE_ENGINE(EngineKind::Postgres);
    TestApp app{{.adjustServices = useFakeKeychain, .opens = false}};

    app.shell().openWarehouse(server().address("warehouse", "anna"));
    QCOMPARE(app.text("noticeLabel"), "Type this user's password.");
    app.type("passwordEdit", "Sesame");
    app.press(Qt::Key_Return);
    QVERIFY(app.backend().database());

    // One in the URL is used, and goes no further.
    app.shell().openWarehouse(server().address("warehouse", "anna:Sesame"));
    QVERIFY(!app.dialog());
    QVERIFY(!app.window()->windowTitle().contains("Sesame"));
    app.restart();
    QVERIFY(settingsOf(app).contains("anna@"));
    QVERIFY(!settingsOf(app).contains("Sesame"));
}

void TeamGuiTest::anOutageShowsABannerAndKeepsWhatWasTyped() {
    ALLOT_REQUIRE_ENGINE(EngineKind::Postgres);
    const TestApp app{{server().address("warehouse")}};
    app.givenBatch("SH-1", "CHAIR", 5);
    app.showScreen("batches");
    beginBatch(app, "SH-2");

    server().stop();
    QTRY_VERIFY_WITH_TIMEOUT(app.text("outageBannerLabel").contains("reconnecting"), patienceMs);
    app.confirm();
    QVERIFY(app.text("noticeLabel").contains("Could not reach"));
    app.screenshot("outage-dialog");
    QCOMPARE(batches(app), QStringList{"SH-1 | 5"});
    server().start();

    QTRY_VERIFY_WITH_TIMEOUT(!app.isShown("outageBanner"), patienceMs);
    QCOMPARE(app.text("referenceEdit"), "SH-2");
    app.confirm();
    QTRY_COMPARE_WITH_TIMEOUT(batches(app), (QStringList{"SH-1 | 5", "SH-2 | 10"}), patienceMs);
    QVERIFY(!app.isShown("batchesProblem"));

    server().stop();
    QTRY_VERIFY_WITH_TIMEOUT(app.isShown("outageBanner"), patienceMs);
    app.screenshot("outage");
    server().start();
}

void TeamGuiTest::aManagerGrantsRolesAndTheOtherWindowFollows() {
    ALLOT_REQUIRE_ENGINE(EngineKind::Postgres);
    TemporaryDatabase database{EngineKind::Postgres};
    const auto login = database.addLogin("ben");
    const QString name = QString::fromStdString(login.name);
    const TestApp anna{{database.address()}};
    anna.givenBatch("SH-1", "CHAIR", 5);
    const auto grant = [&](const QString &who, const QString &role) {
        anna.type("loginEdit", who);
        anna.choose("roleBox", role);
        anna.click("grantButton");
    };
    anna.trigger("roles");
    grant("nobody-at-all", "Viewer");
    QVERIFY(anna.text("noticeLabel").contains("has no login"));
    QCOMPARE(accessFaults(anna.dialog()), QStringList());
    grant(name, "Viewer");
    QCOMPARE(anna.rows("membersTable"),
             (QStringList{name + " | Viewer", "postgres | Manager, and owner"}));
    anna.screenshot("roles");

    const TestApp ben{{login.address}};
    QVERIFY(!canUse(ben, "addBatch") && !canUse(ben, "roles") && canUse(ben, "backUp"));
    QVERIFY(ben.window()->findChild<QWidget *>("roleBanner")->isVisible());

    grant(name, "Clerk");
    QTRY_VERIFY_WITH_TIMEOUT(canUse(ben, "addBatch"), patienceMs);
    QVERIFY(!canUse(ben, "roles"));

    anna.select("membersTable", name);
    anna.click("revokeButton");
    QTRY_VERIFY_WITH_TIMEOUT(!canUse(ben, "backUp"), patienceMs);
    anna.click("dismissButton");
    QVERIFY(ben.text("roleBannerLabel").contains("taken away"));
    ben.screenshot("role-revoked");
}

} // namespace allot::test

QTEST_MAIN(allot::test::TeamGuiTest)
#include "team_gui_test.moc"

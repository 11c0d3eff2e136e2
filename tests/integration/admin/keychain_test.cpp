#include "adapters/keychain/keychain.h"
#include "app/ports/secrets.h"

#include <QFile>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>

#include <future>

namespace allot::test {

/// On a session bus and a GNOME keyring of the test's own, never the developer's.
class KeychainTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase();
    void cleanupTestCase();

    void aPasswordIsKeptOnlyByAKeychain();

private:
    void startKeyring();

    QTemporaryDir m_home;
    QProcess m_bus;
    QProcess m_keyring;
    bool m_hasKeychain = !qEnvironmentVariableIsSet("ALLOT_TEST_WITHOUT_KEYCHAIN");
};

void KeychainTest::initTestCase() {
    for (const char *folder : {"HOME", "XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_RUNTIME_DIR"})
        qputenv(folder, m_home.path().toUtf8());
    qputenv("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + m_home.filePath("bus").toUtf8());
    qputenv("XDG_CURRENT_DESKTOP", "GNOME");
    qunsetenv("GNOME_KEYRING_CONTROL");
    if (m_hasKeychain)
        startKeyring();
}

void KeychainTest::startKeyring() {
    if (QStandardPaths::findExecutable("gnome-keyring-daemon").isEmpty())
        QSKIP("gnome-keyring is not installed");
    m_bus.start("dbus-daemon",
                {"--session", "--nofork", "--address=unix:path=" + m_home.filePath("bus")});
    QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(m_home.filePath("bus")), 30'000);
    m_keyring.start("gnome-keyring-daemon", {"--foreground", "--unlock", "--components=secrets"});
    m_keyring.write("the keyring's own password");
    m_keyring.closeWriteChannel();

    const auto isOnTheBus = [] {
        QProcess query;
        query.start("dbus-send",
                    {"--session", "--print-reply", "--dest=org.freedesktop.DBus", "/",
                     "org.freedesktop.DBus.GetNameOwner", "string:org.freedesktop.secrets"});
        return query.waitForFinished() && query.exitCode() == 0;
    };
    QVERIFY(QTest::qWaitFor(isOnTheBus, 30'000));
}

void KeychainTest::cleanupTestCase() {
    for (QProcess *process : {&m_keyring, &m_bus}) {
        process->terminate();
        process->waitForFinished();
    }
}

void KeychainTest::aPasswordIsKeptOnlyByAKeychain() {
    const std::string account = "postgresql://anna@db/";
    const std::string password = "Sésame 開け";
    const auto secrets = makeSecrets();
    const auto readOnAnotherThread = [&] {
        return std::async(std::launch::async, [&] { return secrets->password(account); }).get();
    };
    QCOMPARE(readOnAnotherThread(), std::nullopt);

    QCOMPARE(secrets->save(account, password), m_hasKeychain);
    QCOMPARE(readOnAnotherThread(), m_hasKeychain ? std::optional{password} : std::nullopt);

    secrets->forget(account);
    QCOMPARE(readOnAnotherThread(), std::nullopt);
}

} // namespace allot::test

QTEST_GUILESS_MAIN(allot::test::KeychainTest)
#include "keychain_test.moc"

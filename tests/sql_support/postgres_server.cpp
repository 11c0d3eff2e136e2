#include "tests/sql_support/postgres_server.h"

#include "tests/sql_support/postgres_client.h"

#include <QFile>
#include <QStandardPaths>
#include <QTest>
#include <QUrl>

#include <arpa/inet.h>
#include <csignal>
#include <pwd.h>
#include <sys/socket.h>
#include <unistd.h>

namespace allot::test {
namespace {

constexpr int patienceMs = 120'000;

void require(bool condition, const QString &problem) {
    if (!condition)
        throw std::runtime_error(problem.toStdString());
}

/// PostgreSQL refuses to run as root, which therefore runs it as nobody.
const passwd *otherUser() {
    return geteuid() == 0 ? getpwnam("nobody") : nullptr;
}

int freeLoopbackPort() {
    sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    auto *const generic = reinterpret_cast<sockaddr *>(&address);
    socklen_t size = sizeof address;
    const int probe = socket(AF_INET, SOCK_STREAM, 0);
    const bool found = bind(probe, generic, size) == 0 && getsockname(probe, generic, &size) == 0;
    close(probe);
    require(found, "No loopback port is free");
    return ntohs(address.sin_port);
}

} // namespace

QString PostgresServer::program(const QString &name) {
    static const QString folder = [] {
        if (QString chosen = qEnvironmentVariable("ALLOT_POSTGRES_BIN"); !chosen.isEmpty())
            return chosen;
        QProcess config;
        config.start("pg_config", {"--bindir"});
        config.waitForFinished(patienceMs);
        return QString::fromUtf8(config.readAll()).trimmed();
    }();
    return folder.isEmpty() ? QString{} : QStandardPaths::findExecutable(name, {folder});
}

PostgresServer::PostgresServer(const QStringList &settings) {
    prepareFolder();
    execute(program("initdb"), {"--pgdata=data", "--username=postgres", "--encoding=UTF8",
                                "--locale=C.UTF-8", "--auth=trust", "--no-sync"});
    require(QFile::resize(m_folder.filePath("data/pg_hba.conf"), 0), "No pg_hba.conf");
    append("pg_hba.conf", {"local all,replication postgres trust", "local all all scram-sha-256",
                           "host all all 127.0.0.1/32 scram-sha-256"});
    append("postgresql.conf", QStringList{"listen_addresses = ''"} + settings);
    start();
}

PostgresServer::PostgresServer(const PostgresServer *primary) {
    prepareFolder();
    execute(program("pg_basebackup"),
            {"--pgdata=data", "--write-recovery-conf", "--checkpoint=fast", "--no-sync",
             "--dbname=" + QString::fromStdString(primary->address().location)});
    start();
}

PostgresServer::~PostgresServer() {
    crash();
}

void PostgresServer::prepareFolder() const {
    require(m_folder.isValid(), m_folder.errorString());
    if (const passwd *user = otherUser())
        require(chown(qPrintable(folder()), user->pw_uid, user->pw_gid) == 0, "chown failed");
}

void PostgresServer::launch(QProcess &process, const QString &program,
                            const QStringList &arguments) const {
    require(!program.isEmpty(), "PostgreSQL's server is not installed");
    QStringList options{"--pdeathsig=QUIT"}; // A test that crashes leaves no server behind.
    if (const passwd *user = otherUser()) {
        options += {QString{"--reuid=%1"}.arg(user->pw_uid),
                    QString{"--regid=%1"}.arg(user->pw_gid), "--clear-groups"};
    }
    process.setWorkingDirectory(folder());
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.start("setpriv", options << program << arguments);
    require(process.waitForStarted(patienceMs), process.errorString());
}

void PostgresServer::execute(const QString &program, const QStringList &arguments) const {
    QProcess process;
    launch(process, program, arguments);
    const bool succeeded = process.waitForFinished(patienceMs) && process.exitCode() == 0;
    require(succeeded, program + ": " + QString::fromUtf8(process.readAll()));
}

void PostgresServer::append(const QString &file, const QStringList &lines) const {
    QFile settings{m_folder.filePath("data/" + file)};
    require(settings.open(QIODevice::Append), settings.errorString());
    settings.write(lines.join('\n').append('\n').toUtf8());
}

void PostgresServer::start() {
    m_process.setStandardOutputFile(m_folder.filePath("server.log"), QIODevice::Append);
    launch(m_process, program("postgres"),
           {"-D", "data", "-k", folder(), "-p", QString::number(m_port)});
    const auto answers = [this] {
        try {
            return run("SELECT 1") == "1";
        } catch (const PostgresRefusal &) {
            require(m_process.state() == QProcess::Running, "The server ended as it started");
            return false;
        }
    };
    require(QTest::qWaitFor(answers, patienceMs), "The server did not start");
}

void PostgresServer::end(int signal) {
    if (m_process.state() != QProcess::Running)
        return;
    kill(static_cast<pid_t>(m_process.processId()), signal);
    m_process.waitForFinished(patienceMs);
}

void PostgresServer::stop() {
    end(SIGINT);
}

void PostgresServer::crash() {
    end(SIGQUIT);
}

std::unique_ptr<PostgresServer> PostgresServer::addSynchronousStandby() {
    std::unique_ptr<PostgresServer> standby{new PostgresServer{this}};
    run("ALTER SYSTEM SET synchronous_standby_names = '*'");
    run("SELECT pg_reload_conf()");
    const auto isSynchronous = [this] {
        return run("SELECT sync_state FROM pg_stat_replication WHERE state = 'streaming'") ==
               "sync";
    };
    require(QTest::qWaitFor(isSynchronous, patienceMs), "The standby did not catch up");
    return standby;
}

void PostgresServer::promote() {
    require(run("SELECT pg_promote()") == "t", "The standby was not promoted");
}

void PostgresServer::restartWith(const QStringList &settings) {
    append("postgresql.conf", settings);
    stop();
    start();
}

int PostgresServer::listenOnLoopback() {
    m_port = freeLoopbackPort();
    restartWith({"listen_addresses = '127.0.0.1'"});
    return m_port;
}

QString PostgresServer::enableTls() {
    execute("openssl", {"req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=127.0.0.1",
                        "-keyout", "data/server.key", "-out", "data/server.crt"});
    restartWith({"ssl = on"});
    return m_folder.filePath("data/server.crt");
}

std::string PostgresServer::host() const {
    return QUrl::toPercentEncoding(folder()).toStdString() + ':' + std::to_string(m_port);
}

DatabaseAddress PostgresServer::address(const std::string &database,
                                        const std::string &user) const {
    return {.location = "postgresql://" + user + '@' + host() + '/' + database};
}

std::string PostgresServer::run(const std::string &statements, const std::string &database) const {
    return PostgresClient{address(database).location}.run(statements);
}

} // namespace allot::test

#pragma once

#include "app/ports/database.h"

#include <QProcess>
#include <QTemporaryDir>

#include <memory>
#include <string>

namespace allot::test {

/// A PostgreSQL server that one test may stop, crash or promote. It listens on a socket in a
/// private folder, and ends with this object or its thread. Only `postgres` needs no password.
/// Every function throws std::runtime_error if a program fails.
class PostgresServer {
public:
    /// The settings are lines for postgresql.conf; all others keep their defaults.
    explicit PostgresServer(const QStringList &settings = {"fsync = off"});
    Q_DISABLE_COPY_MOVE(PostgresServer)
    ~PostgresServer();

    /// The path of one of PostgreSQL's programs, in ALLOT_POSTGRES_BIN if that is set; empty if
    /// it is not installed.
    [[nodiscard]] static QString program(const QString &name);

    /// Returns once it takes connections.
    void start();
    void stop();
    /// Ends it without a checkpoint, so that it must recover from its log.
    void crash();

    /// A standby without whose confirmation this server acknowledges no commit.
    [[nodiscard]] std::unique_ptr<PostgresServer> addSynchronousStandby();
    void promote();

    /// Restarts it listening on a free loopback port as well, and returns that port.
    int listenOnLoopback();
    /// Restarts it with a self-signed certificate for 127.0.0.1, and returns that file.
    QString enableTls();

    [[nodiscard]] QString folder() const { return m_folder.path(); }
    /// As it stands in a URL.
    [[nodiscard]] std::string host() const;
    [[nodiscard]] DatabaseAddress address(const std::string &database = "postgres",
                                          const std::string &user = "postgres") const;
    /// Runs SQL as `postgres`; see PostgresClient::run().
    std::string run(const std::string &statements, const std::string &database = "postgres") const;

private:
    explicit PostgresServer(const PostgresServer *primary);

    void prepareFolder() const;
    void launch(QProcess &process, const QString &program, const QStringList &arguments) const;
    void execute(const QString &program, const QStringList &arguments) const;
    void append(const QString &file, const QStringList &lines) const;
    void restartWith(const QStringList &settings);
    void end(int signal);

    // Not in TMPDIR: a socket's path is limited to about 100 bytes.
    QTemporaryDir m_folder{"/tmp/allot-postgres.XXXXXX"};
    int m_port = 5432; ///< Also part of the socket's name.
    QProcess m_process;
};

} // namespace allot::test

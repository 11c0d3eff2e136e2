#pragma once

#include "adapters/sql/engine.h"
#include "adapters/sql/rows.h"

#include <QSqlDatabase>

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace allot::sql {

class SqlTransaction;

using Parameters = std::vector<Value>;

/// A QSqlDatabase with typed parameters and results, statements that are prepared once, and every
/// failure thrown as a StorageError. It belongs to the thread that made it.
///
/// Statements use `?` placeholders, and words in braces for what engines spell differently (see
/// Engine::spelling). After ConnectionLost, the next statement outside a transaction reconnects.
class Connection {
public:
    struct AsFound {};

    /// Opens the database and prepares its schema.
    explicit Connection(std::unique_ptr<Engine> engine, const UpgradeOptions &options = {});
    /// Opens the database in whatever format it has.
    Connection(std::unique_ptr<Engine> engine, AsFound);
    Q_DISABLE_COPY_MOVE(Connection)
    ~Connection();

    [[nodiscard]] Engine &engine() const { return *m_engine; }
    /// The open database, for what only its driver can do.
    [[nodiscard]] QSqlDatabase &database();
    /// Set if opening the database upgraded it.
    [[nodiscard]] const std::optional<Upgrade> &upgrade() const { return m_upgrade; }
    [[nodiscard]] int timesConnected() const { return m_timesConnected; }

    // For an engine that is preparing the schema.
    void reopen();
    void forgetStatements() { m_prepared.clear(); }
    /// Keeps the transaction open for the connection's life, and then rolls it back.
    void neverCommit(std::unique_ptr<SqlTransaction> transaction);

    [[nodiscard]] Rows query(std::string_view statement, const Parameters &parameters = {});
    /// For very many rows: PostgreSQL hands them over one by one, which is slower but holds none.
    /// Run nothing else on the connection until they are read.
    [[nodiscard]] Rows stream(std::string_view statement, const Parameters &parameters = {});
    /// Returns how many rows it changed.
    std::int64_t execute(std::string_view statement, const Parameters &parameters = {});
    /// Runs a statement that cannot be prepared, or is not worth it.
    void executeDirect(std::string_view statement);

    /// The first column of the first row; nothing if there is no row or it is NULL.
    template <class T>
    [[nodiscard]] std::optional<T> value(std::string_view statement,
                                         const Parameters &parameters = {}) {
        Rows rows = query(statement, parameters);
        return rows.next() ? rows.readOptional<T>() : std::nullopt;
    }

    [[nodiscard]] std::unique_ptr<RowWriter> writer(const BulkWrite &write) {
        return m_engine->writer(*this, write);
    }

    /// Is told of each statement before it runs (of a bulk write, once), and may throw to fail it.
    using Tracer = std::function<void(std::string_view statement)>;
    void setTracer(Tracer tracer) { m_tracer = std::move(tracer); }
    void trace(std::string_view statement) const;

    /// Throws the error, and notes a lost connection.
    [[noreturn]] void raise(const StorageError &error);

private:
    friend class Rows;
    friend class SqlTransaction;

    void connect();
    void reconnect();
    void disconnect();
    [[nodiscard]] QString expanded(std::string_view statement) const;
    [[nodiscard]] std::shared_ptr<QSqlQuery>
    run(std::string_view statement, const Parameters &parameters, bool streams = false);

    std::unique_ptr<Engine> m_engine;
    QString m_name;
    QSqlDatabase m_database;
    std::map<std::string, std::shared_ptr<QSqlQuery>, std::less<>> m_prepared;
    Tracer m_tracer;
    std::optional<Upgrade> m_upgrade;
    std::unique_ptr<SqlTransaction> m_uncommitted;
    int m_timesConnected = 0;
    int m_unreadResults = 0;
    bool m_lost = false;
    bool m_inTransaction = false;
    bool m_hasSchema = false; ///< It has been checked since connecting.
};

/// Rolls back unless it is committed. Inside another, it is a savepoint of that one.
class SqlTransaction {
public:
    SqlTransaction(Connection &connection, Access access);
    Q_DISABLE_COPY_MOVE(SqlTransaction)
    ~SqlTransaction();

    void commit();

private:
    Connection &m_connection;
    bool m_isNested;
    bool m_open = true;
};

} // namespace allot::sql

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

using Parameters = std::vector<Value>;

/// A QSqlDatabase with typed parameters and results, statements that are prepared once, and every
/// failure thrown as a StorageError. It belongs to the thread that made it.
///
/// Statements use `?` placeholders, and words in braces for what engines spell differently (see
/// Engine::spelling). After ConnectionLost, the next statement outside a transaction reconnects.
class Connection {
public:
    /// Opens the database and prepares its schema.
    explicit Connection(std::unique_ptr<Engine> engine);
    Q_DISABLE_COPY_MOVE(Connection)
    ~Connection();

    [[nodiscard]] Engine &engine() const { return *m_engine; }
    /// The open database, for what only its driver can do.
    [[nodiscard]] QSqlDatabase &database();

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
    friend class SqlTransaction;

    void connect();
    void disconnect();
    [[nodiscard]] QString expanded(std::string_view statement) const;
    [[nodiscard]] std::shared_ptr<QSqlQuery>
    run(std::string_view statement, const Parameters &parameters, bool streams = false);

    std::unique_ptr<Engine> m_engine;
    QString m_name;
    QSqlDatabase m_database;
    std::map<std::string, std::shared_ptr<QSqlQuery>, std::less<>> m_prepared;
    Tracer m_tracer;
    bool m_lost = false;
    bool m_inTransaction = false;
};

/// Rolls back unless it is committed.
class SqlTransaction {
public:
    SqlTransaction(Connection &connection, Access access);
    Q_DISABLE_COPY_MOVE(SqlTransaction)
    ~SqlTransaction();

    void commit();

private:
    Connection &m_connection;
    bool m_open = true;
};

} // namespace allot::sql

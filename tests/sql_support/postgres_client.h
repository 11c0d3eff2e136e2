#pragma once

#include <memory>
#include <stdexcept>
#include <string>

struct pg_conn;

namespace allot::test {

/// The server refused a connection or a statement.
class PostgresRefusal : public std::runtime_error {
public:
    PostgresRefusal(const std::string &message, std::string state)
        : std::runtime_error(message), m_state(std::move(state)) {}

    /// The SQLSTATE, such as "42501"; empty if there was no connection.
    [[nodiscard]] const std::string &state() const { return m_state; }

private:
    std::string m_state;
};

/// A plain SQL client, as psql is: it reaches the server without any of Allot's code.
class PostgresClient {
public:
    explicit PostgresClient(const std::string &url);

    /// Runs one or more statements. Returns the last one's first cell, or its count of changed
    /// rows if it has no result. Throws PostgresRefusal.
    std::string run(const std::string &statements);

private:
    std::unique_ptr<pg_conn, void (*)(pg_conn *)> m_connection;
};

} // namespace allot::test

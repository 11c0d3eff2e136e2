#include "adapters/sql/sqlite/sqlite_writer.h"

#include "adapters/sql/connection.h"
#include "domain/overloaded.h"

#include <QSqlDriver>

#include <sqlite3.h>

#include <algorithm>
#include <utility>

namespace allot::sql {
namespace {

using Kind = StorageError::Kind;

Kind kindOf(int code) {
    if (code == SQLITE_CONSTRAINT_UNIQUE || code == SQLITE_CONSTRAINT_PRIMARYKEY)
        return Kind::Conflict;
    if (code == SQLITE_IOERR_WRITE || code == SQLITE_IOERR_SHMSIZE)
        return Kind::DiskFull; // So a quota or a file size limit is reported.
    if (code == SQLITE_NOMEM || code == SQLITE_IOERR_NOMEM)
        return Kind::OutOfMemory;
    switch (code & 0xFF) {
    case SQLITE_BUSY:
    case SQLITE_LOCKED:
    case SQLITE_PROTOCOL:
        return Kind::Busy;
    case SQLITE_READONLY:
    case SQLITE_PERM:
        return Kind::ReadOnly;
    case SQLITE_CANTOPEN:
        return Kind::Unwritable;
    case SQLITE_INTERRUPT:
        return Kind::Interrupted;
    case SQLITE_FULL:
        return Kind::DiskFull;
    case SQLITE_CORRUPT:
        return Kind::Damaged;
    case SQLITE_NOTADB:
        return Kind::Foreign;
    default:
        return Kind::Other;
    }
}

/// What the SQLite that Allot links has last opened on this thread.
thread_local sqlite3 *lastOpened = nullptr;

int noteOpened(sqlite3 *handle, char ** /*error*/, const sqlite3_api_routines * /*api*/) {
    lastOpened = handle;
    return SQLITE_OK;
}

std::string numberedSlot(const Column & /*column*/, std::size_t index) {
    return '?' + std::to_string(index + 1);
}

std::string plainSlot(const Column & /*column*/, std::size_t /*index*/) {
    return "?";
}

std::string statementFor(const BulkWrite &write, const BulkWrite::Phrase &slot) {
    if (write.kind == BulkWrite::Kind::Delete)
        return "DELETE FROM " + std::string{write.table} + write.whereKeyIs(slot);
    if (write.kind == BulkWrite::Kind::Update)
        return write.updateTo(slot) + write.whereKeyIs(slot);
    return write.insertOf("VALUES (" + write.listed(slot) + ")");
}

class QueryWriter final : public RowWriter {
public:
    QueryWriter(Connection &connection, const BulkWrite &write)
        : m_connection(connection), m_write(write), m_statement(statementFor(write, plainSlot)) {}

    void write(std::span<const Value> row) override {
        m_values.assign(row.begin(), row.end());
        const auto afterKey = m_values.begin() + static_cast<std::ptrdiff_t>(m_write.keyCount);
        if (m_write.kind == BulkWrite::Kind::Update) // It names the key last.
            std::rotate(m_values.begin(), afterKey, m_values.end());
        else if (m_write.kind == BulkWrite::Kind::Delete)
            m_values.erase(afterKey, m_values.end());
        m_changed += m_connection.execute(m_statement, m_values);
    }

    std::int64_t finish() override { return m_changed; }

private:
    Connection &m_connection;
    const BulkWrite &m_write;
    std::string m_statement;
    Parameters m_values;
    std::int64_t m_changed = 0;
};

class SqliteWriter final : public RowWriter {
public:
    SqliteWriter(Connection &connection, sqlite3 *handle, const BulkWrite &write)
        : m_connection(connection), m_handle(handle), m_write(write) {}

    void write(std::span<const Value> row) override {
        if (!m_statement)
            prepare();
        for (std::size_t column = 0; column < row.size(); ++column) {
            if (!isBound(column, row[column]))
                check(bind(static_cast<int>(column) + 1, row[column]), SQLITE_OK);
        }
        check(sqlite3_step(m_statement.get()), SQLITE_DONE);
        sqlite3_reset(m_statement.get());
        m_changed += sqlite3_changes(m_handle);
    }

    std::int64_t finish() override { return m_changed; }

private:
    struct Bound {
        enum class Kind : std::uint8_t { Null, Number, Other };
        Kind kind = Kind::Null;
        std::int64_t number = 0;

        bool operator==(const Bound &) const = default;
    };

    void prepare() {
        m_bound.resize(m_write.columns.size());
        m_dates.resize(m_write.columns.size());
        const std::string text = statementFor(m_write, numberedSlot);
        m_connection.trace(text);
        sqlite3_stmt *statement = nullptr;
        const int result = sqlite3_prepare_v2(m_handle, text.c_str(), -1, &statement, nullptr);
        m_statement.reset(statement);
        check(result, SQLITE_OK);
    }

    /// A statement keeps its values, and most of a row's are NULL or the same as in the last.
    bool isBound(std::size_t column, const Value &value) {
        Bound now;
        if (const auto *number = std::get_if<std::int64_t>(&value.data()))
            now = {Bound::Kind::Number, *number};
        else if (!std::holds_alternative<std::monostate>(value.data()))
            now = {Bound::Kind::Other};
        return std::exchange(m_bound.at(column), now) == now && now.kind != Bound::Kind::Other;
    }

    int bind(int position, const Value &value) {
        sqlite3_stmt *const statement = m_statement.get();
        const auto bindText = [&](std::string_view text) {
            return sqlite3_bind_text(statement, position, text.empty() ? "" : text.data(),
                                     static_cast<int>(text.size()), SQLITE_STATIC);
        };
        return std::visit(
            Overloaded{[&](std::monostate) { return sqlite3_bind_null(statement, position); },
                       [&](std::int64_t number) {
                           return sqlite3_bind_int64(statement, position, number);
                       },
                       [&](std::string_view text) { return bindText(text); },
                       [&](Date date) {
                           return bindText(m_dates.at(static_cast<std::size_t>(position) - 1) =
                                               toIso(date));
                       },
                       [](Texts) { return SQLITE_MISUSE; }, [](Numbers) { return SQLITE_MISUSE; }},
            value.data());
    }

    void check(int result, int expected) {
        if (result != expected) {
            m_connection.raise(sqliteError(sqlite3_extended_errcode(m_handle),
                                           sqlite3_errmsg(m_handle),
                                           m_connection.engine().displayName()));
        }
    }

    Connection &m_connection;
    sqlite3 *m_handle;
    const BulkWrite &m_write;
    std::unique_ptr<sqlite3_stmt, decltype(&sqlite3_finalize)> m_statement{nullptr,
                                                                           &sqlite3_finalize};
    std::vector<Bound> m_bound;
    std::vector<std::string>
        m_dates; ///< For each column, the text of the date that is bound to it.
    std::int64_t m_changed = 0;
};

} // namespace

StorageError sqliteError(int code, const std::string &detail, std::string place) {
    return StorageError{kindOf(code), detail, std::move(place)};
}

sqlite3 *usableHandleOf(const QSqlDatabase &database, const std::function<void()> &open) {
    // Our SQLite runs its extensions for each database that it opens, and another's does not.
    sqlite3_auto_extension(reinterpret_cast<void (*)()>(&noteOpened));
    lastOpened = nullptr;
    open();
    const QVariant handle = database.driver()->handle();
    const bool isOurs = lastOpened == *static_cast<sqlite3 *const *>(handle.constData());
    return isOurs && qEnvironmentVariableIsEmpty("ALLOT_SQLITE_THROUGH_QT") ? lastOpened : nullptr;
}

std::unique_ptr<RowWriter> makeSqliteWriter(Connection &connection, sqlite3 *handle,
                                            const BulkWrite &write) {
    if (!handle)
        return std::make_unique<QueryWriter>(connection, write);
    return std::make_unique<SqliteWriter>(connection, handle, write);
}

} // namespace allot::sql

#include "adapters/sql/connection.h"

#include "adapters/sql/stored_words.h"
#include "domain/overloaded.h"

#include <QDate>
#include <QScopeGuard>
#include <QSqlError>

#include <atomic>

namespace allot::sql {
namespace {

using Kind = StorageError::Kind;

/// Screens build their statements from a sort and a filter, so the kinds are many but not endless.
constexpr std::size_t mostPrepared = 300;

QString uniqueName() {
    static std::atomic<int> count;
    return QStringLiteral("allot-%1").arg(++count);
}

/// Never a null QString, which would bind as NULL.
QString toQString(std::string_view text) {
    return text.empty() ? QStringLiteral("") : QString::fromUtf8(text.data(), std::ssize(text));
}

QVariant toVariant(const Value &value, const Engine &engine) {
    return std::visit(
        Overloaded{[](std::monostate) { return QVariant{}; },
                   [](std::int64_t number) { return QVariant{static_cast<qlonglong>(number)}; },
                   [](std::string_view text) { return QVariant{toQString(text)}; },
                   [](Date date) { return QVariant{toQString(toIso(date))}; },
                   [&](Texts list) { return QVariant{toQString(engine.encode(list))}; },
                   [&](Numbers list) { return QVariant{toQString(engine.encode(list))}; }},
        value.data());
}

} // namespace

Rows::Rows(Connection &connection, std::shared_ptr<QSqlQuery> query)
    : m_connection(connection), m_query(std::move(query)) {
    ++m_connection.m_unreadResults;
}

Rows::~Rows() {
    if (!m_query)
        return;
    m_query->finish();
    --m_connection.m_unreadResults;
}

bool Rows::next() {
    m_column = 0;
    if (m_query->next())
        return true;
    if (const QSqlError error = m_query->lastError(); error.isValid())
        m_connection.raise(m_connection.engine().errorFor(error));
    m_connection.engine().confirmRead();
    return false;
}

std::string Rows::toText(const QVariant &value) {
    return value.isNull() ? std::string{} : value.toString().toStdString();
}

std::optional<Date> Rows::toDate(const QVariant &value) {
    return parseIsoDate(toText(value)); // A QDate converts to ISO too.
}

void Rows::throwDamaged() const {
    m_connection.engine().confirmRead();
    throw StorageError{Kind::Damaged, "A stored code or date cannot be read",
                       m_connection.engine().displayName()};
}

Connection::Connection(std::unique_ptr<Engine> engine, const UpgradeOptions &options)
    : Connection(std::move(engine), AsFound{}) {
    m_upgrade = m_engine->prepareSchema(*this, options);
    m_hasSchema = true;
}

Connection::Connection(std::unique_ptr<Engine> engine, AsFound)
    : m_engine(std::move(engine)), m_name(uniqueName()) {
    try {
        connect();
    } catch (...) {
        disconnect();
        throw;
    }
}

Connection::~Connection() {
    m_uncommitted.reset();
    disconnect();
}

void Connection::connect() {
    const QString driver = toQString(m_engine->driverName());
    if (!QSqlDatabase::isDriverAvailable(driver)) {
        throw StorageError{Kind::Other, "Qt's " + driver.toStdString() + " driver is not installed",
                           m_engine->displayName()};
    }
    m_database = QSqlDatabase::addDatabase(driver, m_name);
    m_engine->open(m_database);
    m_lost = false;
    ++m_timesConnected;
}

void Connection::reopen() {
    m_lost = true;
    disconnect();
    connect();
}

/// Meanwhile the warehouse may have been upgraded, or replaced by an older one.
void Connection::reconnect() {
    m_hasSchema = false;
    const auto mayReconnectAgain = qScopeGuard([this] { m_hasSchema = true; });
    try {
        reopen();
        m_engine->checkSchema(*this);
    } catch (...) {
        m_lost = true;
        throw;
    }
}

void Connection::neverCommit(std::unique_ptr<SqlTransaction> transaction) {
    m_uncommitted = std::move(transaction);
}

void Connection::disconnect() {
    m_engine->closing();
    m_database.close();
    m_database = {};
    QSqlDatabase::removeDatabase(m_name);
    m_prepared.clear(); // Last, or each would ask a server that may be gone to free it.
}

QSqlDatabase &Connection::database() {
    const bool mayReconnect = m_hasSchema && !m_inTransaction;
    if (m_lost && !mayReconnect)
        throw StorageError{Kind::ConnectionLost, {}, m_engine->displayName()};
    if (m_lost || (mayReconnect && m_unreadResults == 0 && m_engine->isOutdated()))
        reconnect();
    m_engine->starting();
    return m_database;
}

QString Connection::expanded(std::string_view statement) const {
    std::string text;
    for (;;) {
        const std::size_t open = statement.find('{');
        const std::size_t close =
            statement.find_first_not_of("abcdefghijklmnopqrstuvwxyz_", open + 1);
        if (open == std::string_view::npos || close == std::string_view::npos)
            return toQString(text.append(statement));
        if (statement[close] == '}' && close > open + 1) {
            text.append(statement.substr(0, open));
            const std::string_view word = statement.substr(open + 1, close - open - 1);
            const auto stored = storedWord(word);
            text.append(stored ? *stored : m_engine->spelling(word));
            statement.remove_prefix(close + 1);
        } else {
            text.append(statement.substr(0, close));
            statement.remove_prefix(close);
        }
    }
}

std::shared_ptr<QSqlQuery> Connection::run(std::string_view statement, const Parameters &parameters,
                                           bool streams) {
    trace(statement);
    const QSqlDatabase &open = database();
    std::shared_ptr<QSqlQuery> query;
    // A statement whose rows somebody is still reading is prepared afresh.
    if (const auto known = m_prepared.find(statement);
        known != m_prepared.end() && known->second.use_count() == 1) {
        query = known->second;
    } else {
        query = std::make_shared<QSqlQuery>(open);
        if (!query->prepare(expanded(statement)))
            raise(m_engine->errorFor(query->lastError()));
        if (m_prepared.size() >= mostPrepared)
            m_prepared.clear();
        m_prepared.emplace(statement, query);
    }

    query->setForwardOnly(streams || m_engine->kind() == Engine::Kind::Sqlite);
    for (int index = 0; index < std::ssize(parameters); ++index)
        query->bindValue(index, toVariant(parameters[static_cast<std::size_t>(index)], *m_engine));
    if (!query->exec()) {
        const StorageError error = m_engine->errorFor(query->lastError());
        query->finish();
        raise(error);
    }
    auto abandon = qScopeGuard([&] { query->finish(); });
    m_engine->confirmRead();
    abandon.dismiss();
    return query;
}

Rows Connection::query(std::string_view statement, const Parameters &parameters) {
    try {
        return {*this, run(statement, parameters)};
    } catch (const StorageError &error) {
        // A connection that died while idle is only found out now, and reading again is safe.
        if (error.kind() != Kind::ConnectionLost || m_inTransaction ||
            !statement.starts_with("SELECT"))
            throw;
        return {*this, run(statement, parameters)};
    }
}

Rows Connection::stream(std::string_view statement, const Parameters &parameters) {
    return {*this, run(statement, parameters, true)};
}

std::int64_t Connection::execute(std::string_view statement, const Parameters &parameters) {
    const auto query = run(statement, parameters);
    const int changed = query->numRowsAffected();
    query->finish();
    return changed;
}

void Connection::executeDirect(std::string_view statement) {
    trace(statement);
    QSqlQuery query{database()};
    if (!query.exec(expanded(statement)))
        raise(m_engine->errorFor(query.lastError()));
}

void Connection::trace(std::string_view statement) const {
    if (m_tracer)
        m_tracer(statement);
}

void Connection::raise(const StorageError &error) {
    m_lost = m_lost || error.kind() == Kind::ConnectionLost;
    throw error;
}

SqlTransaction::SqlTransaction(Connection &connection, Access access)
    : m_connection(connection), m_isNested(connection.m_inTransaction) {
    if (m_isNested) {
        connection.executeDirect("SAVEPOINT nested");
        return;
    }
    const std::string_view begin = connection.engine().beginStatement(access);
    try {
        connection.executeDirect(begin);
    } catch (const StorageError &error) {
        // A connection that died while idle is only found out now, when nothing is at stake.
        if (error.kind() != Kind::ConnectionLost)
            throw;
        connection.executeDirect(begin);
    }
    connection.m_inTransaction = true;
}

SqlTransaction::~SqlTransaction() {
    if (!m_open)
        return;
    m_connection.m_inTransaction = m_isNested;
    if (m_connection.m_lost)
        return;
    // If this fails, the transaction's state is unknown; connecting afresh settles it.
    QSqlQuery rollback{m_connection.m_database};
    m_connection.m_lost = m_isNested ? !rollback.exec(QStringLiteral("ROLLBACK TO nested")) ||
                                           !rollback.exec(QStringLiteral("RELEASE nested"))
                                     : !rollback.exec(QStringLiteral("ROLLBACK"));
}

void SqlTransaction::commit() {
    // Every failed statement throws, so no transaction that PostgreSQL has aborted gets here.
    m_connection.executeDirect(m_isNested ? "RELEASE nested" : "COMMIT");
    m_open = false;
    m_connection.m_inTransaction = m_isNested;
}

} // namespace allot::sql

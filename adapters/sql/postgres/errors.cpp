#include "adapters/sql/postgres/errors.h"

#include <QRegularExpression>

#include <array>

namespace allot::sql::postgres {
namespace {

using Kind = StorageError::Kind;

struct Sign {
    const char *text;
    Kind kind;
};

// A state, or the start of a class of them.
constexpr auto states = std::to_array<Sign>({
    {"40001", Kind::Conflict},       // serialization_failure
    {"40P01", Kind::Conflict},       // deadlock_detected
    {"23505", Kind::Conflict},       // unique_violation: another desk created it first
    {"55P03", Kind::Busy},           // lock_not_available
    {"57014", Kind::Interrupted},    // query_canceled
    {"08", Kind::ConnectionLost},    // connection_exception
    {"57P0", Kind::ConnectionLost},  // The server is shutting down, or has ended the session.
    {"25P03", Kind::ConnectionLost}, // idle_in_transaction_session_timeout
    {"42501", Kind::NotPermitted},   // insufficient_privilege
    {"25006", Kind::ReadOnly},       // read_only_sql_transaction
    {"53100", Kind::DiskFull},       // disk_full
    {"42P01", Kind::Damaged},        // undefined_table
    {"XX001", Kind::Damaged},        // data_corrupted
    {"XX002", Kind::Damaged},        // index_corrupted
});

// Patterns, of which the first to match counts.
constexpr auto messages = std::to_array<Sign>({
    {"authentication failed|no password supplied|no pg_hba.conf entry|pg_hba.conf rejects|"
     "role \".*\" (does not exist|is not permitted)",
     Kind::LoginFailed},
    {"permission denied for database", Kind::NoRole},
    {"database \".*\" does not exist", Kind::Missing},
    {"does not support SSL|certificate", Kind::TlsFailed},
    {"invalid \\w+ value|invalid port number|could not match \\d+", Kind::BadAddress},
    {"the database system|too many|remaining connection slots|terminating connection",
     Kind::Unreachable},
});

bool mentions(const QString &text, const QString &name) {
    return !name.isEmpty() && text.contains(QRegularExpression{
                                  "[\"»«] ?" + QRegularExpression::escape(name) + " ?[\"«»]"});
}

} // namespace

Kind kindOfState(const QString &state) {
    for (const Sign &sign : states) {
        if (state.startsWith(QLatin1String{sign.text}))
            return sign.kind;
    }
    return Kind::Other;
}

Kind kindOfFailedConnection(const QString &message, const QString &user, const QString &database) {
    for (const Sign &sign : messages) {
        if (message.contains(QRegularExpression{sign.text}))
            return sign.kind;
    }
    // In any other language, a server that refuses us still quotes the name that it objects to.
    const QString answer = message.section("FATAL", 1).section('\n', 0, 0);
    if (mentions(answer, user) || message.contains("fe_sendauth"))
        return Kind::LoginFailed;
    return mentions(answer, database) ? Kind::Missing : Kind::Unreachable;
}

} // namespace allot::sql::postgres

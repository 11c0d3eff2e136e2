#include "adapters/sql/postgres/errors.h"

#include "adapters/system/platform.h"

#include <QDeadlineTimer>
#include <QRegularExpression>

#include <array>
#include <libpq-fe.h>
#include <memory>
#include <span>
#include <vector>

namespace allot::sql::postgres {
namespace {

using Kind = StorageError::Kind;

struct Sign {
    const char *text;
    Kind kind;
};

// A state, or the start of a class of them.
constexpr auto states = std::to_array<Sign>({
    {"40001", Kind::Conflict}, // serialization_failure
    {"40P01", Kind::Conflict}, // deadlock_detected
    {"23505", Kind::Conflict}, // unique_violation: another desk created it first
    {"55P03", Kind::Busy},     // lock_not_available
    {"57014", Kind::TimedOut}, // query_canceled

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

// Those with which a server turns a connection away for good. Any other says "not now".
constexpr auto refusals = std::to_array<Sign>({
    {"28", Kind::LoginFailed},   // invalid_authorization_specification
    {"3D000", Kind::Missing},    // invalid_catalog_name
    {"42501", Kind::NoRole},     // insufficient_privilege: no CONNECT
    {"22023", Kind::BadAddress}, // invalid_parameter_value, in the URL's `options`
    {"42704", Kind::BadAddress}, // undefined_object, likewise
});

/// What libpq puts after the severity of a server's error, in every language.
constexpr QLatin1String afterSeverity{":  "};

std::optional<Kind> lookUp(std::span<const Sign> signs, const QString &state) {
    for (const Sign &sign : signs) {
        if (state.startsWith(QLatin1String{sign.text}))
            return sign.kind;
    }
    return std::nullopt;
}

/// Of several hosts, each has its say.
std::optional<Kind> refusalIn(const QString &verboseMessage) {
    const QRegularExpression state{afterSeverity + QString{"([0-9A-Z]{5}): "}};
    for (const QRegularExpressionMatch &match : state.globalMatch(verboseMessage)) {
        if (const auto kind = lookUp(refusals, match.captured(1)))
            return kind;
    }
    return std::nullopt;
}

bool requiresTls(PGconn *attempt) {
    const std::unique_ptr<PQconninfoOption, decltype(&PQconninfoFree)> options{PQconninfo(attempt),
                                                                               PQconninfoFree};
    for (const PQconninfoOption *option = options.get(); option && option->keyword; ++option) {
        if (std::string_view{option->keyword} == "sslmode" && option->val)
            return option->val == std::string_view{"require"} ||
                   std::string_view{option->val}.starts_with("verify");
    }
    return false;
}

/// Takes a connection that has been started to its end, and says why that was a failure.
Kind follow(PGconn *attempt) {
    PQsetErrorVerbosity(attempt, PQERRORS_VERBOSE);
    const QDeadlineTimer deadline{std::chrono::seconds{10}};
    bool isStuckInTls = false;
    for (auto next = PGRES_POLLING_WRITING;
         next == PGRES_POLLING_READING || next == PGRES_POLLING_WRITING;
         next = PQconnectPoll(attempt)) {
        const ConnStatusType stage = PQstatus(attempt);
        isStuckInTls = stage == CONNECTION_SSL_STARTUP ||
                       (isStuckInTls && stage != CONNECTION_AWAITING_RESPONSE);
        using enum platform::SocketUse;
        if (!platform::waitForSocket(PQsocket(attempt),
                                     next == PGRES_POLLING_READING ? Reading : Writing,
                                     std::chrono::milliseconds{deadline.remainingTime()})) {
            isStuckInTls = false;
            break;
        }
    }
    if (const auto refusal = refusalIn(QString::fromUtf8(PQerrorMessage(attempt))))
        return *refusal;
    if (PQconnectionNeedsPassword(attempt) != 0)
        return Kind::LoginFailed;
    return isStuckInTls && requiresTls(attempt) ? Kind::TlsFailed : Kind::Unreachable;
}

} // namespace

Kind kindOfState(const QString &state) {
    return lookUp(states, state).value_or(Kind::Other);
}

Kind kindOfFailedConnection(const ConnectionSettings &settings, const QString &message,
                            std::chrono::milliseconds waited) {
    // A host that says nothing is not waited for twice.
    if (waited > std::chrono::seconds{4} && !message.contains(afterSeverity) &&
        !message.contains("fe_sendauth")) // The untranslated name of a function of libpq.
        return Kind::Unreachable;

    std::vector<const char *> keywords;
    std::vector<const char *> values;
    for (const auto &[keyword, value] : settings.values()) {
        keywords.push_back(keyword.c_str());
        values.push_back(value.c_str());
    }
    keywords.push_back(nullptr);
    values.push_back(nullptr);
    const std::unique_ptr<PGconn, decltype(&PQfinish)> attempt{
        PQconnectStartParams(keywords.data(), values.data(), 0), PQfinish};
    if (PQstatus(attempt.get()) != CONNECTION_BAD)
        return follow(attempt.get());
    return PQpingParams(keywords.data(), values.data(), 0) == PQPING_NO_ATTEMPT ? Kind::BadAddress
                                                                                : Kind::Unreachable;
}

} // namespace allot::sql::postgres

#include "tests/sql_support/postgres_client.h"

#include <libpq-fe.h>

namespace allot::test {

PostgresClient::PostgresClient(const std::string &url)
    : m_connection(PQconnectdb(url.c_str()), PQfinish) {
    if (PQstatus(m_connection.get()) != CONNECTION_OK)
        throw PostgresRefusal{PQerrorMessage(m_connection.get()), {}};
    PQsetNoticeProcessor(
        m_connection.get(), [](void *, const char *) {}, nullptr);
}

std::string PostgresClient::run(const std::string &statements) {
    const std::unique_ptr<PGresult, decltype(&PQclear)> result{
        PQexec(m_connection.get(), statements.c_str()), PQclear};
    const ExecStatusType status = PQresultStatus(result.get());
    if (status == PGRES_COMMAND_OK)
        return PQcmdTuples(result.get());
    if (status == PGRES_TUPLES_OK)
        return PQntuples(result.get()) > 0 ? PQgetvalue(result.get(), 0, 0) : "";
    const char *state = PQresultErrorField(result.get(), PG_DIAG_SQLSTATE);
    throw PostgresRefusal{PQerrorMessage(m_connection.get()), state ? state : ""};
}

} // namespace allot::test

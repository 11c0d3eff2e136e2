#include "adapters/sql/postgres/connection_settings.h"

#include "app/storage_error.h"

#include <QSqlDatabase>
#include <QStringList>
#include <libpq-fe.h>

#include <algorithm>
#include <array>
#include <memory>
#include <string_view>

namespace allot::sql::postgres {
namespace {

using Values = std::map<std::string, std::string>;

// A server that vanishes without a word is given up after about twenty seconds.
constexpr auto defaults = std::to_array<std::pair<const char *, const char *>>({
    {"fallback_application_name", "Allot"},
    {"connect_timeout", "5"},
    {"keepalives_idle", "10"},
    {"keepalives_interval", "3"},
    {"keepalives_count", "3"},
    {"tcp_user_timeout", "20000"},
});

[[noreturn]] void refuse(const std::string &why) {
    throw StorageError{StorageError::Kind::BadAddress, why};
}

/// An unescaped `@` or `/` in a password makes libpq take the rest of it for the host or the
/// database, which messages would then show.
bool hasStrayAtSign(std::string_view url) {
    url.remove_prefix(url.find("//") + 2);
    if (const auto end = url.find_first_of("@/"); end != url.npos && url[end] == '@')
        url.remove_prefix(end + 1);
    return url.substr(0, url.find('?')).find('@') != url.npos;
}

Values parse(const std::string &url) {
    const std::unique_ptr<PQconninfoOption, decltype(&PQconninfoFree)> options{
        PQconninfoParse(url.c_str(), nullptr), PQconninfoFree};
    if (!options || hasStrayAtSign(url))
        refuse("The URL is malformed");
    Values values;
    for (const PQconninfoOption *option = options.get(); option->keyword; ++option) {
        if (option->val && *option->val != '\0')
            values.emplace(option->keyword, option->val);
    }
    return values;
}

QString quoted(const std::string &value) {
    return u'\'' + QString::fromStdString(value).replace('\\', "\\\\").replace('\'', "\\'") + u'\'';
}

} // namespace

ConnectionSettings::ConnectionSettings(const DatabaseAddress &address)
    : m_values(parse(address.location)) {
    for (const QString &port :
         QString::fromStdString(value("port")).split(',', Qt::SkipEmptyParts)) {
        if (port.toUShort() == 0)
            refuse("The port is not a number from 1 to 65535");
    }
    for (const char *keyword : {"connect_timeout", "keepalives", "keepalives_idle",
                                "keepalives_interval", "keepalives_count", "tcp_user_timeout"}) {
        if (value(keyword).find_first_not_of("-0123456789") != std::string::npos)
            refuse(std::string{"The value of "} + keyword + " is not a number");
    }
    if (!address.password.empty())
        m_values["password"] = address.password;
    m_values.insert(defaults.begin(), defaults.end());
    // Of several hosts, take whichever is the primary now.
    if ((value("host") + value("hostaddr")).find(',') != std::string::npos)
        m_values.emplace("target_session_attrs", "read-write");
}

void ConnectionSettings::applyTo(QSqlDatabase &database) const {
    QStringList options;
    for (const auto &[keyword, setting] : m_values) {
        const QString text = QString::fromStdString(setting);
        if (keyword == "host")
            database.setHostName(text);
        else if (keyword == "dbname")
            database.setDatabaseName(text);
        else if (keyword == "user")
            database.setUserName(text);
        else if (keyword == "password")
            database.setPassword(text);
        else if (text.contains(';')) // The driver would turn it into a space.
            refuse("The value of " + keyword + " holds a semicolon");
        else
            options += QString::fromStdString(keyword) + u'=' + quoted(setting);
    }
    database.setConnectOptions(options.join(';'));
}

std::string ConnectionSettings::displayName() const {
    QStringList hosts = QString::fromStdString(value("host")).split(',');
    const QStringList ports = QString::fromStdString(value("port")).split(',');
    for (qsizetype index = 0; index < hosts.size(); ++index) {
        QString &host = hosts[index];
        if (host.contains(':'))
            host = u'[' + host + u']';
        host.replace('/', "%2F");
        if (const QString &port = ports[std::min(index, ports.size() - 1)]; !port.isEmpty())
            host += u':' + port;
    }
    const std::string user = value("user");
    return "postgresql://" + (user.empty() ? user : user + '@') + hosts.join(',').toStdString() +
           '/' + value("dbname");
}

std::string ConnectionSettings::value(const std::string &keyword) const {
    const auto found = m_values.find(keyword);
    return found == m_values.end() ? std::string{} : found->second;
}

} // namespace allot::sql::postgres

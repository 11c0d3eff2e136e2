#pragma once

#include "app/ports/database.h"

#include <map>
#include <string>

class QSqlDatabase;

namespace allot::sql::postgres {

/// A postgresql:// URL as libpq reads it, with Allot's defaults for what it leaves out.
class ConnectionSettings {
public:
    /// Throws BadAddress, which quotes nothing of the URL since any part may be its password.
    explicit ConnectionSettings(const DatabaseAddress &address);

    /// Qt's driver takes no URL, so this hands it the parts.
    void applyTo(QSqlDatabase &database) const;

    /// As postgresql://user@host:port/name.
    [[nodiscard]] std::string displayName() const;
    /// The value of one of libpq's keywords; empty if it is not set.
    [[nodiscard]] std::string value(const std::string &keyword) const;

    [[nodiscard]] const std::map<std::string, std::string> &values() const { return m_values; }

private:
    std::map<std::string, std::string> m_values;
};

} // namespace allot::sql::postgres

#include "adapters/sql/admin/sql_administration.h"

#include "adapters/sql/admin/automatic_backups.h"
#include "adapters/sql/admin/backup.h"
#include "adapters/system/database_file.h"
#include "app/ports/administration.h"

#include <utility>

namespace allot::sql {
namespace {

/// A SQLite file has no logins: its permissions decide who may do what.
class FileAdministration final : public Administration {
public:
    explicit FileAdministration(Connection &connection) : m_connection(connection) {}

    Role role() override {
        const QString file = fileOf(m_connection);
        return file.isEmpty() || database_file::mayChange(file) ? Role::Manager : Role::Viewer;
    }
    std::vector<Member> members() override { return {}; }
    std::vector<ExcessPrivilege> excessPrivileges() override { return {}; }
    AdminResult grant(const std::string &login, Role, Run run) override {
        return revoke(login, run);
    }
    AdminResult revoke(const std::string &, Run) override {
        return tl::make_unexpected(AdminRefusal{AdminRefusal::Cause::NotAServer});
    }

    AdminResult backUp(const std::string &file, const Progress &progress,
                       Replace replace) override {
        return writeBackup(m_connection, QString::fromStdString(file), progress, replace);
    }
    AdminResult restore(const std::string &file, const Progress &progress, Run run) override {
        return restoreBackup(m_connection, QString::fromStdString(file), progress, run);
    }
    bool backUpDaily(Date today, DailyBackup which) override {
        return sql::backUpDaily(m_connection, today, which);
    }

    bool hasChanged() override {
        const auto version = m_connection.value<std::int64_t>("PRAGMA data_version");
        const std::pair now{m_connection.timesConnected(), version};
        return std::exchange(m_seen, now) != now;
    }

private:
    Connection &m_connection;
    std::pair<int, std::optional<std::int64_t>> m_seen; ///< Each connection counts versions anew.
};

} // namespace

std::shared_ptr<Administration> makeFileAdministration(Connection &connection) {
    return std::make_shared<FileAdministration>(connection);
}

} // namespace allot::sql

#include "adapters/sql/admin/sql_administration.h"

#include "adapters/sql/admin/backup.h"
#include "adapters/sql/postgres/postgres_engine.h"
#include "adapters/sql/postgres/roles.h"
#include "app/admin/role_names.h"
#include "app/ports/administration.h"

#include <algorithm>
#include <libpq-fe.h>

namespace allot::sql {
namespace {

using Cause = AdminRefusal::Cause;

AdminResult refuse(Cause cause, const std::string &subject) {
    return tl::make_unexpected(AdminRefusal{cause, subject});
}

/// The server enforces the roles; see resources/migrations/roles.sql. What is checked
/// here only finds the words for a refusal.
class ServerAdministration final : public Administration {
public:
    explicit ServerAdministration(Connection &connection) : m_connection(connection) {}

    Role role() override;
    std::vector<Member> members() override;
    std::vector<ExcessPrivilege> excessPrivileges() override {
        return postgres::excessPrivileges(m_connection);
    }
    AdminResult grant(const std::string &login, Role role, Run run) override {
        return set(login, role, run);
    }
    AdminResult revoke(const std::string &login, Run run) override {
        return set(login, std::nullopt, run);
    }

    AdminResult backUp(const std::string &file, const Progress &progress,
                       Replace replace) override {
        return writeBackup(m_connection, QString::fromStdString(file), progress, replace);
    }
    AdminResult restore(const std::string &file, const Progress &progress, Run run) override;
    bool backUpDaily(Date, DailyBackup) override { return false; }

    bool hasChanged() override;

private:
    struct Login {
        std::optional<Role> role;
        bool isOwner;
    };

    std::optional<Login> find(const std::string &name);
    AdminResult set(const std::string &name, std::optional<Role> wanted, Run run);

    Connection &m_connection;
    std::optional<int> m_listener; ///< The server's process that listens for us.
};

std::optional<ServerAdministration::Login> ServerAdministration::find(const std::string &name) {
    Rows rows = m_connection.query(R"(
        SELECT allot_role_of(r.rolname), pg_has_role(r.oid, c.relowner, 'USAGE')
        FROM pg_roles r, pg_class c
        WHERE CAST(r.rolname AS TEXT) = ? AND c.oid = to_regclass('history'))",
                                   {name});
    if (!rows.next())
        return std::nullopt;
    return Login{roleNamed(rows.read<std::string>()), rows.read<bool>()};
}

Role ServerAdministration::role() {
    const auto login = find(m_connection.engine().user());
    if (!login || !login->role)
        throw StorageError{StorageError::Kind::NoRole, {}, m_connection.engine().displayName()};
    return *login->role;
}

std::vector<Member> ServerAdministration::members() {
    Rows rows = m_connection.query(R"(
        SELECT r.rolname, allot_role_of(r.rolname), pg_has_role(r.oid, c.relowner, 'USAGE')
        FROM pg_class c, aclexplode(coalesce(c.relacl, acldefault('r', c.relowner))) a, pg_roles r
        WHERE c.oid = to_regclass('history') AND a.privilege_type = 'SELECT' AND r.oid = a.grantee
        ORDER BY r.rolname)");
    std::vector<Member> members;
    while (rows.next()) {
        members.push_back({rows.read<std::string>(),
                           roleNamed(rows.read<std::string>()).value_or(Role::Viewer),
                           rows.read<bool>()});
    }
    return members;
}

AdminResult ServerAdministration::set(const std::string &name, std::optional<Role> wanted,
                                      Run run) {
    if (role() != Role::Manager)
        return refuse(Cause::NotAManager, m_connection.engine().user());
    const auto login = find(name);
    if (!login)
        return refuse(Cause::UnknownLogin, name);
    if (login->isOwner && wanted != Role::Manager)
        return refuse(Cause::FixedRole, name);
    if (!wanted && !login->role &&
        std::ranges::count(excessPrivileges(), name, &ExcessPrivilege::login) == 0)
        return refuse(Cause::NotAMember, name);

    SqlTransaction transaction{m_connection, Access::Locking};
    m_connection.execute("SELECT allot_grant(?, ?)", {name, wanted ? nameOf(*wanted) : Value{}});
    if (find(name).value_or(Login{}).role != wanted)
        return refuse(Cause::InheritedRole, name);
    if (run == Run::Real)
        transaction.commit();
    return {};
}

AdminResult ServerAdministration::restore(const std::string &file, const Progress &progress,
                                          Run run) {
    const std::string user = m_connection.engine().user();
    if (!find(user).value_or(Login{}).isOwner)
        return refuse(Cause::NotTheOwner, user);
    return restoreBackup(m_connection, QString::fromStdString(file), progress, run);
}

bool ServerAdministration::hasChanged() {
    // Qt's driver reports notifications too, but not a socket that has closed.
    PGconn *const handle = postgresHandleOf(m_connection.database());
    if (m_listener != PQbackendPID(handle)) {
        m_connection.executeDirect("LISTEN allot_changes");
        m_listener = PQbackendPID(handle);
        return true;
    }
    if (PQconsumeInput(handle) == 0) {
        m_listener.reset();
        m_connection.raise(StorageError{StorageError::Kind::ConnectionLost, PQerrorMessage(handle),
                                        m_connection.engine().displayName()});
    }
    bool changed = false;
    while (PGnotify *const notification = PQnotifies(handle)) {
        changed = changed || notification->be_pid != m_listener;
        PQfreemem(notification);
    }
    return changed;
}

} // namespace

std::shared_ptr<Administration> makeServerAdministration(Connection &connection) {
    return std::make_shared<ServerAdministration>(connection);
}

} // namespace allot::sql

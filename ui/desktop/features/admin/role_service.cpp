#include "ui/desktop/features/admin/role_service.h"

#include "ui/desktop/framework/backend/backend.h"

#include <utility>

namespace allot::desktop {

RoleService::RoleService(Backend &backend) : m_backend(backend) {
    connect(&backend, &Backend::changed, this, &RoleService::changed);
}

Ticket RoleService::readMembers(QObject *receiver, Reply<std::vector<Member>> reply) {
    return m_backend.run(
        JobQueue::Previews, receiver,
        [](JobContext &context) { return context.database.administration().members(); },
        std::move(reply));
}

void RoleService::assign(const std::string &login, std::optional<Role> role, QObject *receiver,
                         Reply<AdminResult> reply) {
    m_backend.run(
        JobQueue::Commands, receiver,
        [login, role](JobContext &context) {
            Administration &administration = context.database.administration();
            return role ? administration.grant(login, *role) : administration.revoke(login);
        },
        std::move(reply));
}

} // namespace allot::desktop

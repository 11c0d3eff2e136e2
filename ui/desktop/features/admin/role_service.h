#pragma once

#include "app/ports/administration.h"
#include "ui/desktop/framework/backend/warehouse_service.h"

#include <QObject>

#include <optional>
#include <string>
#include <vector>

namespace allot::desktop {

class Backend;

/// The part of the Backend that reads and grants the open warehouse's roles.
class RoleService final : public QObject {
    Q_OBJECT

public:
    explicit RoleService(Backend &backend);

    Ticket readMembers(QObject *receiver, Reply<std::vector<Member>> reply);
    /// Without a role, it revokes the login's present one.
    void assign(const std::string &login, std::optional<Role> role, QObject *receiver,
                Reply<AdminResult> reply);

signals:
    /// The roles may differ from those last read.
    void changed();

private:
    Backend &m_backend;
};

} // namespace allot::desktop

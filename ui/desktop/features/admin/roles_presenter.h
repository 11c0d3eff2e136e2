#pragma once

#include "app/ports/administration.h"
#include "ui/desktop/framework/backend/ticket.h"
#include "ui/desktop/framework/look/message.h"
#include "ui/desktop/framework/tables/cell.h"

#include <QObject>

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace allot::desktop {

class RoleService;

class RolesView {
public:
    struct Form {
        std::string login;
        Role role = Role::Clerk;
    };

    virtual ~RolesView() = default;

    [[nodiscard]] virtual Form form() const = 0;
    virtual void showForm(const Form &form) = 0;
    virtual void focusOnLogin() = 0;
    virtual void showMembers(CellRows rows) = 0;
    /// What the role in the form allows.
    virtual void showMeaning(const QString &meaning) = 0;
    virtual void offerGrant(bool isOffered) = 0;
    virtual void offerRevoke(bool isOffered) = 0;
    virtual void showMessage(const Message &message) = 0;
};

/// Lets a manager give the server's logins a role, or take it away.
class RolesPresenter final : public QObject {
    Q_OBJECT

public:
    RolesPresenter(RoleService &service, RolesView &view) : m_service(service), m_view(view) {}

    [[nodiscard]] static std::vector<Column> columns();

    /// Fills the view, which must be complete by now.
    void start();
    void formEdited();
    void memberChosen(std::size_t row);
    void grant() { assign(m_view.form().role); }
    void revoke() { assign(std::nullopt); }

private:
    void refresh();
    void showMembers(std::vector<Member> members);
    void assign(std::optional<Role> role);

    RoleService &m_service;
    RolesView &m_view;
    std::vector<Member> m_members;
    Latest m_reading;
};

} // namespace allot::desktop

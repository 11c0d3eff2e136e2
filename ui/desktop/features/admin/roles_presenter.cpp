#include "ui/desktop/features/admin/roles_presenter.h"

#include "ui/desktop/features/admin/role_service.h"
#include "ui/wording/administration.h"
#include "ui/wording/wording.h"

#include <algorithm>
#include <utility>

namespace allot::desktop {

std::vector<Column> RolesPresenter::columns() {
    return {{tr("Login"), Column::Kind::Elastic}, {tr("Role")}};
}

void RolesPresenter::start() {
    connect(&m_service, &RoleService::changed, this, &RolesPresenter::refresh);
    m_view.showForm({});
    m_view.focusOnLogin();
    formEdited();
    refresh();
}

void RolesPresenter::formEdited() {
    const RolesView::Form form = m_view.form();
    m_view.offerGrant(!form.login.empty());
    m_view.offerRevoke(std::ranges::find(m_members, form.login, &Member::login) != m_members.end());
    m_view.showMeaning(wording::describe(form.role));
}

void RolesPresenter::memberChosen(std::size_t row) {
    const Member &member = m_members.at(row);
    m_view.showForm({member.login, member.role});
    formEdited();
}

void RolesPresenter::refresh() {
    m_reading = m_service.readMembers(this, [this](Result<std::vector<Member>> members) {
        if (!members)
            m_view.showMessage({wording::describe(members.error()), Tone::Bad});
        else if (*members != m_members)
            showMembers(std::move(*members));
    });
}

void RolesPresenter::showMembers(std::vector<Member> members) {
    m_members = std::move(members);
    CellRows rows;
    rows.reserve(m_members.size());
    for (const Member &member : m_members) {
        rows.push_back(
            {member.login, member.isOwner ? tr("Manager, and owner") : wording::text(member.role)});
    }
    m_view.showMembers(std::move(rows));
    formEdited();
}

void RolesPresenter::assign(std::optional<Role> role) {
    const std::string login = m_view.form().login;
    const QString name = wording::text(login);
    const QString done = role ? tr("%1 now has the role %2.").arg(name, wording::text(*role))
                              : tr("%1 no longer has a role.").arg(name);
    m_service.assign(login, role, this, [this, done](const Result<AdminResult> &result) {
        if (!result)
            return m_view.showMessage({wording::describe(result.error()), Tone::Bad});
        if (!*result)
            return m_view.showMessage({wording::describe(result->error()), Tone::Bad});
        m_view.showMessage({done, Tone::Good});
        m_view.showForm({.role = m_view.form().role});
        m_view.focusOnLogin();
        formEdited();
        refresh();
    });
}

} // namespace allot::desktop

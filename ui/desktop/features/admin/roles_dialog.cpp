#include "ui/desktop/features/admin/roles_dialog.h"

#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tables/cell_view.h"
#include "ui/wording/administration.h"
#include "ui/wording/wording.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPushButton>

#include <algorithm>

namespace allot::desktop {

RolesDialog::RolesDialog(Shell &shell)
    : QDialog(shell.window()), m_backend(shell.backend()),
      m_model(new FixedModel({{tr("Login"), Column::Kind::Elastic}, {tr("Role")}}, this)),
      m_table(named(new CellView(m_model), "membersTable", tr("Logins that have a role"))),
      m_login(named(new QLineEdit, "loginEdit", tr("Login"))),
      m_role(named(new QComboBox, "roleBox", tr("Role"))), m_meaning(new Label({}, Tone::Muted)),
      m_grant(makeButton<QPushButton>("grantButton", tr("&Grant"))),
      m_revoke(makeButton<QPushButton>("revokeButton", tr("Re&voke"))),
      m_notice(new MessageBar("notice")) {
    setObjectName("rolesDialog");
    setWindowTitle(tr("Roles"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(fontMetrics().horizontalAdvance(u'0') * 88, fontMetrics().height() * 28);

    auto *buttons = new QDialogButtonBox;
    buttons->addButton(makeButton<QPushButton>("dismissButton", tr("Close")),
                       QDialogButtonBox::RejectRole);
    auto *layout = new QVBoxLayout(this);
    layout->setSpacing(12);
    layout->addWidget(Label::heading(windowTitle(), 1.3));
    layout->addWidget(new Label(tr("The server's administrator creates logins. One without a role "
                                   "cannot open this warehouse."),
                                Tone::Muted));
    layout->addWidget(m_table, 1);
    layout->addLayout(makeForm());
    layout->addWidget(m_meaning);
    layout->addWidget(m_notice);
    layout->addWidget(buttons);
    m_grant->setDefault(true);
    orderTabsByLayout(this);
    m_login->setFocus();

    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection &selected) {
                if (selected.isEmpty())
                    return;
                const Member &member =
                    m_members.at(static_cast<std::size_t>(selected.first().top()));
                m_login->setText(wording::text(member.login));
                m_role->setCurrentIndex(static_cast<int>(member.role));
            });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&m_backend, &Backend::changed, this, &RolesDialog::load);
    showChoice();
    load();
}

QLayout *RolesDialog::makeForm() {
    for (const Role each : {Role::Viewer, Role::Clerk, Role::Manager})
        m_role->addItem(wording::text(each));
    m_role->setCurrentIndex(static_cast<int>(Role::Clerk));
    auto *caption = new QLabel(tr("&Login"));
    caption->setBuddy(m_login);

    auto *form = new QHBoxLayout;
    form->addWidget(caption);
    form->addWidget(m_login, 1);
    form->addWidget(m_role);
    form->addWidget(m_grant);
    form->addWidget(m_revoke);
    connect(m_login, &QLineEdit::textChanged, this, &RolesDialog::showChoice);
    connect(m_role, &QComboBox::currentIndexChanged, this, &RolesDialog::showChoice);
    connect(m_grant, &QPushButton::clicked, this, [this] { assign(role()); });
    connect(m_revoke, &QPushButton::clicked, this, [this] { assign(std::nullopt); });
    return form;
}

void RolesDialog::load() {
    m_loading = m_backend.run(
        JobQueue::Previews, this,
        [](JobContext &context) { return context.database.administration().members(); },
        [this](Result<std::vector<Member>> members) {
            if (!members)
                m_notice->showMessage({wording::describe(members.error()), Tone::Bad});
            else if (*members != m_members)
                showMembers(std::move(*members));
        });
}

void RolesDialog::showMembers(std::vector<Member> members) {
    m_members = std::move(members);
    std::vector<std::vector<Cell>> rows;
    rows.reserve(m_members.size());
    for (const Member &member : m_members)
        rows.push_back(
            {member.login, member.isOwner ? tr("Manager, and owner") : wording::text(member.role)});
    m_model->setRows(std::move(rows));
    m_table->fitColumns();
    showChoice();
}

void RolesDialog::showChoice() {
    const auto member = std::ranges::find(m_members, login().toStdString(), &Member::login);
    m_grant->setEnabled(!login().isEmpty());
    m_revoke->setEnabled(member != m_members.end());
    m_meaning->setText(wording::describe(role()));
}

void RolesDialog::assign(std::optional<Role> role) {
    const QString done = role ? tr("%1 now has the role %2.").arg(login(), wording::text(*role))
                              : tr("%1 no longer has a role.").arg(login());
    m_backend.run(
        JobQueue::Commands, this,
        [login = login().toStdString(), role](JobContext &context) {
            Administration &administration = context.database.administration();
            return role ? administration.grant(login, *role) : administration.revoke(login);
        },
        [this, done](const Result<AdminResult> &result) {
            if (!result)
                return m_notice->showMessage({wording::describe(result.error()), Tone::Bad});
            if (!*result)
                return m_notice->showMessage({wording::describe(result->error()), Tone::Bad});
            m_notice->showMessage({done, Tone::Good});
            m_login->clear();
            m_login->setFocus();
            load();
        });
}

QString RolesDialog::login() const {
    return m_login->text().trimmed();
}

Role RolesDialog::role() const {
    return static_cast<Role>(m_role->currentIndex());
}

} // namespace allot::desktop

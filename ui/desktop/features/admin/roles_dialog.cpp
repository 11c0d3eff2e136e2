#include "ui/desktop/features/admin/roles_dialog.h"

#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tables/cell_view.h"
#include "ui/wording/administration.h"
#include "ui/wording/wording.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPushButton>

#include <utility>

namespace allot::desktop {

RolesDialog::RolesDialog(Shell &shell)
    : QDialog(shell.window()), m_service(shell.backend()), m_presenter(m_service, *this),
      m_model(new FixedModel(RolesPresenter::columns(), this)),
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

    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection &selected) {
                if (!selected.isEmpty())
                    m_presenter.memberChosen(static_cast<std::size_t>(selected.first().top()));
            });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_presenter.start();
}

QLayout *RolesDialog::makeForm() {
    for (const Role each : {Role::Viewer, Role::Clerk, Role::Manager})
        m_role->addItem(wording::text(each));
    auto *caption = new QLabel(tr("&Login"));
    caption->setBuddy(m_login);

    auto *form = new QHBoxLayout;
    form->addWidget(caption);
    form->addWidget(m_login, 1);
    form->addWidget(m_role);
    form->addWidget(m_grant);
    form->addWidget(m_revoke);
    connect(m_login, &QLineEdit::textChanged, &m_presenter, &RolesPresenter::formEdited);
    connect(m_role, &QComboBox::currentIndexChanged, &m_presenter, &RolesPresenter::formEdited);
    connect(m_grant, &QPushButton::clicked, &m_presenter, &RolesPresenter::grant);
    connect(m_revoke, &QPushButton::clicked, &m_presenter, &RolesPresenter::revoke);
    return form;
}

RolesView::Form RolesDialog::form() const {
    return {m_login->text().trimmed().toStdString(), static_cast<Role>(m_role->currentIndex())};
}

void RolesDialog::showForm(const Form &form) {
    m_login->setText(wording::text(form.login));
    m_role->setCurrentIndex(static_cast<int>(form.role));
}

void RolesDialog::focusOnLogin() {
    m_login->setFocus();
}

void RolesDialog::showMembers(CellRows rows) {
    m_model->setRows(std::move(rows));
    m_table->fitColumns();
}

void RolesDialog::showMeaning(const QString &meaning) {
    m_meaning->setText(meaning);
}

void RolesDialog::offerGrant(bool isOffered) {
    m_grant->setEnabled(isOffered);
}

void RolesDialog::offerRevoke(bool isOffered) {
    m_revoke->setEnabled(isOffered);
}

void RolesDialog::showMessage(const Message &message) {
    m_notice->showMessage(message);
}

} // namespace allot::desktop

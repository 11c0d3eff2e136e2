#pragma once

#include "ui/desktop/features/admin/role_service.h"
#include "ui/desktop/features/admin/roles_presenter.h"

#include <QDialog>

class QComboBox;
class QLineEdit;
class QPushButton;

namespace allot::desktop {

class CellView;
class FixedModel;
class Label;
class MessageBar;
class Shell;

/// The view of a RolesPresenter. It deletes itself when it closes.
class RolesDialog final : public QDialog, private RolesView {
    Q_OBJECT

public:
    explicit RolesDialog(Shell &shell);

private:
    [[nodiscard]] QLayout *makeForm();

    [[nodiscard]] Form form() const override;
    void showForm(const Form &form) override;
    void focusOnLogin() override;
    void showMembers(CellRows rows) override;
    void showMeaning(const QString &meaning) override;
    void offerGrant(bool isOffered) override;
    void offerRevoke(bool isOffered) override;
    void showMessage(const Message &message) override;

    RoleService m_service;
    RolesPresenter m_presenter;
    FixedModel *m_model;
    CellView *m_table;
    QLineEdit *m_login;
    QComboBox *m_role;
    Label *m_meaning;
    QPushButton *m_grant;
    QPushButton *m_revoke;
    MessageBar *m_notice;
};

} // namespace allot::desktop

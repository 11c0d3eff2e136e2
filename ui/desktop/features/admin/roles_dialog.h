#pragma once

#include "app/ports/administration.h"
#include "ui/desktop/framework/backend/ticket.h"

#include <QDialog>

#include <optional>
#include <vector>

class QComboBox;
class QLineEdit;
class QPushButton;

namespace allot::desktop {

class Backend;
class CellView;
class FixedModel;
class Label;
class MessageBar;
class Shell;

/// Lets a manager give the server's logins a role, or take it away. It deletes itself on closing.
class RolesDialog final : public QDialog {
    Q_OBJECT

public:
    explicit RolesDialog(Shell &shell);

private:
    [[nodiscard]] QLayout *makeForm();
    void load();
    void showMembers(std::vector<Member> members);
    void showChoice();
    /// No role revokes.
    void assign(std::optional<Role> role);
    [[nodiscard]] QString login() const;
    [[nodiscard]] Role role() const;

    Backend &m_backend;
    std::vector<Member> m_members;
    Latest m_loading;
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

#pragma once

#include "ui/desktop/features/admin/connect_presenter.h"
#include "ui/desktop/features/admin/connection_service.h"
#include "ui/desktop/framework/forms/fields.h"

#include <QDialog>

#include <vector>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QPushButton;

namespace allot::desktop {

class MessageBar;
class Shell;

/// The view of a ConnectPresenter. It is accepted once the server's warehouse is open, and deletes
/// itself when it closes.
class ConnectDialog final : public QDialog, private ConnectView {
    Q_OBJECT

public:
    /// The fields start with the first of the recent servers.
    ConnectDialog(Shell &shell, std::vector<ServerUrl> recent);

    void fill(const ServerUrl &url);
    void showFailure(const Error &error) override;

private:
    void addRecent();
    void addFields();
    void addRow(const QString &label, QWidget *widget);
    [[nodiscard]] QWidget *makeButtons();
    [[nodiscard]] TlsMode tlsMode() const;

    std::optional<ServerUrl> readUrl() override;
    [[nodiscard]] bool remembersPassword() const override;
    void showBusy(bool isBusy) override;
    void showMessage(const Message &message) override;
    void finish() override { accept(); }

    ConnectionService m_service;
    ConnectPresenter m_presenter;
    std::vector<ServerUrl> m_recent;
    ServerUrl m_filled; ///< Keeps the URL's options, which have no field.
    QFormLayout *m_form;
    Field<std::string> *m_hosts = textField("hostEdit");
    Field<std::string> *m_database = textField("databaseEdit");
    Field<std::string> *m_user = textField("userEdit");
    Field<std::string> *m_password = textField("passwordEdit");
    Field<std::string> *m_certificate = textField("certificateEdit");
    QCheckBox *m_remember;
    QComboBox *m_tls;
    MessageBar *m_notice;
    QPushButton *m_test;
    QPushButton *m_connect;
};

} // namespace allot::desktop

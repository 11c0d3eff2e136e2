#pragma once

#include "app/admin/server_url.h"
#include "app/error.h"

#include <QObject>

#include <optional>

namespace allot::desktop {

class ConnectionService;
struct Message;

class ConnectView {
public:
    virtual ~ConnectView() = default;

    /// Nothing if a field is missing, which the view then points out.
    [[nodiscard]] virtual std::optional<ServerUrl> readUrl() = 0;
    [[nodiscard]] virtual bool remembersPassword() const = 0;
    virtual void showBusy(bool isBusy) = 0;
    virtual void showMessage(const Message &message) = 0;
    virtual void showFailure(const Error &error) = 0;
    virtual void finish() = 0;
};

/// Tests or opens a connection to a server. Destroying the presenter abandons an attempt.
class ConnectPresenter final : public QObject {
    Q_OBJECT

public:
    ConnectPresenter(ConnectionService &service, ConnectView &view)
        : m_service(service), m_view(view) {}

    void test();
    void open();

private:
    [[nodiscard]] std::optional<ServerUrl> begin();
    void updateKeychain(const ServerUrl &url);

    ConnectionService &m_service;
    ConnectView &m_view;
};

} // namespace allot::desktop

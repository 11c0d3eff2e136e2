#pragma once

#include "app/admin/server_url.h"
#include "app/ports/administration.h"
#include "ui/desktop/framework/backend/warehouse_service.h"

#include <functional>

namespace allot::desktop {

class Backend;

/// The part of the Backend that reaches a server, and keeps its password.
class ConnectionService {
public:
    /// `keychainRefused` may be called after this object has gone.
    ConnectionService(Backend &backend, std::function<void()> keychainRefused);

    /// Logs in and out again, and says as whom. The present warehouse stays open.
    void test(const ServerUrl &url, QObject *receiver, Reply<Member> reply);
    void open(const ServerUrl &url, QObject *receiver, Reply<void> reply);
    void rememberPassword(const ServerUrl &url);
    void forgetPassword(const ServerUrl &url);

private:
    Backend &m_backend;
    std::function<void()> m_keychainRefused;
};

} // namespace allot::desktop

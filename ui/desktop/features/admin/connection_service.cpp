#include "ui/desktop/features/admin/connection_service.h"

#include "app/admin/saved_passwords.h"
#include "app/ports/secrets.h"
#include "ui/desktop/framework/backend/backend.h"

#include <utility>

namespace allot::desktop {

ConnectionService::ConnectionService(Backend &backend, std::function<void()> keychainRefused)
    : m_backend(backend), m_keychainRefused(std::move(keychainRefused)) {}

void ConnectionService::test(const ServerUrl &url, QObject *receiver, Reply<Member> reply) {
    m_backend.runOffThread(
        receiver,
        [open = m_backend.services().openDatabase, address = url.address()](const Progress &) {
            const auto database = open(address, OpenMode::EmptyIfMissing, {});
            return Member{database->user(), database->administration().role()};
        },
        std::move(reply));
}

void ConnectionService::open(const ServerUrl &url, QObject *receiver, Reply<void> reply) {
    m_backend.open(url.address(), OpenMode::CreateIfMissing, receiver, std::move(reply));
}

void ConnectionService::rememberPassword(const ServerUrl &url) {
    m_backend.runOffThread(
        &m_backend,
        [secrets = m_backend.services().secrets, url](const Progress &) {
            return secrets->save(keychainAccountOf(url), url.password);
        },
        [refused = m_keychainRefused](const Result<bool> &isSaved) {
            if (!isSaved.value_or(false))
                refused();
        });
}

void ConnectionService::forgetPassword(const ServerUrl &url) {
    m_backend.runOffThread(
        &m_backend,
        [secrets = m_backend.services().secrets, url](const Progress &) {
            secrets->forget(keychainAccountOf(url));
        },
        [](const Result<> &) {});
}

} // namespace allot::desktop

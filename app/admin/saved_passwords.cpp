#include "app/admin/saved_passwords.h"

#include "app/admin/server_url.h"
#include "app/ports/secrets.h"
#include "app/storage_error.h"

namespace allot {

std::string keychainAccountOf(const ServerUrl &url) {
    // The options stay in, since they too can name the host.
    return ServerUrl{.hosts = url.hosts, .user = url.user, .options = url.options}
        .address()
        .location;
}

DatabaseOpener withSavedPasswords(DatabaseOpener open, std::shared_ptr<Secrets> secrets) {
    return [open = std::move(open), secrets = std::move(secrets)](
               const DatabaseAddress &address, OpenMode mode, const Progress &progress) {
        try {
            return open(address, mode, progress);
        } catch (const StorageError &error) {
            const auto url = ServerUrl::parse(address.location);
            if (error.kind() != StorageError::Kind::LoginFailed || !url || !url->password.empty() ||
                !address.password.empty())
                throw;
            const auto saved = secrets->password(keychainAccountOf(*url));
            if (!saved)
                throw;
            return open({.location = address.location, .password = *saved}, mode, progress);
        }
    };
}

} // namespace allot

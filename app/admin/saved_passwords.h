#pragma once

#include "app/ports/database.h"

#include <memory>
#include <string>

namespace allot {

class Secrets;
struct ServerUrl;

/// The name under which the keychain keeps this login's password on these hosts.
[[nodiscard]] std::string keychainAccountOf(const ServerUrl &url);

/// An opener that turns to the keychain when a server asks for a password that was not given. A
/// server that needs none, or whose password is in libpq's file, never makes the keychain prompt.
[[nodiscard]] DatabaseOpener withSavedPasswords(DatabaseOpener open,
                                                std::shared_ptr<Secrets> secrets);

} // namespace allot

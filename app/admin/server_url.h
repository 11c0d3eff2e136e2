#pragma once

#include "app/ports/database.h"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace allot {

/// libpq's `sslmode`.
enum class TlsMode : std::uint8_t { Disable, Allow, Prefer, Require, VerifyCa, VerifyFull };

/// A postgresql:// URL as the fields of a form.
struct ServerUrl {
    std::string hosts; ///< As "db1, db2:5433", or a socket's folder.
    std::string database;
    std::string user;
    std::string password;
    TlsMode tls = TlsMode::Prefer;
    std::string rootCertificate;      ///< The file of whoever signed the server's certificate.
    std::vector<std::string> options; ///< Any others, as "keyword=value" and still escaped.

    /// Nothing if it is no such URL, or if it is unclear where its password ends.
    [[nodiscard]] static std::optional<ServerUrl> parse(std::string_view url);
    /// Its location holds no password.
    [[nodiscard]] DatabaseAddress address() const;

    friend bool operator==(const ServerUrl &, const ServerUrl &) = default;
};

/// What may be saved or shown of a location: a path as it is, a URL without its passwords. Nothing
/// for a URL that cannot be read.
[[nodiscard]] std::optional<std::string> withoutSecrets(const std::string &location);

} // namespace allot

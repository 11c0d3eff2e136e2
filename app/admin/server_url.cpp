#include "app/admin/server_url.h"

#include "domain/text.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace allot {
namespace {

constexpr auto npos = std::string_view::npos;

// In the order of TlsMode.
constexpr auto tlsNames = std::to_array<std::string_view>(
    {"disable", "allow", "prefer", "require", "verify-ca", "verify-full"});

/// Removes the text up to the separator, and the separator, and returns that text.
std::string_view takeUntil(std::string_view &text, char separator) {
    const std::size_t end = text.find(separator);
    const std::string_view taken = text.substr(0, end);
    text.remove_prefix(end == npos ? text.size() : end + 1);
    return taken;
}

std::string decoded(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        unsigned byte = 0;
        const bool escaped =
            text.size() >= 3 && text.front() == '%' &&
            std::from_chars(&text[1], text.data() + 3, byte, 16).ptr == text.data() + 3;
        plain += escaped ? static_cast<char>(byte) : text.front();
        text.remove_prefix(escaped ? 3 : 1);
    }
    return plain;
}

std::string encoded(std::string_view text, std::string_view reserved) {
    constexpr std::string_view digits = "0123456789ABCDEF";
    std::string escaped;
    for (const char letter : text) {
        const auto byte = static_cast<unsigned char>(letter);
        if (byte <= ' ' || letter == '%' || reserved.find(letter) != npos)
            escaped += {'%', digits[byte / 16], digits[byte % 16]};
        else
            escaped += letter;
    }
    return escaped;
}

std::string encodedHosts(std::string_view hosts) {
    std::string list;
    while (!hosts.empty()) {
        if (const std::string_view host = trimmed(takeUntil(hosts, ',')); !host.empty())
            list += (list.empty() ? "" : ",") + encoded(host, "/?@");
    }
    return list;
}

bool readOption(std::string_view option, ServerUrl &url) {
    std::string_view value = option;
    const std::string keyword = decoded(takeUntil(value, '='));
    if (keyword == "password") {
        url.password = decoded(value);
    } else if (keyword == "user") {
        url.user = decoded(value);
    } else if (keyword == "sslrootcert") {
        url.rootCertificate = decoded(value);
    } else if (keyword == "sslmode") {
        const auto *const name = std::ranges::find(tlsNames, decoded(value));
        url.tls = static_cast<TlsMode>(name - tlsNames.begin());
        return name != tlsNames.end();
    } else if (keyword != "sslpassword") {
        url.options.emplace_back(option);
    }
    return option.find('=') != npos;
}

} // namespace

std::optional<ServerUrl> ServerUrl::parse(std::string_view url) {
    if (!DatabaseAddress{.location = std::string{url}}.isServer())
        return std::nullopt;
    url.remove_prefix(url.find("//") + 2);

    ServerUrl parts;
    if (url.find('@') < url.find('/')) {
        std::string_view credentials = takeUntil(url, '@');
        parts.user = decoded(takeUntil(credentials, ':'));
        parts.password = decoded(credentials);
    }
    std::string_view place = takeUntil(url, '?');
    if (place.find('@') != npos)
        return std::nullopt;
    parts.hosts = decoded(takeUntil(place, '/'));
    parts.database = decoded(place);
    while (!url.empty()) {
        if (!readOption(takeUntil(url, '&'), parts))
            return std::nullopt;
    }
    return parts;
}

DatabaseAddress ServerUrl::address() const {
    std::string url = "postgresql://";
    if (!user.empty())
        url += encoded(user, ":/?@") + '@';
    url += encodedHosts(hosts) + '/' + encoded(database, "/?@");

    std::vector<std::string> query = options;
    if (tls != TlsMode::Prefer)
        query.push_back(std::string{"sslmode="}.append(tlsNames.at(static_cast<std::size_t>(tls))));
    if (!rootCertificate.empty())
        query.push_back("sslrootcert=" + encoded(rootCertificate, "&=@"));
    char separator = '?';
    for (const std::string &option : query) {
        url += separator + option;
        separator = '&';
    }
    return {.location = url, .password = password};
}

std::optional<std::string> withoutSecrets(const std::string &location) {
    if (!DatabaseAddress{.location = location}.isServer())
        return location;
    const auto url = ServerUrl::parse(location);
    return url ? std::optional{url->address().location} : std::nullopt;
}

} // namespace allot

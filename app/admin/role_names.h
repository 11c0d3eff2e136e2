#pragma once

#include "app/ports/administration.h"

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>

namespace allot {

/// As the server and allot-cli spell them, in the order of Role.
inline constexpr auto roleNames = std::to_array<std::string_view>({"viewer", "clerk", "manager"});

[[nodiscard]] constexpr std::string_view nameOf(Role role) {
    return roleNames.at(static_cast<std::size_t>(role));
}

[[nodiscard]] constexpr std::optional<Role> roleNamed(std::string_view name) {
    const auto *const found = std::ranges::find(roleNames, name);
    if (found == roleNames.end())
        return std::nullopt;
    return static_cast<Role>(found - roleNames.begin());
}

} // namespace allot

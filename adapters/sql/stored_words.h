#pragma once

#include "domain/order_line.h"

#include <array>
#include <optional>
#include <string_view>
#include <utility>

namespace allot::sql {

static_assert(static_cast<int>(PartState::Backordered) == 0 &&
              static_cast<int>(PartState::Placed) == 1 &&
              static_cast<int>(PartState::Picking) == 2 &&
              static_cast<int>(PartState::Dispatched) == 3 &&
              static_cast<int>(PartState::Cancelled) == 4);

/// The words in braces that name the stored states of a line's part, alike on both engines:
/// `l.state = {picking}`, or `l.state IN {open}`.
[[nodiscard]] constexpr std::optional<std::string_view> storedWord(std::string_view word) {
    constexpr auto words = std::to_array<std::pair<std::string_view, std::string_view>>({
        {"backordered", "0"},
        {"picking", "2"},
        {"dispatched", "3"},
        {"cancelled", "4"},
        {"open", "(0, 1, 2)"},
        {"allocated", "(1, 2)"},
        {"with_batch", "(1, 2, 3)"},
        {"without_batch", "(0, 4)"},
        {"any_state", "(0, 1, 2, 3, 4)"},
    });
    for (const auto &[name, value] : words) {
        if (name == word)
            return value;
    }
    return std::nullopt;
}

} // namespace allot::sql

#pragma once

#include <compare>
#include <string_view>

namespace allot {

/// Compares as people read: A-2 comes before A-10, and letter case does not count. A blank text
/// comes last, so stock without a location is at the end of a walk through the shelves.
[[nodiscard]] std::weak_ordering compareNaturally(std::string_view a, std::string_view b);

} // namespace allot

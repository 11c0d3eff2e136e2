#pragma once

#include "domain/text.h"

#include <compare>
#include <string>
#include <string_view>

namespace allot {

/// Bytes that sort as people read: A-2 comes before A-10, and letter case does not count. Two texts
/// have the same key only if they have the same foldedKey(). It is stored, so it must never change.
[[nodiscard]] std::string naturalKey(std::string_view text);

/// By naturalKey(), but a blank text comes last, so that stock without a location is at the end of
/// a walk through the shelves.
[[nodiscard]] std::weak_ordering compareNaturally(std::string_view a, std::string_view b);

} // namespace allot

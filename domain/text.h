#pragma once

#include <string>
#include <string_view>

namespace allot {

// All text is UTF-8.

/// Without the spaces around it, no-break, ideographic and zero-width ones included.
[[nodiscard]] std::string_view trimmed(std::string_view text);

/// Each line trimmed and ended by a plain line feed, without blank lines at either end.
[[nodiscard]] std::string trimmedLines(std::string_view text);

/// The same for all spellings that differ only in letter case, Unicode composition or surrounding
/// spaces. Databases store these keys, so the result for a given text must never change.
[[nodiscard]] std::string foldedKey(std::string_view text);

/// Whether the text is well-formed UTF-8 without a NUL, and so can be stored as it is.
[[nodiscard]] bool isStorable(std::string_view text);

} // namespace allot

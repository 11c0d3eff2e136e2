#pragma once

#include <string>
#include <string_view>

namespace allot::importing {

/// In bytes. A longer text is no header or known word, so it need not be respelled to find out.
inline constexpr std::size_t longestPhrase = 1000;

/// In lower case, without accents, and with full-width and other variant forms made ordinary: the
/// form in which typed words and numbers are recognised. Empty if the text is not UTF-8.
[[nodiscard]] std::string plainSpelling(std::string_view text);

/// The plain spelling without spaces and punctuation, so that `Order No.`, `order_number` and
/// `ORDER #` are the same.
[[nodiscard]] std::string wordKey(std::string_view text);

/// Whether a list of words with a space around each, such as " ea pcs ", holds this one.
[[nodiscard]] bool isListed(std::string_view word, std::string_view list);

[[nodiscard]] constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// Not empty, and only ASCII digits.
[[nodiscard]] bool isDigits(std::string_view text);

} // namespace allot::importing

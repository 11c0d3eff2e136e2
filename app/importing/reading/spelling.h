#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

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

/// The trimmed items of a list with bars between them.
[[nodiscard]] std::vector<std::string_view> itemsOf(std::string_view list);

/// A list of words with bars between them, to look texts up in. They are compared by wordKey(), so
/// each needs one spelling whatever its case, accents, spaces and way of writing "number".
class WordList {
public:
    explicit WordList(std::string_view list);

    [[nodiscard]] const std::set<std::string> &keys() const { return m_keys; }
    [[nodiscard]] bool has(std::string_view text) const;

    /// Whether one of them is among the words of a header, such as `qty` in `OpenQty`. In Chinese
    /// and Japanese, any part of a header counts.
    [[nodiscard]] bool isIn(std::string_view header) const;

private:
    std::set<std::string> m_keys;
};

[[nodiscard]] constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// Not empty, and only ASCII digits.
[[nodiscard]] bool isDigits(std::string_view text);

} // namespace allot::importing

#include "app/natural_order.h"

namespace allot {
namespace {

constexpr std::string_view decimalDigits = "0123456789";

/// Digits that sort as the count does, and show where they end: 0 to 8, 90 to 98, 990...
std::string sortableCount(std::size_t count) {
    return std::string(count / 9, '9') + decimalDigits[count % 9];
}

std::string_view takeFirst(std::string_view &text, std::size_t end) {
    const std::string_view taken = text.substr(0, end);
    text.remove_prefix(taken.size());
    return taken;
}

} // namespace

// Each number is written without its leading zeros, after its length. The zeros only break ties:
// they are counted at the end, after a tab, and so a tab in the text is doubled.
std::string naturalKey(std::string_view text) {
    const std::string folded = foldedKey(text);
    std::string key;
    std::string zeros;
    for (std::string_view rest = folded; !rest.empty();) {
        for (const char byte : takeFirst(rest, rest.find_first_of(decimalDigits)))
            key.append(byte == '\t' ? 2 : 1, byte);
        if (rest.empty())
            break;
        zeros += sortableCount(takeFirst(rest, rest.find_first_not_of('0')).size());
        const std::string_view number = takeFirst(rest, rest.find_first_not_of(decimalDigits));
        key += sortableCount(number.size());
        key += number;
    }
    return zeros.find_first_not_of('0') == std::string::npos ? key : key + '\t' + zeros;
}

std::weak_ordering compareNaturally(std::string_view a, std::string_view b) {
    const std::string first = naturalKey(a);
    const std::string second = naturalKey(b);
    if (first.empty() || second.empty())
        return first.empty() <=> second.empty();
    return first <=> second;
}

} // namespace allot

#include "app/paperwork/natural_order.h"

#include "domain/text.h"

#include <algorithm>
#include <string>

namespace allot {
namespace {

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// Takes a run of digits off the text, and returns it without its leading zeros. It stays text,
/// since it may be longer than any integer.
std::string_view takeNumber(std::string_view &text) {
    std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    text.remove_prefix(digits.size());
    digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size()));
    return digits;
}

std::weak_ordering compareKeys(std::string_view a, std::string_view b) {
    while (!a.empty() && !b.empty()) {
        if (isDigit(a.front()) && isDigit(b.front())) {
            const std::string_view first = takeNumber(a);
            const std::string_view second = takeNumber(b);
            if (first.size() != second.size())
                return first.size() <=> second.size();
            if (first != second)
                return first <=> second;
        } else if (a.front() != b.front()) {
            return a.substr(0, 1) <=> b.substr(0, 1);
        } else {
            a.remove_prefix(1);
            b.remove_prefix(1);
        }
    }
    return a.size() <=> b.size();
}

} // namespace

std::weak_ordering compareNaturally(std::string_view a, std::string_view b) {
    const std::string first = foldedKey(a);
    const std::string second = foldedKey(b);
    if (first.empty() || second.empty())
        return first.empty() <=> second.empty();
    return compareKeys(first, second);
}

} // namespace allot

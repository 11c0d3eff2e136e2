#include "domain/orders/order_numbering.h"

namespace allot {

namespace {

constexpr std::string_view orderDigits = "0123456789";

/// Works on the digits, since an id may have more of them than any integer holds.
std::string plusOne(std::string number) {
    for (auto digit = number.rbegin(); digit != number.rend(); ++digit) {
        if (*digit != '9') {
            ++*digit;
            return number;
        }
        *digit = '0';
    }
    return '1' + number;
}

} // namespace

std::optional<std::string> seriesOf(const OrderId &id) {
    const std::string &text = id.text();
    const std::size_t start = text.find_last_not_of(orderDigits) + 1; // 0 if it is all digits.
    return start == text.size() ? std::nullopt : std::optional{text.substr(0, start)};
}

std::optional<OrderId> nextInSeries(std::string_view series,
                                    const std::optional<OrderId> &highest) {
    std::string number;
    if (highest) {
        // By the keys, in which the series has one length however it is spelt.
        const std::size_t start = foldedKey(std::string{series} + '0').size() - 1;
        const std::string &key = highest->key();
        number = key.substr(start, key.find_first_not_of(orderDigits, start) - start);
    }
    return OrderId::parse(std::string{series} + plusOne(number));
}

} // namespace allot

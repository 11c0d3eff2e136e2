#include "adapters/files/number_format.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace allot::files {
namespace {

bool isDigits(std::string_view text) {
    return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

} // namespace

NumberFormat NumberFormat::builtIn(int id) {
    // From 27 up, these are the dates of the East Asian and Thai editions.
    constexpr std::array dates{std::pair{14, 17}, std::pair{22, 22}, std::pair{27, 31},
                               std::pair{34, 36}, std::pair{50, 58}, std::pair{71, 74}};
    return {std::ranges::any_of(
        dates, [id](const auto &range) { return id >= range.first && id <= range.second; })};
}

NumberFormat NumberFormat::parse(std::string_view code) {
    NumberFormat format;
    bool shapesCode = true;
    const auto literal = [&](std::string_view text) {
        shapesCode = shapesCode && text.find_first_not_of('-') == std::string_view::npos;
        format.codePattern += text;
    };
    for (std::size_t at = 0; at < code.size() && code[at] != ';'; ++at) {
        const char c = code[at];
        if (c == '"' || c == '[') {
            const std::size_t end = std::min(code.find(c == '"' ? c : ']', at + 1), code.size());
            if (c == '"')
                literal(code.substr(at + 1, end - at - 1));
            at = end;
        } else if (c == '\\') {
            literal(code.substr(++at, 1));
        } else if (c == '_' || c == '*') { // Padding, by the next character.
            ++at;
        } else if (c == '0') {
            format.codePattern += '\0';
        } else {
            format.isDate = format.isDate || c == 'd' || c == 'D' || c == 'y' || c == 'Y';
            literal(code.substr(at, 1));
        }
    }
    if (!shapesCode || !format.codePattern.starts_with('\0'))
        format.codePattern.clear();
    return format;
}

std::string NumberFormat::applyTo(std::string number) const {
    if (codePattern.empty() || !isDigits(number))
        return number;
    std::string shown = codePattern;
    for (auto place = shown.rbegin(); place != shown.rend(); ++place) {
        if (*place != '\0')
            continue;
        *place = number.empty() ? '0' : number.back();
        if (!number.empty())
            number.pop_back();
    }
    return number + shown;
}

std::optional<std::string> plainNumber(std::string_view stored) {
    // A program may have written more digits than a spreadsheet would keep.
    if (isDigits(stored))
        return std::string{stored};

    double value = 0;
    const char *const end = stored.data() + stored.size();
    const auto read = std::from_chars(stored.data(), end, value);
    if (read.ec != std::errc{} || read.ptr != end || !std::isfinite(value))
        return std::nullopt;
    if (value == 0)
        return "0";

    // As d.dddddddddddddde+xx
    constexpr int decimals = 14;
    std::array<char, 32> text{};
    const char *const written =
        std::to_chars(text.data(), text.data() + text.size(), std::abs(value),
                      std::chars_format::scientific, decimals)
            .ptr;
    std::string digits = text[0] + std::string{&text[2], decimals};
    int exponent = 0;
    std::from_chars(&text[decimals + 4], written, exponent);
    const int wholeDigits = (text[decimals + 3] == '-' ? -exponent : exponent) + 1;

    digits.erase(digits.find_last_not_of('0') + 1);
    if (wholeDigits <= 0)
        digits.insert(0, "0." + std::string(-wholeDigits, '0'));
    else if (wholeDigits < std::ssize(digits))
        digits.insert(wholeDigits, ".");
    else
        digits.resize(wholeDigits, '0');
    return value < 0 ? "-" + digits : digits;
}

} // namespace allot::files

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

// What stands for the format's 0, # and decimal point in a pattern.
constexpr char paddedDigit = '\1';
constexpr char optionalDigit = '\2';
constexpr char decimalPoint = '\3';

bool isDigitPlace(char c) {
    return c == paddedDigit || c == optionalDigit;
}

/// Fills the places from the right. The first takes all the digits that are left.
std::string shownWhole(std::string_view pattern, std::string digits) {
    auto places = std::ranges::count_if(pattern, isDigitPlace);
    std::string reversed;
    for (auto c = pattern.rbegin(); c != pattern.rend(); ++c) {
        if (!isDigitPlace(*c)) {
            reversed += *c;
        } else if (--places == 0 && !digits.empty()) {
            reversed.append(digits.rbegin(), digits.rend());
        } else if (!digits.empty()) {
            reversed += digits.back();
            digits.pop_back();
        } else if (*c == paddedDigit) {
            reversed += '0';
        }
    }
    return {reversed.rbegin(), reversed.rend()};
}

std::string shownDecimals(std::string_view pattern, std::string_view digits) {
    std::string shown;
    for (const char c : pattern) {
        if (!isDigitPlace(c)) {
            shown += c == decimalPoint ? '.' : c;
        } else if (!digits.empty()) {
            shown += digits.front();
            digits.remove_prefix(1);
        } else if (c == paddedDigit) {
            shown += '0';
        }
    }
    return shown;
}

} // namespace

NumberFormat NumberFormat::builtIn(int id) {
    // From 27 up, these are the dates of the East Asian and Thai editions.
    constexpr std::array dates{std::pair{14, 17}, std::pair{22, 22}, std::pair{27, 31},
                               std::pair{34, 36}, std::pair{50, 58}, std::pair{71, 74}};
    NumberFormat format = id == 2 ? parse("0.00") : NumberFormat{};
    format.m_isDate = std::ranges::any_of(
        dates, [id](const auto &range) { return id >= range.first && id <= range.second; });
    return format;
}

bool NumberFormat::Section::holdsFor(double value) const {
    const auto allows = [&](char sign) { return comparison.find(sign) != std::string::npos; };
    return comparison.empty() || allows(value < bound ? '<' : value > bound ? '>' : '=');
}

/// A condition, a currency, or a colour or language, which changes nothing.
void NumberFormat::Section::readBracket(std::string_view text) {
    const std::size_t signs = std::min(text.find_first_not_of("<>="), text.size());
    if (signs > 0) {
        comparison = text.substr(0, signs);
        std::from_chars(text.data() + signs, text.data() + text.size(), bound);
    } else if (text.starts_with('$') && !text.starts_with("$-")) {
        shapesCode = false;
    }
}

NumberFormat NumberFormat::parse(std::string_view code) {
    NumberFormat format;
    format.m_sections.emplace_back();
    for (std::size_t at = 0; at < code.size(); ++at) {
        Section &section = format.m_sections.back();
        const char c = code[at];
        if (c == ';') {
            format.m_sections.emplace_back();
        } else if (c == '"' || c == '[') {
            const std::size_t end = std::min(code.find(c == '"' ? c : ']', at + 1), code.size());
            const std::string_view text = code.substr(at + 1, end - at - 1);
            if (c == '"')
                section.pattern += text;
            else
                section.readBracket(text);
            at = end;
        } else if (c == '\\') {
            section.pattern += code.substr(++at, 1);
        } else if (c == '_' || c == '*') { // Padding, by the next character.
            ++at;
        } else if (const auto place = std::string_view{"0#?."}.find(c); place != code.npos) {
            section.pattern +=
                std::array{paddedDigit, optionalDigit, optionalDigit, decimalPoint}[place];
        } else {
            const auto isAmong = [c](std::string_view all) { return all.find(c) != all.npos; };
            format.m_isDate |= format.m_sections.size() == 1 && isAmong("dDyY");
            section.shapesCode &= !isAmong(",%$@/EeGghHmMsS");
            section.pattern += c;
        }
    }
    return format;
}

std::string NumberFormat::applyTo(std::string number) const {
    if (m_sections.empty() || number.starts_with('-'))
        return number;
    double value = 0;
    std::from_chars(number.data(), number.data() + number.size(), value);
    const auto section =
        std::ranges::find_if(m_sections, [&](const Section &each) { return each.holdsFor(value); });
    if (section == m_sections.end() || !section->shapesCode)
        return number;

    const std::string_view pattern = section->pattern;
    const std::size_t patternPoint = std::min(pattern.find(decimalPoint), pattern.size());
    const std::size_t point = std::min(number.find('.'), number.size());
    const std::string decimals = number.substr(std::min(point + 1, number.size()));
    if (std::ranges::none_of(pattern.substr(0, patternPoint), isDigitPlace) ||
        std::ssize(decimals) > std::ranges::count_if(pattern.substr(patternPoint), isDigitPlace))
        return number;
    return shownWhole(pattern.substr(0, patternPoint), number.substr(0, point)) +
           shownDecimals(pattern.substr(patternPoint), decimals);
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

#include "app/importing/reading/numbers.h"

#include "app/importing/reading/spelling.h"
#include "domain/text.h"

#include <algorithm>
#include <string>

namespace allot::importing {
namespace {

constexpr std::size_t longestNumber = 400;

constexpr std::string_view pieceWords =
    " x pc pcs pce pces piece pieces ea each unit units item items no nos u un und unid unite"
    " unites unidad unidades unidade ud uds pz pza pzas pieza piezas peca pecas st stk stck stuck"
    " stueck einheit einheiten 個 个 件 点 本 枚 台 只 개 шт ";
constexpr std::string_view measureWords = " $ € £ ¥ % r$ eur usd gbp chf brl kg g lb lbs m cm l ";

Quantity valueOf(std::string_view digits) {
    std::int64_t value = 0;
    for (const char c : digits) {
        if (isDigit(c))
            value = std::min(value * 10 + (c - '0'), maxQuantity.units() + 1);
    }
    return Quantity{value};
}

/// Bare digits, or groups of three; with commas, also India's 1,20,000.
bool isWholeNumber(std::string_view text, char otherMark) {
    const auto firstMark = std::ranges::find_if_not(text, isDigit);
    if (firstMark == text.end())
        return true;
    const char mark = *firstMark;
    const auto firstLength = static_cast<std::size_t>(firstMark - text.begin());
    if ((mark != otherMark && mark != ' ' && mark != '\'') || firstLength == 0 || firstLength > 3 ||
        text.front() == '0')
        return false;
    for (text.remove_prefix(firstLength + 1);;) {
        const std::size_t end = text.find(mark);
        const std::string_view group = text.substr(0, end);
        const bool isLast = end == std::string_view::npos;
        const bool isIndian = !isLast && mark == ',' && group.size() == 2;
        if (!isDigits(group) || (group.size() != 3 && !isIndian))
            return false;
        if (isLast)
            return true;
        text.remove_prefix(end + 1);
    }
}

std::optional<Amount> amountOf(std::string_view text, char mark, char otherMark, bool isNegative) {
    const std::size_t at = text.find(mark);
    const std::string_view whole = text.substr(0, at);
    const std::string_view fraction = at == std::string_view::npos ? "0" : text.substr(at + 1);
    if (text.empty() || !isDigits(fraction) || !isWholeNumber(whole, otherMark))
        return std::nullopt;
    const bool hasFraction = fraction.find_first_not_of('0') != std::string_view::npos;
    std::string sixDigits{fraction.substr(0, 6)};
    sixDigits.resize(6, '0');
    const auto millionths = static_cast<std::int32_t>(valueOf(sixDigits).units());
    return Amount{valueOf(whole), hasFraction, isNegative,
                  hasFraction ? std::max(millionths, 1) : 0};
}

/// `1.20E+02` as 120. Nothing for `1.2E+05`, whose other digits a spreadsheet has dropped.
std::optional<std::string> withoutExponent(std::string_view text) {
    if (text.size() == 5 && text.ends_with("e+00"))
        return std::string{text.substr(0, 1)};
    const std::size_t e = text.find("e+");
    if (e == std::string_view::npos || e < 3 || text.size() > e + 4 || !isDigit(text[0]) ||
        (text[1] != '.' && text[1] != ','))
        return std::nullopt;
    const std::string_view decimals = text.substr(2, e - 2);
    const auto exponent = static_cast<std::size_t>(valueOf(text.substr(e + 2)).units());
    if (!isDigits(decimals) || !isDigits(text.substr(e + 2)) || exponent > decimals.size() ||
        decimals.find_first_not_of('0', exponent) != std::string_view::npos)
        return std::nullopt;
    return text[0] + std::string{decimals.substr(0, exponent)};
}

NumberReadings readSigned(std::string_view text) {
    bool isNegative = true;
    if (text.starts_with('(') && text.ends_with(')'))
        text = text.substr(1, text.size() - 2);
    else if (text.starts_with('-'))
        text.remove_prefix(1);
    else if (text.ends_with('-'))
        text.remove_suffix(1);
    else
        isNegative = false;
    if (!isNegative && text.starts_with('+'))
        text.remove_prefix(1);
    text = trimmed(text);
    return {amountOf(text, '.', ',', isNegative), amountOf(text, ',', '.', isNegative)};
}

/// The text up to its last digit, if what follows is one of these words.
std::string_view withoutUnit(std::string_view text, std::string_view words) {
    const std::size_t end = text.find_last_of("0123456789") + 1;
    std::string_view unit = trimmed(text.substr(end));
    if (unit.ends_with('.'))
        unit.remove_suffix(1);
    if (unit.ends_with("(s)"))
        unit.remove_suffix(3);
    return isListed(unit, words) ? text.substr(0, end) : text;
}

} // namespace

NumberReadings readQuantity(std::string_view text) {
    if (isDigits(text)) {
        const Amount amount{valueOf(text)};
        return {amount, amount};
    }
    // Plain spelling would make 10² into 102.
    const bool hasPower = std::ranges::any_of(
        std::initializer_list<std::string_view>{"¹", "²", "³", "\xE2\x81", "\xE2\x82", "\xE2\x91"},
        [&](std::string_view sign) { return text.find(sign) != std::string_view::npos; });
    if (hasPower || text.size() > longestNumber)
        return {};
    const std::string plain = plainSpelling(text);
    if (const std::optional<std::string> digits = withoutExponent(plain))
        return readSigned(*digits);
    return readSigned(withoutUnit(plain, pieceWords));
}

bool isPieceWord(std::string_view unit) {
    if (unit.size() > longestNumber)
        return false;
    const std::string plain = plainSpelling(unit);
    return isListed(trimmed(std::string_view{plain}.substr(0, plain.find_first_of(".("))),
                    pieceWords);
}

std::optional<DecimalMark> markProvenBy(std::string_view text) {
    if (text.size() > longestNumber || text.find_first_of(".,") == std::string_view::npos)
        return std::nullopt;
    const std::string plain = plainSpelling(text);
    std::string_view number = withoutUnit(plain, measureWords);
    const std::size_t first = std::min(number.find_first_of("0123456789"), number.size());
    if (isListed(trimmed(number.substr(0, first)), measureWords))
        number.remove_prefix(first);
    return readSigned(number).provenMark();
}

} // namespace allot::importing

#include "app/scanning/gs1.h"

#include <algorithm>
#include <array>
#include <chrono>

namespace allot {
namespace {

using Cause = Gs1Fault::Cause;
template <class T>
using Reading = tl::expected<T, Cause>;

constexpr std::size_t gtinDigits = 14;
constexpr std::array<std::size_t, 4> gtinLengths{gtinDigits, 13, 12, 8};

bool isDigits(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, [](char c) { return c >= '0' && c <= '9'; });
}

/// Of up to nine digits.
int numberOf(std::string_view digits) {
    int number = 0;
    for (const char digit : digits)
        number = number * 10 + (digit - '0');
    return number;
}

bool hasRightCheckDigit(std::string_view digits) {
    int sum = 0;
    int weight = 1;
    for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit) {
        sum += (*digit - '0') * weight;
        weight = 4 - weight;
    }
    return sum % 10 == 0;
}

/// The length, identifier included, of the fields that need no separator. GS1 fixes it by their
/// first two digits, so fields that Allot does not know can be skipped.
std::optional<std::size_t> predefinedLength(int firstTwoDigits) {
    struct Range {
        int first;
        int last;
        std::size_t length;
    };
    static constexpr std::array<Range, 7> ranges{
        {{0, 0, 20}, {1, 3, 16}, {4, 4, 18}, {11, 19, 8}, {20, 20, 4}, {31, 36, 10}, {41, 41, 16}}};
    for (const Range &range : ranges) {
        if (firstTwoDigits >= range.first && firstTwoDigits <= range.last)
            return range.length;
    }
    return std::nullopt;
}

Reading<std::string> readSscc(std::string_view digits) {
    if (!hasRightCheckDigit(digits))
        return tl::make_unexpected(Cause::CheckDigit);
    return std::string{digits};
}

Reading<Gtin> readGtin(std::string_view digits) {
    if (const auto gtin = Gtin::parse(digits))
        return *gtin;
    return tl::make_unexpected(Cause::CheckDigit);
}

/// YYMMDD. The year lies from 49 years back to 50 ahead, and day 00 is the month's last.
Reading<Date> readDate(std::string_view digits, Date today) {
    const int earliest = static_cast<int>(today.year()) - 49;
    const int yearsLater = (numberOf(digits.substr(0, 2)) - earliest % 100 + 100) % 100;
    const auto month = std::chrono::year{earliest + yearsLater} / numberOf(digits.substr(2, 2));
    const int day = numberOf(digits.substr(4, 2));
    if (!month.ok() || (day != 0 && !(month / day).ok()))
        return tl::make_unexpected(Cause::NoSuchDate);
    return day == 0 ? Date{month / std::chrono::last} : month / day;
}

Reading<std::string> readText(std::string_view text, std::size_t longest) {
    if (text.size() > longest)
        return tl::make_unexpected(Cause::TooLong);
    if (text.empty() || !std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~'; }))
        return tl::make_unexpected(Cause::Malformed);
    return std::string{text};
}

Reading<Quantity> readCount(std::string_view digits) {
    if (digits.size() > 8)
        return tl::make_unexpected(Cause::TooLong);
    if (!isDigits(digits) || numberOf(digits) == 0)
        return tl::make_unexpected(Cause::Malformed);
    return Quantity{numberOf(digits)};
}

Reading<OrderId> readOrder(std::string_view text) {
    return readText(text, 30).and_then([](const std::string &id) -> Reading<OrderId> {
        if (const auto order = OrderId::parse(id))
            return *order;
        return tl::make_unexpected(Cause::Malformed);
    });
}

template <class T>
Reading<void> store(std::optional<T> &field, const Reading<T> &value) {
    if (!value)
        return tl::make_unexpected(value.error());
    if (field && *field != *value)
        return tl::make_unexpected(Cause::Malformed);
    field = *value;
    return {};
}

Reading<void> readField(std::string_view identifier, std::string_view value, Date today,
                        Gs1Fields &fields) {
    if (identifier == "00")
        return store(fields.sscc, readSscc(value));
    if (identifier == "01" || identifier == "02")
        return store(fields.gtin, readGtin(value));
    if (identifier == "10")
        return store(fields.lot, readText(value, 20));
    if (identifier == "15")
        return store(fields.bestBefore, readDate(value, today));
    if (identifier == "17")
        return store(fields.expiry, readDate(value, today));
    if (identifier == "30" || identifier == "37")
        return store(fields.count, readCount(value));
    if (identifier == "400")
        return store(fields.order, readOrder(value));
    return {};
}

} // namespace

std::optional<Gtin> Gtin::parse(std::string_view text) {
    const bool fits = std::ranges::find(gtinLengths, text.size()) != gtinLengths.end();
    if (!fits || !isDigits(text) || !hasRightCheckDigit(text))
        return std::nullopt;
    return Gtin{std::string(gtinDigits - text.size(), '0').append(text)};
}

std::vector<std::string> Gtin::spellings() const {
    std::vector<std::string> spellings;
    for (const std::size_t length : gtinLengths) {
        if (m_digits.find_first_not_of('0') >= gtinDigits - length)
            spellings.push_back(m_digits.substr(gtinDigits - length));
    }
    return spellings;
}

std::optional<Gs1Fields> Gs1Fields::joinedWith(const Gs1Fields &other) const {
    Gs1Fields joined = *this;
    const auto take = [&](auto field) {
        if (!(other.*field))
            return true;
        const bool wasFree = !(joined.*field);
        joined.*field = other.*field;
        return wasFree;
    };
    const bool fits = take(&Gs1Fields::sscc) && take(&Gs1Fields::gtin) && take(&Gs1Fields::lot) &&
                      take(&Gs1Fields::bestBefore) && take(&Gs1Fields::expiry) &&
                      take(&Gs1Fields::count) && take(&Gs1Fields::order);
    return fits ? std::optional{joined} : std::nullopt;
}

tl::expected<Gs1Fields, Gs1Fault> readElementString(std::string_view text, Date today) {
    if (text.find_first_not_of(groupSeparator) == std::string_view::npos)
        return tl::make_unexpected(Gs1Fault{Cause::Malformed, {}});

    Gs1Fields fields;
    while (!text.empty()) {
        if (text.front() == groupSeparator) {
            text.remove_prefix(1);
            continue;
        }
        const std::string_view identifier = text.substr(0, text.starts_with("400") ? 3 : 2);
        const auto fault = [&](Cause cause) {
            return tl::make_unexpected(Gs1Fault{cause, std::string{identifier}});
        };
        if (identifier.size() < 2 || !isDigits(identifier))
            return tl::make_unexpected(Gs1Fault{Cause::Malformed, {}});

        const auto length = predefinedLength(numberOf(identifier.substr(0, 2)));
        const std::string_view field = text.substr(0, length.value_or(text.find(groupSeparator)));
        if (length && (field.size() != *length || !isDigits(field)))
            return fault(Cause::Malformed);
        const auto read = readField(identifier, field.substr(identifier.size()), today, fields);
        if (!read)
            return fault(read.error());
        text.remove_prefix(field.size());
    }
    return fields;
}

std::optional<std::string> elementStringOfPrinted(std::string_view text) {
    const auto identifierAt = [](std::string_view rest) {
        const std::size_t close = rest.find(')');
        const bool isOne = rest.starts_with('(') && close >= 3 && close <= 5 &&
                           isDigits(rest.substr(1, close - 1));
        return isOne ? rest.substr(1, close - 1) : std::string_view{};
    };
    if (identifierAt(text).empty())
        return std::nullopt;

    std::string elements;
    while (!text.empty()) {
        if (const std::string_view identifier = identifierAt(text); !identifier.empty()) {
            elements.append(1, groupSeparator).append(identifier);
            text.remove_prefix(identifier.size() + 2);
            continue;
        }
        if (text.front() != ' ')
            elements += text.front();
        text.remove_prefix(1);
    }
    return elements;
}

} // namespace allot

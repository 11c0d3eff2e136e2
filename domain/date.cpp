#include "domain/date.h"

#include <array>
#include <charconv>
#include <cstdio>

namespace allot {
namespace {

std::optional<unsigned> number(std::string_view digits) {
    unsigned value = 0;
    const char *const end = digits.data() + digits.size();
    const auto read = std::from_chars(digits.data(), end, value);
    return read.ec == std::errc{} && read.ptr == end ? std::optional{value} : std::nullopt;
}

} // namespace

std::string toIso(Date date) {
    // An import writes millions of dates, for which snprintf() is too slow.
    if (const int year = static_cast<int>(date.year()); date.ok() && year >= 0 && year <= 9999) {
        const auto digit = [](unsigned value) { return static_cast<char>('0' + value % 10); };
        const auto years = static_cast<unsigned>(year);
        const auto month = static_cast<unsigned>(date.month());
        const auto day = static_cast<unsigned>(date.day());
        return {digit(years / 1000),
                digit(years / 100),
                digit(years / 10),
                digit(years),
                '-',
                digit(month / 10),
                digit(month),
                '-',
                digit(day / 10),
                digit(day)};
    }
    std::array<char, 16> text{};
    std::snprintf(text.data(), text.size(), "%04d-%02u-%02u", static_cast<int>(date.year()),
                  static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()));
    return text.data();
}

std::optional<Date> parseIsoDate(std::string_view text) {
    if (text.size() != 10 || text[4] != '-' || text[7] != '-')
        return std::nullopt;
    const auto year = number(text.substr(0, 4));
    const auto month = number(text.substr(5, 2));
    const auto day = number(text.substr(8, 2));
    if (!year || !month || !day || *year == 0)
        return std::nullopt;
    const Date date{std::chrono::year{static_cast<int>(*year)}, std::chrono::month{*month},
                    std::chrono::day{*day}};
    return date.ok() ? std::optional{date} : std::nullopt;
}

} // namespace allot

#pragma once

#include "domain/date.h"

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace allot::importing {

enum class DateOrder : std::uint8_t { DayFirst, MonthFirst, YearFirst };
inline constexpr std::array dateOrders{DateOrder::DayFirst, DateOrder::MonthFirst,
                                       DateOrder::YearFirst};

/// Every day that a text could mean.
struct DateReadings {
    /// It has the shape of a date, though perhaps of one like 31 February.
    bool looksLikeDate = false;
    /// Like 2027-03-04 or 4 March 2027, it reads the same in any order and says nothing of others.
    bool isSelfEvident = false;
    bool hasShortYear = false;
    std::array<std::optional<Date>, dateOrders.size()> days;

    [[nodiscard]] const std::optional<Date> &in(DateOrder order) const {
        return days[static_cast<std::size_t>(order)];
    }
    [[nodiscard]] bool isPossible() const { return days[0] || days[1] || days[2]; }
};

/// A time after the date is dropped: dates are calendar days. A two-digit year is 20yy.
[[nodiscard]] DateReadings readDate(std::string_view text);

/// The last day of a month that is given without a day, such as `11/2026`. Only `28-11` and its
/// like depend on the order: year first, or else month first.
[[nodiscard]] DateReadings readMonthEnd(std::string_view text);

/// The day of a spreadsheet's serial number, such as `46461.75`.
[[nodiscard]] std::optional<Date> dateOfSerial(std::string_view number, bool countsFrom1904);

} // namespace allot::importing

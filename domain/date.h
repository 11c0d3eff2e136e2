#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>

namespace allot {

/// A calendar day, with no time zone.
using Date = std::chrono::year_month_day;

/// As 2027-03-04.
[[nodiscard]] std::string toIso(Date date);

/// Reads exactly what toIso() writes; nothing for any other text, or a day that does not exist.
[[nodiscard]] std::optional<Date> parseIsoDate(std::string_view text);

[[nodiscard]] inline Date addDays(Date date, int days) {
    return std::chrono::sys_days{date} + std::chrono::days{days};
}

} // namespace allot

#pragma once

#include "domain/date.h"
#include "domain/timestamp.h"
#include "domain/warehouse/warehouse_settings.h"

#include <optional>

namespace allot {

class Clock;

/// A stretch of time, which may be open at either end.
struct Period {
    std::optional<Timestamp> from;
    std::optional<Timestamp> before; ///< The first moment that is left out.
};

/// The days of a warehouse, which begin and end in its time zone wherever the desk stands. If this
/// computer does not know that zone, its own is used.
class Calendar {
public:
    Calendar(const Clock &clock, TimeZone zone) : m_clock(&clock), m_zone(std::move(zone)) {}

    [[nodiscard]] const TimeZone &zone() const { return m_zone; }
    [[nodiscard]] Date today() const;
    [[nodiscard]] Date dayOf(Timestamp at) const;
    [[nodiscard]] Timestamp startOf(Date day) const;
    /// From the start of the first day to the end of the last.
    [[nodiscard]] Period days(std::optional<Date> first, std::optional<Date> last) const;

private:
    [[nodiscard]] std::chrono::seconds offsetAt(Timestamp at) const;

    const Clock *m_clock;
    TimeZone m_zone;
};

} // namespace allot

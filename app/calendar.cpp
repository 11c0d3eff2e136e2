#include "app/calendar.h"

#include "app/ports/clock.h"

namespace allot {

Date Calendar::today() const {
    return m_zone.name.empty() ? m_clock->today() : dayOf(m_clock->now());
}

Date Calendar::dayOf(Timestamp at) const {
    return std::chrono::floor<std::chrono::days>(at + offsetAt(at));
}

Timestamp Calendar::startOf(Date day) const {
    // The clocks may change that night, so the offsets of the day before and after are both tried.
    const Timestamp midnight = std::chrono::sys_days{day};
    const Timestamp asBefore = midnight - offsetAt(midnight - std::chrono::days{1});
    const Timestamp asAfter = midnight - offsetAt(midnight + std::chrono::days{1});
    const Timestamp earlier = std::min(asBefore, asAfter);
    return dayOf(earlier) == day ? earlier : std::max(asBefore, asAfter);
}

Period Calendar::days(std::optional<Date> first, std::optional<Date> last) const {
    Period period;
    if (first)
        period.from = startOf(*first);
    if (last)
        period.before = startOf(addDays(*last, 1));
    return period;
}

std::chrono::seconds Calendar::offsetAt(Timestamp at) const {
    if (const auto offset = m_clock->utcOffset(m_zone, at))
        return *offset;
    return m_clock->utcOffset({}, at).value_or(std::chrono::seconds{0});
}

} // namespace allot

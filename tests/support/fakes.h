#pragma once

#include "app/notices.h"
#include "app/ports/clock.h"

#include <atomic>
#include <string>
#include <vector>

namespace allot::test {

inline constexpr Date fixedToday = std::chrono::year{2030} / std::chrono::March / 1;

/// Stands at noon UTC of a day that the test chooses, and never waits.
class FixedClock final : public Clock {
public:
    explicit FixedClock(Date today = fixedToday) : m_today(today) {}

    void setToday(Date today) { m_today = today; }

    [[nodiscard]] Date today() const override { return m_today; }
    [[nodiscard]] Timestamp now() const override {
        return std::chrono::sys_days{today()} + std::chrono::hours{12};
    }
    /// It knows two zones. This computer is on UTC.
    [[nodiscard]] std::optional<std::chrono::seconds> utcOffset(const TimeZone &zone,
                                                                Timestamp /*at*/) const override {
        if (zone.name == "Pacific/Kiritimati")
            return std::chrono::hours{14};
        if (zone.name.empty() || zone.name == "UTC")
            return std::chrono::hours{0};
        return std::nullopt;
    }
    void wait(std::chrono::milliseconds /*duration*/) const override {}

private:
    std::atomic<Date> m_today;
};

} // namespace allot::test

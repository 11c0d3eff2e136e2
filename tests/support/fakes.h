#pragma once

#include "app/ports/clock.h"
#include "app/ports/notifications.h"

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
    void wait(std::chrono::milliseconds /*duration*/) const override {}

private:
    std::atomic<Date> m_today;
};

struct RecordedNotifications final : Notifications {
    std::vector<OutOfStock> shortages;
    std::vector<std::string> warnings;

    void outOfStock(std::span<const OutOfStock> events) override {
        shortages.insert(shortages.end(), events.begin(), events.end());
    }
    void warn(std::string_view text) override { warnings.emplace_back(text); }
};

} // namespace allot::test

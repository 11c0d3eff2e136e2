#include "app/calendar.h"
#include "tests/support/builders.h"
#include "tests/support/fakes.h"

#include <gmock/gmock.h>

namespace allot::test {
namespace {

/// Its one zone is four hours behind UTC until a given moment, and then `later` behind.
class ChangingClock final : public Clock {
public:
    ChangingClock(Timestamp change, std::chrono::hours later) : m_change(change), m_later(later) {}

    [[nodiscard]] Timestamp now() const override { return m_change; }
    [[nodiscard]] Date today() const override { return fixedToday; }
    [[nodiscard]] std::optional<std::chrono::seconds> utcOffset(const TimeZone &,
                                                                Timestamp at) const override {
        return -(at < m_change ? std::chrono::hours{4} : m_later);
    }
    void wait(std::chrono::milliseconds) const override {}

private:
    Timestamp m_change;
    std::chrono::hours m_later;
};

Timestamp inMarch(unsigned day, int hour) {
    return std::chrono::sys_days{march(day)} + std::chrono::hours{hour};
}

TEST(Calendar, ADayBeginsAndEndsInTheWarehousesZone) {
    const FixedClock clock;
    const Calendar calendar{clock, {"Pacific/Kiritimati"}};
    EXPECT_EQ(calendar.today(), march(2));
    const Period day = calendar.days(march(2), march(2));
    EXPECT_EQ(day.from, inMarch(1, 10));
    EXPECT_EQ(day.before, inMarch(2, 10));
}

TEST(Calendar, AZoneThatThisComputerLacksFallsBackToItsOwn) {
    const FixedClock clock;
    EXPECT_EQ(Calendar(clock, {"Mars/Olympus"}).today(), march(1));
}

TEST(Calendar, ADayWhoseMidnightIsSkippedBeginsWhenTheClocksJump) {
    const ChangingClock clock{inMarch(10, 4), std::chrono::hours{3}};
    const Calendar calendar{clock, {"zone"}};
    EXPECT_EQ(calendar.startOf(march(10)), inMarch(10, 4));
    EXPECT_EQ(calendar.startOf(march(11)), inMarch(11, 3));
}

TEST(Calendar, ADayThatGainsAnHourEndsAnHourLater) {
    const ChangingClock clock{inMarch(10, 4), std::chrono::hours{5}};
    EXPECT_EQ(Calendar(clock, {"zone"}).startOf(march(10)), inMarch(10, 5));
}

} // namespace
} // namespace allot::test

#include "adapters/solver/cbc_planner.h"
#include "tests/support/contests.h"

#include <gmock/gmock.h>

#include <algorithm>
#include <random>

namespace allot::test {
namespace {

constexpr std::chrono::hours ampleTime{1};

struct ContestShape {
    std::size_t candidates;
    std::size_t limits;
    std::int64_t unit = 1;
    bool hasUrgent = true;
};

/// Each limit has room for about half of what is claimed of it.
Contest randomContest(std::uint32_t seed, const ContestShape &shape) {
    std::mt19937 random{seed};
    const auto below = [&](std::size_t end) { return static_cast<std::int64_t>(random() % end); };
    Contest contest{.limits = std::vector(shape.limits, 5 * shape.unit)};
    for (std::size_t index = 0; index < shape.candidates; ++index) {
        const bool isUrgent = shape.hasUrgent && below(8) == 0;
        Contest::Candidate candidate{isUrgent ? Priority::Urgent : Priority::Normal, below(3)};
        for (std::size_t limit = random() % shape.limits; limit < shape.limits;
             limit += 1 + random() % shape.limits) {
            const std::int64_t units = (1 + below(9)) * shape.unit + below(2);
            candidate.claims.push_back({limit, units});
            contest.limits[limit] += units / 2;
        }
        contest.candidates.push_back(std::move(candidate));
    }
    return contest;
}

Choice solve(const Contest &contest, std::chrono::milliseconds limit = ampleTime,
             const Progress &progress = {}) {
    const Choice start = chooseGreedily(contest);
    const Choice choice = CbcPlanner{}.improve(contest, start, limit, progress);
    EXPECT_EQ(takeInTurn(contest, choice.chosen), choice.chosen);
    EXPECT_FALSE(meritOf(contest, choice.chosen) < meritOf(contest, start.chosen));
    EXPECT_GE(choice.bound.value_or(std::ssize(choice.chosen)), std::ssize(choice.chosen));
    return choice;
}

TEST(CbcPlanner, FindsTheBestChoiceInSmallContests) {
    int betterThanGreedy = 0;
    for (std::uint32_t seed = 1; seed <= 150; ++seed) {
        SCOPED_TRACE(seed);
        const Contest contest = randomContest(seed, {11, 1 + seed % 5});
        const Merit best = meritOf(contest, chooseExhaustively(contest).chosen);

        const Merit found = meritOf(contest, solve(contest).chosen);

        EXPECT_EQ(found.orders, best.orders);
        EXPECT_EQ(found.moves, best.moves);
        betterThanGreedy += meritOf(contest, chooseGreedily(contest).chosen) < found ? 1 : 0;
    }
    EXPECT_GT(betterThanGreedy, 10);
}

TEST(CbcPlanner, OversellsNoSingleUnitOfABillion) {
    for (std::uint32_t seed = 1; seed <= 100; ++seed) {
        SCOPED_TRACE(seed);
        const Contest contest = randomContest(seed, {20, 4, 100'000'000});
        EXPECT_THAT(solve(contest).chosen, testing::Not(testing::IsEmpty()));
    }
}

TEST(CbcPlanner, ComesCloseToItsBoundInALargerContestSilentlyAndRepeatably) {
    const Contest contest = randomContest(1, {.candidates = 400, .limits = 8, .hasUrgent = false});

    testing::internal::CaptureStdout();
    testing::internal::CaptureStderr();
    const Choice choice = solve(contest);
    EXPECT_EQ(testing::internal::GetCapturedStderr(), "");
    EXPECT_EQ(testing::internal::GetCapturedStdout(), "");

    EXPECT_GE(std::ssize(choice.chosen) * 100, choice.bound.value() * 99);
    EXPECT_EQ(solve(contest).chosen, choice.chosen);
}

TEST(CbcPlanner, AnswersWithItsStartIfItHasNoTime) {
    const Contest contest = randomContest(1, {400, 8});

    EXPECT_THAT(solve(contest, std::chrono::milliseconds{0}).chosen,
                testing::UnorderedElementsAreArray(chooseGreedily(contest).chosen));
}

TEST(CbcPlanner, StopsWhenItIsTold) {
    const Contest contest = randomContest(1, {20'000, 1000});
    int reports = 0;

    solve(contest, ampleTime, [&](std::int64_t, std::int64_t) { return ++reports < 3; });

    EXPECT_EQ(reports, 3);
}

TEST(CbcPlanner, TakesEveryoneIfNothingIsScarce) {
    EXPECT_THAT(solve({}).chosen, testing::IsEmpty());
    EXPECT_THAT(solve({.candidates = {{}, {}}}).chosen, testing::ElementsAre(0, 1));
}

} // namespace
} // namespace allot::test

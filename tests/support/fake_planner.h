#pragma once

#include "app/ports/planner.h"

#include <functional>

namespace allot::test {

/// Answers as it is told to, or else with its start.
class FakePlanner : public Planner {
public:
    [[nodiscard]] Choice improve(const Contest &contest, const Choice &start,
                                 std::chrono::milliseconds,
                                 const Progress &progress) const override {
        if (progress)
            progress(1, 2);
        return answer ? answer(contest) : start;
    }

    std::function<Choice(const Contest &)> answer;
};

} // namespace allot::test

#pragma once

#include "domain/planning/contest.h"

namespace allot::test {

/// The best choice in a small contest, found by trying every one.
inline Choice chooseExhaustively(const Contest &contest) {
    Choice best;
    for (unsigned subset = 0; subset < 1U << contest.candidates.size(); ++subset) {
        Candidates tried;
        for (std::size_t index = 0; index < contest.candidates.size(); ++index) {
            if (subset >> index & 1U)
                tried.push_back(index);
        }
        if (meritOf(contest, best.chosen) < meritOf(contest, tried) &&
            takeInTurn(contest, tried) == tried)
            best.chosen = std::move(tried);
    }
    return best;
}

} // namespace allot::test

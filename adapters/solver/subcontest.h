#pragma once

#include "domain/planning/contest.h"

namespace allot::solver {

/// Some candidates of a larger contest, as a contest of their own.
struct Subcontest {
    Contest contest;
    Candidates members; ///< By candidate: its index in the larger contest.
};

/// The contest among the members for `room`, which is by limit of the larger contest. It leaves
/// out the members that cannot fit, and the limits that the others cannot exceed.
[[nodiscard]] Subcontest contestAmong(const Contest &contest, Candidates members,
                                      std::span<const std::int64_t> room);

/// The groups of candidates that share no limit with each other, the smallest first. Candidates
/// with no claims are in none.
[[nodiscard]] std::vector<Candidates> independentGroups(const Contest &contest);

} // namespace allot::solver

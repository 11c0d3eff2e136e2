#pragma once

#include "adapters/solver/time_limit.h"
#include "domain/planning/contest.h"

// All calls into COIN-OR: Clp for linear programs, and Cbc for integer ones.

namespace allot::solver {

/// The best answer to a contest if candidates could be chosen in part.
struct Relaxation {
    std::vector<double> shares;  ///< By candidate, from 0 to 1.
    std::vector<double> profits; ///< By candidate: its worth, less that of the stock it claims.
    double mostWorth = 0;        ///< No choice of whole candidates is worth more.
};

/// `worths` are by candidate. If time runs out, the result is as far as it got.
[[nodiscard]] Relaxation relax(const Contest &contest, std::span<const double> worths,
                               TimeLimit &time);

/// Searches a small contest by branch and cut, through a limited number of nodes, for a choice that
/// fits and has more merit than `start`. Failing that, it returns `start`.
[[nodiscard]] Candidates branch(const Contest &contest, const Candidates &start, int mostNodes,
                                TimeLimit &time);

} // namespace allot::solver

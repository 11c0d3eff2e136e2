#pragma once

#include "domain/planning/plan.h"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace allot {

/// The heart of planning, for a solver: orders that could be on time compete for scarce stock.
/// Choose the most urgent candidates, then the most candidates, then those with the fewest moves,
/// such that their claims stay within each limit.
struct Contest {
    struct Claim {
        std::size_t limit; ///< An index into `limits`.
        std::int64_t units;
    };

    struct Candidate {
        Priority priority = Priority::Normal;
        std::int64_t moves = 0;    ///< Its lines that are short or late now.
        std::vector<Claim> claims; ///< Each is above 0, within its limit, and on another limit.
    };

    std::vector<Candidate> candidates;
    /// Each is the stock of one product that is to be had within some span of days, less what the
    /// guaranteed orders need of it. Stock that is enough for all is left out.
    std::vector<std::int64_t> limits;
};

/// Indexes of a contest's candidates.
using Candidates = std::vector<std::size_t>;

/// An answer to a contest.
struct Choice {
    Candidates chosen;
    /// If known: no choice with as many urgent candidates has more candidates than this.
    std::optional<std::int64_t> bound;
};

/// How well a choice meets the aims. Greater is better.
struct Merit {
    OrderCount orders;
    std::int64_t moves = 0;

    friend bool operator<(const Merit &a, const Merit &b) {
        return a.orders != b.orders ? a.orders < b.orders : a.moves > b.moves;
    }
};

[[nodiscard]] Merit meritOf(const Contest &contest, std::span<const std::size_t> chosen);

/// All candidates: the urgent ones first, then those that take the least of what is scarce.
[[nodiscard]] Candidates rankByThrift(const Contest &contest);
/// Goes through distinct candidates, and takes each that still fits.
[[nodiscard]] Candidates takeInTurn(const Contest &contest, std::span<const std::size_t> queue);
/// A fair answer, in little more time than it takes to read the contest.
[[nodiscard]] Choice chooseGreedily(const Contest &contest);

} // namespace allot

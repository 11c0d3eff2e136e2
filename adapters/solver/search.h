#pragma once

#include "adapters/solver/time_limit.h"
#include "domain/planning/contest.h"

#include <limits>
#include <random>

namespace allot::solver {

/// Improves a choice step by step. The linear relaxation gives a bound, a first choice, and which
/// candidates are on the margin. Neighbourhoods of those are then chosen afresh as small integer
/// programs, so that no single call into the solver takes long.
class Search {
public:
    /// `start` must fit.
    Search(Contest contest, const Candidates &start);

    /// Call it once, before improve().
    void estimate(TimeLimit &time);
    /// One round of neighbourhoods. They grow when a round gains no order.
    void improve(TimeLimit &time);

    [[nodiscard]] bool isFinished() const { return m_isFinished; }
    [[nodiscard]] Candidates chosen() const;
    /// See Choice::bound.
    [[nodiscard]] std::int64_t bound() const;

private:
    [[nodiscard]] double worthOf(const Contest::Candidate &candidate) const;
    [[nodiscard]] double worthToGain() const;
    [[nodiscard]] Candidates neighbourhood();
    void chooseAfresh(Candidates members, int mostNodes, TimeLimit &time);
    void set(std::size_t candidate, bool isChosen);
    void adopt(const Candidates &choice);

    Contest m_contest;
    std::vector<bool> m_isChosen;
    std::vector<std::int64_t> m_room;    ///< By limit: what the chosen leave.
    std::vector<Candidates> m_claimants; ///< By limit, those nearest the margin first.
    OrderCount m_count;
    double m_mostWorth = std::numeric_limits<double>::infinity();
    std::size_t m_neighbourhoodSize = 40;

    std::minstd_rand m_random;
    bool m_isFinished = false;
};

} // namespace allot::solver

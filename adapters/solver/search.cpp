#include "adapters/solver/search.h"

#include "adapters/solver/coin_or.h"
#include "adapters/solver/subcontest.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>
#include <unordered_set>

namespace allot::solver {
namespace {

constexpr std::size_t largestNeighbourhood = 160;
/// A search that is this close to its bound, as a share of the orders chosen, is good enough.
constexpr double tolerance = 0.001;
constexpr std::size_t claimantsPerLimit = 8;
constexpr int nodesPerNeighbourhood = 100;
constexpr int nodesForAll = 2000;

Candidates allOf(const Contest &contest) {
    Candidates all(contest.candidates.size());
    std::iota(all.begin(), all.end(), 0);
    return all;
}

} // namespace

Search::Search(Contest contest, const Candidates &start)
    : m_contest(std::move(contest)), m_isChosen(m_contest.candidates.size()),
      m_room(m_contest.limits), m_claimants(m_contest.limits.size()) {
    adopt(start);
}

/// An urgent candidate is worth more than all others together.
double Search::worthOf(const Contest::Candidate &candidate) const {
    return candidate.priority == Priority::Urgent ? static_cast<double>(m_isChosen.size() + 1) : 1;
}

void Search::estimate(TimeLimit &time) {
    const auto &candidates = m_contest.candidates;
    constexpr double forNotMoving = 0.0001; // Only to break ties.
    std::vector<double> worths;
    worths.reserve(candidates.size());
    for (const Contest::Candidate &candidate : candidates)
        worths.push_back(worthOf(candidate) + (candidate.moves == 0 ? forNotMoving : 0));
    const Relaxation relaxation = relax(m_contest, worths, time);

    const std::vector<double> &profits = relaxation.profits;
    m_mostWorth = relaxation.mostWorth;

    Candidates queue = allOf(m_contest);
    std::ranges::stable_sort(queue, std::greater{}, [&](std::size_t index) {
        return std::tuple{candidates[index].priority, relaxation.shares[index], profits[index]};
    });
    if (const Candidates rounded = takeInTurn(m_contest, queue);
        meritOf(m_contest, chosen()) < meritOf(m_contest, rounded))
        adopt(rounded);

    std::ranges::stable_sort(queue, {}, [&](std::size_t index) {
        return std::abs(profits[index]) / worthOf(candidates[index]);
    });
    for (const std::size_t index : queue) {
        for (const Contest::Claim &claim : candidates[index].claims)
            m_claimants[claim.limit].push_back(index);
    }
}

void Search::improve(TimeLimit &time) {
    const std::size_t size = m_contest.candidates.size();
    if (size <= m_neighbourhoodSize) {
        chooseAfresh(allOf(m_contest), nodesForAll, time);
        m_isFinished = true;
        return;
    }

    const OrderCount before = m_count;
    const std::size_t reach = std::min(size, m_room.size() * claimantsPerLimit);
    for (std::size_t step = 0; step <= 2 * reach / m_neighbourhoodSize && !time.isUp(); ++step)
        chooseAfresh(neighbourhood(), nodesPerNeighbourhood, time);
    if (m_count == before)
        m_neighbourhoodSize *= 2;
    m_isFinished = m_neighbourhoodSize > largestNeighbourhood ||
                   worthToGain() < 1 + tolerance * static_cast<double>(m_count.all);
}

/// Starts at a limit, takes some of its claimants near the margin, and goes on to their limits.
Candidates Search::neighbourhood() {
    std::vector<std::size_t> limits{m_random() % m_room.size()};
    std::unordered_set<std::size_t> isQueued{limits.front()};
    std::unordered_set<std::size_t> isMember;
    Candidates members;
    // If the limits run out before it is full, they are gone through again for further claimants.
    for (std::size_t turn = 0; members.size() < m_neighbourhoodSize && turn < m_neighbourhoodSize;
         ++turn) {
        std::size_t taken = 0;
        for (const std::size_t claimant : m_claimants[limits[turn % limits.size()]]) {
            if (m_random() % 4 == 0 || !isMember.insert(claimant).second)
                continue;
            members.push_back(claimant);
            for (const Contest::Claim &claim : m_contest.candidates[claimant].claims) {
                if (isQueued.insert(claim.limit).second)
                    limits.push_back(claim.limit);
            }
            if (++taken == claimantsPerLimit)
                break;
        }
    }
    return members;
}

void Search::chooseAfresh(Candidates members, int mostNodes, TimeLimit &time) {
    std::unordered_set<std::size_t> wereChosen;
    for (const std::size_t member : members) {
        if (m_isChosen[member])
            wereChosen.insert(member);
        set(member, false);
    }
    const Subcontest among = contestAmong(m_contest, std::move(members), m_room);
    Candidates best = allOf(among.contest);

    if (!among.contest.limits.empty()) {
        std::erase_if(
            best, [&](std::size_t index) { return !wereChosen.contains(among.members[index]); });
        best = branch(among.contest, best, mostNodes, time);
    }
    for (const std::size_t index : best)
        set(among.members[index], true);
}

void Search::set(std::size_t candidate, bool isChosen) {
    if (m_isChosen[candidate] == isChosen)
        return;
    m_isChosen[candidate] = isChosen;
    const std::int64_t sign = isChosen ? 1 : -1;
    for (const auto &[limit, units] : m_contest.candidates[candidate].claims)
        m_room[limit] -= sign * units;
    m_count.all += sign;
    m_count.urgent += m_contest.candidates[candidate].priority == Priority::Urgent ? sign : 0;
}

void Search::adopt(const Candidates &choice) {
    for (const std::size_t candidate : chosen())
        set(candidate, false);
    for (const std::size_t candidate : choice)
        set(candidate, true);
}

Candidates Search::chosen() const {
    Candidates all = allOf(m_contest);
    std::erase_if(all, [this](std::size_t index) { return !m_isChosen[index]; });
    return all;
}

double Search::worthToGain() const {
    return m_mostWorth - static_cast<double>(m_count.urgent * std::ssize(m_isChosen) + m_count.all);
}

std::int64_t Search::bound() const {
    constexpr double roundingError = 1e-6;
    const auto others = static_cast<double>(std::ssize(m_isChosen) - m_count.all);
    return m_count.all +
           static_cast<std::int64_t>(std::clamp(worthToGain() + roundingError, 0.0, others));
}

} // namespace allot::solver

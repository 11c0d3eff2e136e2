#include "domain/planning/contest.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace allot {
namespace {

double costOf(const Contest::Candidate &candidate, std::span<const double> prices) {
    double cost = 0;
    for (const auto &[limit, units] : candidate.claims)
        cost += prices[limit] * static_cast<double>(units);
    return cost;
}

/// A price for a unit of each limit, found as in a market. A candidate is worth 1, and wants its
/// stock the less the dearer it is. A price rises while too much is wanted, and falls otherwise.
std::vector<double> marketPrices(const Contest &contest) {
    constexpr int rounds = 40;
    const auto shareWantedAt = [](double cost) {
        const double fourth = cost * cost * cost * cost;
        return 1 / (1 + fourth * fourth); // It drops sharply as the cost passes 1.
    };

    std::vector<double> prices;
    prices.reserve(contest.limits.size());
    for (const std::int64_t limit : contest.limits)
        prices.push_back(1 / static_cast<double>(limit + 1));

    for (int round = 0; round < rounds; ++round) {
        std::vector<double> wanted(prices.size());
        for (const Contest::Candidate &candidate : contest.candidates) {
            const double share = shareWantedAt(costOf(candidate, prices));
            for (const auto &[limit, units] : candidate.claims)
                wanted[limit] += share * static_cast<double>(units);
        }
        const double step = 1 - static_cast<double>(round) / rounds;
        for (std::size_t limit = 0; limit < prices.size(); ++limit) {
            const double excess = wanted[limit] / static_cast<double>(contest.limits[limit] + 1);
            prices[limit] *= std::pow(std::clamp(excess * excess, 0.5, 2.0), step);
        }
    }
    return prices;
}

} // namespace

Merit meritOf(const Contest &contest, std::span<const std::size_t> chosen) {
    Merit merit;
    for (const std::size_t index : chosen) {
        merit.orders.add(contest.candidates[index].priority);
        merit.moves += contest.candidates[index].moves;
    }
    return merit;
}

Candidates rankByThrift(const Contest &contest) {
    const std::vector<double> prices = marketPrices(contest);
    std::vector<std::tuple<bool, double, std::int64_t, std::size_t>> ranks;
    ranks.reserve(contest.candidates.size());
    for (const Contest::Candidate &candidate : contest.candidates) {
        ranks.emplace_back(candidate.priority != Priority::Urgent, costOf(candidate, prices),
                           candidate.moves, ranks.size());
    }
    std::ranges::sort(ranks);

    Candidates ranking;
    ranking.reserve(ranks.size());
    for (const auto &rank : ranks)
        ranking.push_back(std::get<3>(rank));
    return ranking;
}

Candidates takeInTurn(const Contest &contest, std::span<const std::size_t> queue) {
    std::vector<std::int64_t> room = contest.limits;
    const auto fits = [&](const Contest::Claim &claim) { return claim.units <= room[claim.limit]; };
    Candidates taken;
    for (const std::size_t index : queue) {
        const auto &claims = contest.candidates[index].claims;
        if (!std::ranges::all_of(claims, fits))
            continue;
        for (const auto &[limit, units] : claims)
            room[limit] -= units;
        taken.push_back(index);
    }
    return taken;
}

Choice chooseGreedily(const Contest &contest) {
    Candidates ranking = rankByThrift(contest);
    Candidates thrifty = takeInTurn(contest, ranking);
    std::ranges::stable_partition(
        ranking, [&](std::size_t index) { return contest.candidates[index].moves == 0; });
    Candidates cautious = takeInTurn(contest, ranking);
    return {meritOf(contest, cautious) < meritOf(contest, thrifty) ? std::move(thrifty)
                                                                   : std::move(cautious)};
}

} // namespace allot

#include "adapters/solver/subcontest.h"

#include <algorithm>
#include <numeric>
#include <unordered_map>

namespace allot::solver {

Subcontest contestAmong(const Contest &contest, Candidates members,
                        std::span<const std::int64_t> room) {
    const auto fits = [&](const Contest::Claim &claim) { return claim.units <= room[claim.limit]; };
    std::erase_if(members, [&](std::size_t member) {
        return !std::ranges::all_of(contest.candidates[member].claims, fits);
    });

    struct Use {
        std::int64_t units = 0;
        std::optional<std::size_t> index;
    };
    std::unordered_map<std::size_t, Use> uses;
    for (const std::size_t member : members) {
        for (const auto &[limit, units] : contest.candidates[member].claims)
            uses[limit].units += units;
    }

    Contest among;
    for (const std::size_t member : members) {
        const Contest::Candidate &original = contest.candidates[member];
        Contest::Candidate candidate{original.priority, original.moves};
        for (const auto &[limit, units] : original.claims) {
            Use &use = uses[limit];
            if (use.units <= room[limit])
                continue;
            if (!use.index) {
                use.index = among.limits.size();
                among.limits.push_back(room[limit]);
            }
            candidate.claims.push_back({*use.index, units});
        }
        among.candidates.push_back(std::move(candidate));
    }
    return {std::move(among), std::move(members)};
}

std::vector<Candidates> independentGroups(const Contest &contest) {
    // A disjoint-set forest of the limits.
    std::vector<std::size_t> parents(contest.limits.size());
    std::iota(parents.begin(), parents.end(), 0);
    const auto rootOf = [&](std::size_t limit) {
        while (parents[limit] != limit)
            limit = parents[limit] = parents[parents[limit]];
        return limit;
    };
    for (const Contest::Candidate &candidate : contest.candidates) {
        for (const Contest::Claim &claim : candidate.claims) {
            const std::size_t root = rootOf(candidate.claims.front().limit);
            parents[rootOf(claim.limit)] = root;
        }
    }

    std::vector<Candidates> groups(contest.limits.size());
    for (std::size_t index = 0; index < contest.candidates.size(); ++index) {
        if (const auto &claims = contest.candidates[index].claims; !claims.empty())
            groups[rootOf(claims.front().limit)].push_back(index);
    }
    std::erase_if(groups, [](const Candidates &group) { return group.empty(); });
    std::ranges::stable_sort(groups, {}, [](const Candidates &group) { return group.size(); });
    return groups;
}

} // namespace allot::solver

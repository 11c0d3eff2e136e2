#include "adapters/solver/cbc_planner.h"

#include "adapters/solver/search.h"
#include "adapters/solver/subcontest.h"

#include <mutex>
#include <utility>

namespace allot {

Choice CbcPlanner::improve(const Contest &contest, const Choice &start,
                           std::chrono::milliseconds limit, const Progress &progress) const {
    solver::TimeLimit time{limit, progress};
    // COIN-OR keeps some of its state in globals, so one search runs at a time.
    static std::timed_mutex inUse;
    std::unique_lock lock{inUse, std::defer_lock};
    while (!time.isUp() && !lock.try_lock_for(std::chrono::milliseconds{50})) {
    }
    if (!lock)
        return start;

    std::vector<bool> isInStart(contest.candidates.size());
    for (const std::size_t index : start.chosen)
        isInStart[index] = true;

    std::vector<solver::Search> searches;
    std::vector<Candidates> membersOf;
    for (Candidates &group : solver::independentGroups(contest)) {
        auto [among, members] = solver::contestAmong(contest, std::move(group), contest.limits);
        Candidates first;
        for (std::size_t index = 0; index < members.size(); ++index) {
            if (isInStart[members[index]])
                first.push_back(index);
        }
        searches.emplace_back(std::move(among), first);
        membersOf.push_back(std::move(members));
    }

    for (solver::Search &search : searches) {
        if (!time.isUp())
            search.estimate(time);
    }
    for (bool anyLeft = true; std::exchange(anyLeft, false);) {
        for (solver::Search &search : searches) {
            if (search.isFinished() || time.isUp())
                continue;
            search.improve(time);
            anyLeft = true;
        }
    }

    Choice choice;
    for (std::size_t index = 0; index < contest.candidates.size(); ++index) {
        if (contest.candidates[index].claims.empty())
            choice.chosen.push_back(index);
    }
    choice.bound = std::ssize(choice.chosen);
    for (std::size_t group = 0; group < searches.size(); ++group) {
        for (const std::size_t index : searches[group].chosen())
            choice.chosen.push_back(membersOf[group][index]);
        *choice.bound += searches[group].bound();
    }
    return choice;
}

} // namespace allot

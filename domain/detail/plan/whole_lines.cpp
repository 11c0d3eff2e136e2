#include "domain/detail/plan/whole_lines.h"

#include <algorithm>
#include <utility>

namespace allot::planning {
namespace {

constexpr int longestChain = 3;
constexpr std::size_t tenantsOfEachKind = 8;

} // namespace

WholeLines::WholeLines(const Market &market, std::int64_t stepsPerDemand)
    : m_market(market), m_stepsPerDemand(stepsPerDemand), m_places(market.demands.size()),
      m_uncommitted(market.supplies.size()), m_tenants(market.supplies.size()) {
    for (const Supply &supply : market.supplies)
        m_free.push_back(supply.room);
    for (DemandIndex demand = 0; demand < m_places.size(); ++demand) {
        if (const SupplyIndex home = homeOf(demand); home != nowhere)
            m_uncommitted[home] += market.demands[demand].units;
    }
}

bool WholeLines::commit(DemandIndex demand, Wait day) {
    if (const SupplyIndex supply = m_places[demand].supply;
        supply != nowhere && m_market.supplies[supply].serves(day)) {
        move(demand, {supply, day});
        return true;
    }
    move(demand, {});
    m_stepsLeft = m_stepsPerDemand;
    for (int depth = 0; depth <= longestChain; ++depth) {
        if (place(demand, day, depth))
            return true;
    }
    return false;
}

/// The demand is nowhere, and still is after a failure.
bool WholeLines::place(DemandIndex demand, Wait day, int depth) {
    m_stepsLeft -= std::ssize(m_market.supplies);
    if (const SupplyIndex supply = bestWithRoom(demand, day); supply != nowhere) {
        move(demand, {supply, day});
        return true;
    }
    for (SupplyIndex supply = 0; depth > 0 && m_stepsLeft > 0 && supply < m_free.size(); ++supply) {
        const Supply &candidate = m_market.supplies[supply];
        if (!candidate.serves(day) || candidate.room < m_market.demands[demand].units)
            continue;
        const std::size_t mark = m_journal.size();
        move(demand, {supply, day});
        if (makeRoomIn(supply, demand, depth - 1))
            return true;
        rollBackTo(mark);
    }
    return false;
}

/// The likeliest to leave an overfull supply: the smallest that are enough alone, the largest of
/// the others, and those that can wait longest, which have the most places to go to.
std::vector<DemandIndex> WholeLines::tenantsToTry(SupplyIndex supply) const {
    const auto &[bySize, byPatience] = m_tenants[supply];
    const Units excess = -m_free[supply];
    const auto enough = bySize.lower_bound({excess, 0});
    std::vector<DemandIndex> queue;
    for (auto at = enough; at != bySize.end() && queue.size() < tenantsOfEachKind; ++at)
        queue.push_back(at->second);
    for (auto at = enough; at != bySize.begin() && queue.size() < 2 * tenantsOfEachKind;)
        queue.push_back((--at)->second);

    Units offered = 0;
    for (const auto &[negatedDay, units, demand] : byPatience) {
        if (queue.size() >= 3 * tenantsOfEachKind && offered >= 2 * excess)
            break;
        queue.push_back(demand);
        offered += units;
    }
    return queue;
}

/// Moves other demands off an overfull supply.
bool WholeLines::makeRoomIn(SupplyIndex supply, DemandIndex newcomer, int depth) {
    for (const DemandIndex tenant : tenantsToTry(supply)) {
        if (m_free[supply] >= 0 || m_stepsLeft <= 0)
            break;
        const Place before = m_places[tenant];
        if (tenant == newcomer || before.supply != supply)
            continue;
        const std::size_t mark = m_journal.size();
        const Units freeBefore = m_free[supply];
        move(tenant, {});
        if (!place(tenant, before.day, depth) || m_free[supply] <= freeBefore)
            rollBackTo(mark);
    }
    return m_free[supply] >= 0;
}

/// Its own supply, or else one where it displaces nobody, or else any; then by preference.
SupplyIndex WholeLines::bestWithRoom(DemandIndex demand, Wait day) const {
    const Units units = m_market.demands[demand].units;
    const auto hasRoom = [&](SupplyIndex supply) {
        return m_free[supply] >= units && m_market.supplies[supply].serves(day);
    };
    if (const SupplyIndex home = homeOf(demand); home != nowhere && hasRoom(home))
        return home;
    SupplyIndex best = nowhere;
    for (SupplyIndex supply = 0; supply < m_free.size(); ++supply) {
        if (!hasRoom(supply))
            continue;
        if (m_free[supply] - m_uncommitted[supply] >= units)
            return supply;
        best = std::min(best, supply);
    }
    return best;
}

SupplyIndex WholeLines::homeOf(DemandIndex demand) const {
    const Demand &line = m_market.demands[demand];
    const bool isWhole = line.held.size() == 1 && line.held.front().units == line.units;
    return isWhole ? line.held.front().supply : nowhere;
}

void WholeLines::move(DemandIndex demand, Place place) {
    m_journal.emplace_back(demand, m_places[demand]);
    setPlace(demand, place);
}

void WholeLines::setPlace(DemandIndex demand, Place place) {
    const Units units = m_market.demands[demand].units;
    const SupplyIndex home = homeOf(demand);
    const auto [from, day] = std::exchange(m_places[demand], place);
    if (from != nowhere) {
        m_free[from] += units;
        m_tenants[from].bySize.erase({units, demand});
        m_tenants[from].byPatience.erase({-day, units, demand});
    } else if (home != nowhere) {
        m_uncommitted[home] -= units;
    }
    if (place.supply != nowhere) {
        m_free[place.supply] -= units;
        m_tenants[place.supply].bySize.emplace(units, demand);
        m_tenants[place.supply].byPatience.emplace(-place.day, units, demand);
    } else if (home != nowhere) {
        m_uncommitted[home] += units;
    }
}

void WholeLines::rollBackTo(std::size_t mark) {
    for (; m_journal.size() > mark; m_journal.pop_back())
        setPlace(m_journal.back().first, m_journal.back().second);
}

std::vector<Holdings> WholeLines::holdings() const {
    std::vector<Holdings> holdings(m_places.size());
    std::vector<Units> free = m_free;
    const auto goesHome = [&](DemandIndex demand) {
        const SupplyIndex home = homeOf(demand);
        const Units units = m_market.demands[demand].units;
        const auto [supply, day] = m_places[demand];
        if (home == nowhere || home == supply || free[home] < units ||
            (supply != nowhere && !m_market.supplies[home].serves(day)))
            return false;
        free[home] -= units;
        if (supply != nowhere)
            free[supply] += units;
        return true;
    };

    for (const bool committed : {true, false}) {
        for (DemandIndex demand = 0; demand < m_places.size(); ++demand) {
            const Demand &line = m_market.demands[demand];
            if (committed != (m_places[demand].supply != nowhere))
                continue;
            if (goesHome(demand))
                holdings[demand] = line.held;
            else if (committed)
                holdings[demand] = {{m_places[demand].supply, line.units}};
        }
    }
    return holdings;
}

} // namespace allot::planning

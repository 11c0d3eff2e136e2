#include "domain/detail/plan/flow.h"

#include <numeric>
#include <utility>

namespace allot::planning {

Flow::Flow(std::span<const Supply> supplies)
    : m_supplies(supplies), m_periods(supplies), m_taken(supplies.size()) {
    for (const Supply &supply : supplies)
        m_free.push_back(supply.room);
}

void Flow::take(Period period, SupplyIndex supply, Units units) {
    m_free[supply] -= units;
    Units &taken = m_taken[supply][period];
    taken += units;
    if (taken == 0)
        m_taken[supply].erase(period);
}

Units Flow::find(Period period, Units units) {
    const Wait day = m_periods.startOf(period);
    Units found = 0;
    bool anyFree = false;
    for (SupplyIndex supply = 0; supply < m_supplies.size() && found < units; ++supply) {
        if (m_free[supply] > 0 && m_supplies[supply].serves(day)) {
            const Units share = std::min(units - found, m_free[supply]);
            take(period, supply, share);
            found += share;
        }
        anyFree = anyFree || m_free[supply] > 0;
    }
    for (Units more = 1; anyFree && more > 0 && found < units; found += more)
        more = findByShifting(period, units - found);
    return found;
}

/// Searches breadth first for a chain: the period takes from a full supply, another period leaves
/// that one for a second, and so on to a supply with something free.
Units Flow::findByShifting(Period period, Units units) {
    struct Link {
        Period period;
        SupplyIndex leaves;
        std::size_t previous; ///< The link whose period takes its place there.
    };
    std::vector<Link> links{{period, nowhere, nowhere}};
    std::vector<bool> isReached(m_periods.size());
    isReached[period] = true;
    std::vector<SupplyIndex> unvisited(m_supplies.size());
    std::iota(unvisited.begin(), unvisited.end(), 0);

    const auto shift = [&](std::size_t last, SupplyIndex target) {
        Units share = std::min(units, m_free[target]);
        for (std::size_t at = last; at != 0; at = links[at].previous)
            share = std::min(share, m_taken[links[at].leaves].at(links[at].period));
        for (std::size_t at = last; at != 0; at = links[at].previous) {
            take(links[at].period, std::exchange(target, links[at].leaves), share);
            take(links[at].period, links[at].leaves, -share);
        }
        take(period, target, share);
        return share;
    };

    for (std::size_t at = 0; at < links.size(); ++at) {
        const Wait day = m_periods.startOf(links[at].period);
        const auto serves = [&](SupplyIndex supply) { return m_supplies[supply].serves(day); };
        for (const SupplyIndex supply : unvisited) {
            if (!serves(supply))
                continue;
            if (m_free[supply] > 0)
                return shift(at, supply);
            for (const auto &[other, taken] : m_taken[supply]) {
                if (!isReached[other])
                    links.push_back({other, supply, at});
                isReached[other] = true;
            }
        }
        std::erase_if(unvisited, serves);
    }
    return 0;
}

void Flow::release(Period period, Units units) {
    for (SupplyIndex supply = 0; supply < m_supplies.size() && units > 0; ++supply) {
        const auto taken = m_taken[supply].find(period);
        if (taken == m_taken[supply].end())
            continue;
        const Units share = std::min(units, taken->second);
        take(period, supply, -share);
        units -= share;
    }
}

} // namespace allot::planning

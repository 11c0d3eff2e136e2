#pragma once

#include "domain/detail/plan/order_book.h"

#include <set>
#include <tuple>

namespace allot::planning {

/// Keeps the committed demands of a market whose lines cannot be cut, each on one supply. To make
/// room it moves others, which may move others in turn, within a bounded number of steps.
class WholeLines {
public:
    /// The market must outlive it.
    WholeLines(const Market &market, std::int64_t stepsPerDemand);

    /// Finds the demand a supply that serves the day. After a failure, call rollBack().
    bool commit(DemandIndex demand, Wait day);
    /// Takes back what was done since the last keep().
    void rollBack() { rollBackTo(0); }
    void keep() { m_journal.clear(); }

    /// Where each demand ends up. One that is not committed stays if there is room, or has nothing.
    [[nodiscard]] std::vector<Holdings> holdings() const;

private:
    struct Place {
        SupplyIndex supply = nowhere;
        Wait day = never;
    };

    /// The committed demands on one supply.
    struct Tenants {
        std::set<std::pair<Units, DemandIndex>> bySize;
        /// The latest day first, and then the smallest.
        std::set<std::tuple<Wait, Units, DemandIndex>> byPatience;
    };

    bool place(DemandIndex demand, Wait day, int depth);
    [[nodiscard]] std::vector<DemandIndex> tenantsToTry(SupplyIndex supply) const;
    bool makeRoomIn(SupplyIndex supply, DemandIndex newcomer, int depth);
    [[nodiscard]] SupplyIndex bestWithRoom(DemandIndex demand, Wait day) const;
    [[nodiscard]] SupplyIndex homeOf(DemandIndex demand) const;
    void move(DemandIndex demand, Place place);
    void setPlace(DemandIndex demand, Place place);
    void rollBackTo(std::size_t mark);

    const Market &m_market;
    std::int64_t m_stepsPerDemand;
    std::int64_t m_stepsLeft = 0;
    std::vector<Place> m_places;
    std::vector<Units> m_free;        ///< By supply, counting committed demands only.
    std::vector<Units> m_uncommitted; ///< By supply: what the other demands hold of it.
    std::vector<Tenants> m_tenants;   ///< By supply.
    std::vector<std::pair<DemandIndex, Place>> m_journal; ///< Earlier places.
};

} // namespace allot::planning

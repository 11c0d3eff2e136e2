#include "domain/detail/plan/cut_lines.h"

#include "domain/detail/plan/flow.h"

#include <cassert>
#include <functional>
#include <tuple>
#include <utility>

namespace allot::planning {
namespace {

/// Works out what each period must take from each supply, starting from what its lines hold, and
/// then moves lines to match.
class Cutter {
public:
    Cutter(const Market &market, std::span<const Wait> days)
        : m_market(market), m_days(days), m_flow(market.supplies), m_holdings(days.size()),
          m_missing(days.size()), m_holders(market.supplies.size()),
          m_unclaimed(m_flow.periods().size()) {}

    std::vector<Holdings> run() {
        keepWhatServes();
        findWhatIsMissing();
        for (SupplyIndex supply = 0; supply < m_market.supplies.size(); ++supply)
            settle(supply);
        for (DemandIndex demand = 0; demand < m_days.size(); ++demand)
            complete(demand);
        return std::move(m_holdings);
    }

private:
    /// The lines of one period on one supply.
    struct Holders {
        Units units = 0;
        std::vector<DemandIndex> demands;
    };

    /// Stands for the period of the demands that have no day.
    static constexpr Period noPeriod = nowhere;

    [[nodiscard]] Period periodOf(DemandIndex demand) const {
        return m_days[demand] == never ? noPeriod : m_flow.periods().of(m_days[demand]);
    }

    void keepWhatServes() {
        for (DemandIndex demand = 0; demand < m_days.size(); ++demand) {
            const Period period = periodOf(demand);
            m_missing[demand] = m_market.demands[demand].units;
            for (const auto &[supply, units] : m_market.demands[demand].held) {
                if (period == noPeriod)
                    m_flow.withhold(supply, units);
                else if (m_market.supplies[supply].serves(m_days[demand]))
                    m_flow.take(period, supply, units);
                else
                    continue;
                m_holdings[demand].push_back({supply, units});
                m_missing[demand] -= units;
                m_holders[supply][period].units += units;
                m_holders[supply][period].demands.push_back(demand);
            }
        }
    }

    void findWhatIsMissing() {
        std::map<Period, Units> missing;
        for (DemandIndex demand = 0; demand < m_days.size(); ++demand) {
            if (m_days[demand] != never && m_missing[demand] > 0)
                missing[periodOf(demand)] += m_missing[demand];
        }
        for (auto &[period, units] : missing)
            units -= m_flow.find(period, units);
        for (SupplyIndex supply = 0; supply < m_market.supplies.size(); ++supply)
            m_flow.withhold(supply, -m_holders[supply][noPeriod].units);
        for (auto &[period, units] : missing) {
            units -= m_flow.find(period, units);
            assert(units == 0);
        }
    }

    /// Takes from the supply's holders what their period no longer has there, and notes what
    /// periods have gained.
    void settle(SupplyIndex supply) {
        std::map<Period, Units> shares = m_flow.takenFrom(supply);
        shares[noPeriod] = m_flow.freeIn(supply);
        for (auto &[period, holders] : m_holders[supply]) {
            Units &share = shares[period];
            if (holders.units > share)
                evict(holders.demands, supply, holders.units - share);
            share -= holders.units;
        }
        for (const auto &[period, units] : shares) {
            if (period != noPeriod && units > 0)
                m_unclaimed[period].push_back({supply, units});
        }
    }

    /// Disturbs few lines: first those that move anyway, then the largest, then those served last.
    void evict(std::vector<DemandIndex> &demands, SupplyIndex supply, Units excess) {
        const auto holdingOf = [&](DemandIndex demand) -> Holding & {
            return *std::ranges::find(m_holdings[demand], supply, &Holding::supply);
        };
        std::ranges::sort(demands, std::greater{}, [&](DemandIndex demand) {
            const bool movesAnyway = m_holdings[demand] != m_market.demands[demand].held ||
                                     (m_days[demand] != never && m_missing[demand] > 0);
            return std::tuple{movesAnyway, std::min(holdingOf(demand).units, excess), demand};
        });
        for (auto demand = demands.begin(); excess > 0; ++demand) {
            const Units share = std::min(excess, holdingOf(*demand).units);
            holdingOf(*demand).units -= share;
            m_missing[*demand] += share;
            excess -= share;
        }
    }

    void complete(DemandIndex demand) {
        Holdings &holdings = m_holdings[demand];
        Units missing = m_missing[demand];
        if (missing == 0)
            return;
        std::erase_if(holdings, [](const Holding &holding) { return holding.units == 0; });
        if (m_days[demand] == never) {
            if (m_market.cutting == Cutting::IfCovered && holdings != m_market.demands[demand].held)
                holdings.clear();
            return;
        }

        for (Holdings &unclaimed = m_unclaimed[periodOf(demand)]; missing > 0;) {
            auto source = std::ranges::find_if(
                unclaimed, [&](const Holding &each) { return each.units >= missing; });
            if (source == unclaimed.end())
                source = unclaimed.begin();
            const Units share = std::min(missing, source->units);
            auto place = std::ranges::lower_bound(holdings, source->supply, {}, &Holding::supply);
            if (place == holdings.end() || place->supply != source->supply)
                place = holdings.insert(place, {source->supply, 0});
            place->units += share;
            missing -= share;
            source->units -= share;
            if (source->units == 0)
                unclaimed.erase(source);
        }
    }

    const Market &m_market;
    std::span<const Wait> m_days;
    Flow m_flow;
    std::vector<Holdings> m_holdings;                 ///< By demand.
    std::vector<Units> m_missing;                     ///< By demand.
    std::vector<std::map<Period, Holders>> m_holders; ///< By supply.
    std::vector<Holdings> m_unclaimed; ///< By period: what it takes and none of its lines holds.
};

} // namespace

std::vector<Holdings> cutLines(const Market &market, std::span<const Wait> days) {
    return Cutter{market, days}.run();
}

} // namespace allot::planning

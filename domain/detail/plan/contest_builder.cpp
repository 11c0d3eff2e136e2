#include "domain/detail/plan/contest_builder.h"

#include "domain/detail/plan/periods.h"

#include <set>

namespace allot::planning {
namespace {

/// About the most claims that a contest may have, which bounds its memory.
constexpr std::size_t claimBudget = 8'000'000;

/// A run of periods. What is to be served within it cannot exceed the supplies that touch it.
struct Span {
    Period first;
    Period last;
    Units room; ///< Less what the guaranteed orders need within it.

    [[nodiscard]] bool has(Period period) const { return first <= period && period <= last; }
};

class ContestBuilder {
public:
    ContestBuilder(const OrderBook &book, Guarantee guarantee)
        : m_book(book), m_guarantee(guarantee), m_candidates(book.orders.size()) {
        std::size_t lines = 1;
        for (OrderIndex order = 0; order < book.orders.size(); ++order) {
            m_candidates[order] = candidateFor(book.orders[order]);
            lines += book.orders[order].lines.size();
        }
        m_mostSpans = std::clamp<std::size_t>(claimBudget / lines, 4, 256);
        for (const Market &market : book.markets)
            addLimits(market);
    }

    /// Leaves out the candidates that cannot fit even alone, and then the limits that all others
    /// together stay within.
    std::pair<Contest, std::vector<OrderIndex>> finish() {
        Contest contest;
        std::vector<OrderIndex> orders;
        std::vector<Units> wanted(m_limits.size());
        const auto fits = [&](const Contest::Claim &claim) {
            return claim.units <= m_limits[claim.limit];
        };
        for (OrderIndex order = 0; order < m_candidates.size(); ++order) {
            if (!m_candidates[order] || !std::ranges::all_of(m_candidates[order]->claims, fits))
                continue;
            for (const auto &[limit, units] : m_candidates[order]->claims)
                wanted[limit] += units;
            contest.candidates.push_back(std::move(*m_candidates[order]));
            orders.push_back(order);
        }

        const auto isAmple = [&](std::size_t limit) { return wanted[limit] <= m_limits[limit]; };
        std::vector<std::size_t> newIndex(m_limits.size());
        for (std::size_t limit = 0; limit < m_limits.size(); ++limit) {
            newIndex[limit] = contest.limits.size();
            if (!isAmple(limit))
                contest.limits.push_back(m_limits[limit]);
        }
        for (Contest::Candidate &candidate : contest.candidates) {
            std::erase_if(candidate.claims,
                          [&](const Contest::Claim &claim) { return isAmple(claim.limit); });
            for (Contest::Claim &claim : candidate.claims)
                claim.limit = newIndex[claim.limit];
        }
        return {std::move(contest), std::move(orders)};
    }

private:
    [[nodiscard]] std::optional<Contest::Candidate> candidateFor(const OpenOrder &order) const {
        if (order.earliest > order.needed || (order.isOnTime() && order.isGuaranteed(m_guarantee)))
            return std::nullopt;
        Contest::Candidate candidate{order.priority};
        for (const OpenOrder::Line &line : order.lines) {
            const Market &market = m_book.markets[line.market];
            const Demand &demand = market.demands[line.demand];
            const Wait day = order.dayFor(demand, Deadline::OnTime);
            if (demand.missingOn(day, market.supplies) == 0)
                continue;
            const auto takesIt = [&](const Supply &supply) {
                return supply.serves(day) &&
                       (market.cutting != Cutting::Never || supply.room >= demand.units);
            };
            if (std::ranges::none_of(market.supplies, takesIt))
                return std::nullopt;
            ++candidate.moves;
        }
        return candidate;
    }

    void addLimits(const Market &market) {
        const Periods periods{market.supplies};
        const std::vector<Span> spans = scarceSpans(market, periods);
        for (const Demand &demand : market.demands) {
            std::optional<Contest::Candidate> &candidate = m_candidates[demand.order];
            if (!candidate || spans.empty())
                continue;
            const OpenOrder &order = m_book.orders[demand.order];
            const Period onTime = periods.of(order.dayFor(demand, Deadline::OnTime));
            const Period promised = periods.of(order.dayFor(demand, Deadline::AsPromised));
            for (std::size_t index = 0; index < spans.size(); ++index) {
                const bool isCounted =
                    order.isGuaranteed(m_guarantee) && spans[index].has(promised);
                if (spans[index].has(onTime) && !isCounted)
                    candidate->claims.push_back({m_limits.size() + index, demand.units});
            }
        }
        for (const Span &span : spans)
            m_limits.push_back(span.room);
    }

    /// The spans in which more may be wanted than there is. Only those matter that start as a
    /// supply expires, and end before the next arrives.
    [[nodiscard]] std::vector<Span> scarceSpans(const Market &market,
                                                const Periods &periods) const {
        std::vector<Units> guaranteed(periods.size());
        std::vector<Units> wanted(periods.size());
        for (const Demand &demand : market.demands) {
            const OpenOrder &order = m_book.orders[demand.order];
            if (order.isGuaranteed(m_guarantee))
                guaranteed[periods.of(order.dayFor(demand, Deadline::AsPromised))] += demand.units;
            if (m_candidates[demand.order])
                wanted[periods.of(order.dayFor(demand, Deadline::OnTime))] += demand.units;
        }

        std::set<Period> firsts{0};
        std::vector<bool> isLast(periods.size());
        isLast.back() = true;
        for (const Supply &supply : market.supplies) {
            if (supply.lastDay != never)
                firsts.insert(periods.of(supply.lastDay + 1));
            if (supply.arrival != noWait)
                isLast[periods.of(supply.arrival) - 1] = true;
        }

        std::vector<Span> spans;
        for (const Period first : firsts) {
            auto supply = market.supplies.begin();
            Units room = 0;
            Units claimed = 0;
            for (Period last = first; last < periods.size(); ++last) {
                for (; supply != market.supplies.end() && supply->arrival <= periods.startOf(last);
                     ++supply)
                    room += supply->lastDay >= periods.startOf(first) ? supply->room : 0;
                room -= guaranteed[last];
                claimed += wanted[last];
                if (isLast[last] && claimed > room)
                    spans.push_back({first, last, room});
            }
        }
        return thinnedOut(std::move(spans));
    }

    [[nodiscard]] std::vector<Span> thinnedOut(std::vector<Span> spans) const {
        if (spans.size() <= m_mostSpans)
            return spans;
        std::vector<Span> kept;
        for (std::size_t step = 1; step <= m_mostSpans; ++step)
            kept.push_back(spans[step * spans.size() / m_mostSpans - 1]);
        return kept;
    }

    const OrderBook &m_book;
    Guarantee m_guarantee;
    std::vector<std::optional<Contest::Candidate>> m_candidates; ///< By order.
    std::vector<Units> m_limits;
    std::size_t m_mostSpans = 0; ///< For one product.
};

} // namespace

std::pair<Contest, std::vector<OrderIndex>> contestFor(const OrderBook &book, Guarantee guarantee) {
    return ContestBuilder{book, guarantee}.finish();
}

} // namespace allot::planning

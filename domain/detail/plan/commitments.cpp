#include "domain/detail/plan/commitments.h"

#include "domain/detail/plan/cut_lines.h"

#include <cassert>

namespace allot::planning {
namespace {

/// The steps that packing whole lines may take in all, which bounds its time.
constexpr std::int64_t packingBudget = 100'000'000;

Placement placementOf(const OrderId &order, const Market &market, const Demand &demand,
                      const Holdings &holdings) {
    Placement placement{order, demand.staying};
    for (const auto &[supply, units] : holdings) {
        const Part part{Quantity{units}, PartState::Placed, market.supplies[supply].batch};
        const auto same = std::ranges::find_if(placement.parts, [&](const Part &other) {
            return other.batch == part.batch && other.state == part.state;
        });
        if (same != placement.parts.end())
            same->quantity += part.quantity;
        else
            placement.parts.push_back(part);
    }
    return placement;
}

} // namespace

Commitments::Commitments(const OrderBook &book, Guarantee guarantee)
    : m_book(book), m_deadlines(book.orders.size(), Deadline::None) {
    std::int64_t demands = 1;
    for (const Market &market : book.markets)
        demands += std::ssize(market.demands);
    const auto steps = std::clamp<std::int64_t>(packingBudget / demands, 50, 20'000);

    m_markets.reserve(book.markets.size());
    for (const Market &market : book.markets) {
        m_markets.push_back({Flow{market.supplies}, {}, std::vector(market.demands.size(), never)});
        if (market.cutting == Cutting::Never)
            m_markets.back().wholeLines.emplace(market, steps);
    }

    // These cannot fail: where the lines are now meets them.
    for (OrderIndex index = 0; index < book.orders.size(); ++index) {
        if (const OpenOrder &order = book.orders[index]; order.isGuaranteed(guarantee)) {
            tryToCommit(index, order.isOnTime() ? Deadline::OnTime : Deadline::AsPromised);
            assert(m_deadlines[index] != Deadline::None);
        }
    }
}

void Commitments::keepOtherPromisesWherePossible() {
    for (OrderIndex index = 0; index < m_book.orders.size(); ++index) {
        if (m_deadlines[index] == Deadline::None && m_book.orders[index].promise != never)
            tryToCommit(index, Deadline::AsPromised);
    }
}

void Commitments::tryToCommit(OrderIndex order, Deadline deadline) {
    const auto &lines = m_book.orders[order].lines;
    const auto firstRefused = std::ranges::find_if_not(lines, [&](const OpenOrder::Line &line) {
        return changeDay(line, dayFor(line, deadline));
    });
    const auto packs = [&](const OpenOrder::Line &line) {
        auto &wholeLines = m_markets[line.market].wholeLines;
        return !wholeLines || wholeLines->commit(line.demand, dayFor(line, deadline));
    };
    const bool isAccepted = firstRefused == lines.end() && std::ranges::all_of(lines, packs);

    for (auto line = lines.begin(); line != firstRefused; ++line) {
        if (!isAccepted)
            changeDay(*line, dayFor(*line, m_deadlines[order]));
        if (auto &wholeLines = m_markets[line->market].wholeLines)
            isAccepted ? wholeLines->keep() : wholeLines->rollBack();
    }
    if (!isAccepted)
        return;
    m_deadlines[order] = deadline;
    if (deadline == Deadline::OnTime)
        m_onTime.add(m_book.orders[order].priority);
}

Wait Commitments::dayFor(const OpenOrder::Line &line, Deadline deadline) const {
    const Demand &demand = m_book.markets[line.market].demands[line.demand];
    return deadline == Deadline::None ? never
                                      : m_book.orders[demand.order].dayFor(demand, deadline);
}

/// Returns false, with the line's day as it was, if the stock is not enough.
bool Commitments::changeDay(const OpenOrder::Line &line, Wait day) {
    Flow &flow = m_markets[line.market].flow;
    Wait &current = m_markets[line.market].days[line.demand];
    const Units units = m_book.markets[line.market].demands[line.demand].units;
    const auto release = [&](Wait on, Units share) {
        if (on != never)
            flow.release(flow.periods().of(on), share);
    };
    const auto find = [&](Wait on) {
        return on == never ? units : flow.find(flow.periods().of(on), units);
    };

    release(current, units);
    if (const Units found = find(day); found < units) {
        release(day, found);
        find(current);
        return false;
    }
    current = day;
    return true;
}

std::vector<Plan::ProductPlan> Commitments::placements() const {
    std::vector<Plan::ProductPlan> products;
    for (std::size_t index = 0; index < m_markets.size(); ++index) {
        const Market &market = m_book.markets[index];
        const MarketState &state = m_markets[index];
        const std::vector<Holdings> holdings =
            state.wholeLines ? state.wholeLines->holdings() : cutLines(market, state.days);

        Plan::ProductPlan product{market.sku};
        for (DemandIndex each = 0; each < holdings.size(); ++each) {
            if (const Demand &demand = market.demands[each]; holdings[each] != demand.held) {
                product.placements.push_back(
                    placementOf(m_book.orders[demand.order].id, market, demand, holdings[each]));
            }
        }
        if (!product.placements.empty())
            products.push_back(std::move(product));
    }
    std::ranges::sort(products, [](const auto &a, const auto &b) { return a.sku < b.sku; });
    return products;
}

} // namespace allot::planning

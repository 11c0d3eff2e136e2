#pragma once

#include "domain/detail/plan/flow.h"
#include "domain/detail/plan/whole_lines.h"

#include <optional>

namespace allot::planning {

/// The deadlines that orders have been given. It accepts one only if the stock can meet it together
/// with all earlier ones. At first, the guaranteed orders have theirs.
class Commitments {
public:
    /// The book must outlive it.
    Commitments(const OrderBook &book, Guarantee guarantee);

    void tryToPutOnTime(OrderIndex order) { tryToCommit(order, Deadline::OnTime); }
    /// An order that is not guaranteed is still delayed only where it must be.
    void keepOtherPromisesWherePossible();

    [[nodiscard]] OrderCount onTime() const { return m_onTime; }
    /// The moves that meet all the deadlines.
    [[nodiscard]] std::vector<Plan::ProductPlan> placements() const;

private:
    struct MarketState {
        Flow flow;
        std::optional<WholeLines> wholeLines;
        std::vector<Wait> days; ///< By demand; `never` if it is not committed.
    };

    void tryToCommit(OrderIndex order, Deadline deadline);
    [[nodiscard]] Wait dayFor(const OpenOrder::Line &line, Deadline deadline) const;
    bool changeDay(const OpenOrder::Line &line, Wait day);

    const OrderBook &m_book;
    std::vector<MarketState> m_markets;
    std::vector<Deadline> m_deadlines; ///< By order.
    OrderCount m_onTime;
};

} // namespace allot::planning

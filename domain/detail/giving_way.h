#pragma once

#include "domain/detail/claim.h"

#include <functional>
#include <map>
#include <queue>

namespace allot::detail {

/// The lines that could give way, and the stock that they hold. Their units are added up by ETA and
/// needed-by date, so that whether enough can give way is known without visiting the lines.
class GivingWay {
public:
    GivingWay(FreeStock &free, std::chrono::days margin) : m_free(free), m_margin(margin) {}

    /// A claim must be withdrawn before its shares change, and may be offered again afterwards.
    void offer(Claim &claim);
    void withdraw(Claim &claim);

    /// Moves `wanted` units of other lines from batches that are due by `needed` to later
    /// shipments, and returns what they have left. If too few can move, none does. The shipments
    /// have their free stock and `spare`, which is used first and loses what was used.
    [[nodiscard]] Shares clear(Quantity wanted, Day needed, Shares &spare);

private:
    /// The lines that are needed on one day, on the batches of one ETA.
    struct Holders {
        Quantity quantity;
        /// The newest on top. Those that have left are dropped only when they get there.
        std::priority_queue<std::pair<LineNumber, Claim *>> claims;
    };
    using HoldersByDay = std::map<Day, Holders, std::greater<>>;
    /// Units of the holders at `eta` that are needed on a day go to a shipment.
    struct Step {
        Rank eta;
        Day needed;
        Share to;
    };

    [[nodiscard]] bool canWait(const Claim &claim) const;
    [[nodiscard]] std::vector<Step> plan(Quantity wanted, Day needed, Shares &spare);
    [[nodiscard]] Rank latestShipment(const Shares &spare, Rank first, Day needed) const;
    void carryOut(Step step, Shares &cleared);

    FreeStock &m_free;
    std::chrono::days m_margin;
    std::map<Rank, HoldersByDay> m_holders; ///< By the first batch of their ETA.
};

} // namespace allot::detail

#include "domain/detail/giving_way.h"

#include <algorithm>
#include <tuple>

namespace allot::detail {

bool GivingWay::canWait(const Claim &claim) const {
    return claim.mayGiveWay && claim.holdsNothingLate(m_free) &&
           m_free.lasts(claim.shares, claim.needed);
}

void GivingWay::offer(Claim &claim) {
    if (!canWait(claim))
        return;
    for (const Share &share : claim.shares) {
        Holders &holders = m_holders[m_free[share.batch].firstOfEta][claim.needed];
        holders.quantity += share.quantity;
        holders.claims.emplace(claim.line->number, &claim);
    }
}

void GivingWay::withdraw(Claim &claim) {
    if (!canWait(claim))
        return;
    for (const Share &share : claim.shares) {
        const auto byDay = m_holders.find(m_free[share.batch].firstOfEta);
        const auto holders = byDay->second.find(claim.needed);
        holders->second.quantity -= share.quantity;
        if (holders->second.quantity.isZero())
            byDay->second.erase(holders);
        if (byDay->second.empty())
            m_holders.erase(byDay);
    }
}

Shares GivingWay::clear(Quantity wanted, Day needed, Shares &spare) {
    Shares cleared;
    for (const Step &step : plan(wanted, needed, spare))
        carryOut(step, cleared);
    return cleared;
}

/// The shipment, from `first` on, that a line needed on that day should move to; size() if none.
/// It takes the latest, since the lines that give way after it cannot wait as long.
Rank GivingWay::latestShipment(const Shares &spare, Rank first, Day needed) const {
    const Rank end = m_free.firstDueAfter(needed - m_margin);
    Rank found = m_free.lastFreeBefore(end);
    while (found != m_free.size() && found >= first && m_free[found].lastDay < needed)
        found = m_free.lastFreeBefore(m_free[found].firstOfEta);
    if (found < first)
        found = m_free.size();

    for (auto own = spare.rbegin(); own != spare.rend(); ++own) {
        const FreeStock::Source &source = m_free[own->batch];
        if (own->batch < end && source.takesLines && source.lastDay >= needed)
            return found == m_free.size() || source.due >= m_free[found].due ? own->batch : found;
    }
    return found;
}

/// Reserves the shipments' stock for the steps that it returns. Those needed last go first.
std::vector<GivingWay::Step> GivingWay::plan(Quantity wanted, Day needed, Shares &spare) {
    const Rank first = m_free.firstDueAfter(needed);
    const Rank earliest = std::min(m_free.firstWith(Quantity{1}, first),
                                   spare.empty() ? m_free.size() : spare.front().batch);
    if (earliest == m_free.size())
        return {};
    const Day earliestNeed = m_free[earliest].due + m_margin;

    struct Cursor {
        Rank eta;
        HoldersByDay::const_iterator at;
        HoldersByDay::const_iterator end;
    };
    const auto goesLater = [](const Cursor &a, const Cursor &b) {
        return std::tie(a.at->first, a.eta) < std::tie(b.at->first, b.eta);
    };
    std::vector<Cursor> cursors;
    for (auto eta = m_holders.begin(); eta != m_holders.end() && eta->first < first; ++eta) {
        if (eta->second.begin()->first >= earliestNeed)
            cursors.push_back({eta->first, eta->second.begin(), eta->second.end()});
    }
    if (cursors.empty())
        return {};

    std::vector<Step> steps;
    Shares spareLeft = spare;
    Shares reserved;
    while (!wanted.isZero() && !cursors.empty()) {
        const auto cursor = std::ranges::max_element(cursors, goesLater);
        const auto &[day, holders] = *cursor->at;
        for (Quantity left = std::min(wanted, holders.quantity); !left.isZero();) {
            const Rank to = latestShipment(spareLeft, first, day);
            if (to == m_free.size())
                break;
            const auto own = std::ranges::find(spareLeft, to, &Share::batch);
            const bool isSpare = own != spareLeft.end();
            const Share share{to, std::min(left, isSpare ? own->quantity : m_free.freeIn(to))};
            if (isSpare) {
                add(spareLeft, {to, Quantity{} - share.quantity});
            } else {
                m_free.take(share);
                reserved.push_back(share);
            }
            steps.push_back({cursor->eta, day, share});
            left -= share.quantity;
            wanted -= share.quantity;
        }
        if (++cursor->at == cursor->end || cursor->at->first < earliestNeed)
            cursors.erase(cursor);
    }

    if (!wanted.isZero()) {
        for (const Share &share : reserved)
            m_free.giveBack(share);
        return {};
    }
    spare = std::move(spareLeft);
    return steps;
}

void GivingWay::carryOut(Step step, Shares &cleared) {
    while (!step.to.quantity.isZero()) {
        auto &claims = m_holders.at(step.eta).at(step.needed).claims;
        Claim &claim = *claims.top().second;
        claims.pop();
        const auto first = std::ranges::lower_bound(claim.shares, step.eta, {}, &Share::batch);
        if (first == claim.shares.end() || m_free[first->batch].firstOfEta != step.eta ||
            !canWait(claim))
            continue;
        const Share held = *first;
        const Quantity moving = std::min(held.quantity, step.to.quantity);
        withdraw(claim);
        add(claim.shares, {held.batch, Quantity{} - moving});
        add(claim.shares, {step.to.batch, moving});
        claim.hasMoved = true;
        offer(claim);
        add(cleared, {held.batch, moving});
        step.to.quantity -= moving;
    }
}

} // namespace allot::detail

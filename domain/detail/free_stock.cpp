#include "domain/detail/free_stock.h"

#include "domain/detail/shelf_life.h"

#include <algorithm>
#include <bit>

namespace allot::detail {
namespace {

constexpr Quantity anything{1};

Day dueDayOf(const Batch &batch, Day today) {
    if (!batch.eta)
        return today - std::chrono::days{2};
    return std::max(Day{*batch.eta}, today - std::chrono::days{1});
}

} // namespace

Quantity sumOf(const Shares &shares) {
    Quantity sum;
    for (const Share &share : shares)
        sum += share.quantity;
    return sum;
}

void add(Shares &shares, Share share) {
    auto place = std::ranges::lower_bound(shares, share.batch, {}, &Share::batch);
    if (place == shares.end() || place->batch != share.batch)
        place = shares.insert(place, {share.batch, Quantity{}});
    place->quantity += share.quantity;
    if (place->quantity.isZero())
        shares.erase(place);
}

FreeStock::FreeStock(const Stock &stock) : m_stock(stock), m_ranks(stock.batches().size()) {
    const Date today = stock.today();
    for (const Batch *batch : stock.batchesByPreference()) {
        const Rank rank = size();
        const std::optional<Date> lastDay = stock.lastDayOf(*batch);
        const bool sharesEta = rank > 0 && m_sources.back().batch->eta == batch->eta;
        m_ranks[stock.batches().indexOf(*batch)] = rank;
        m_sources.push_back({batch, dueDayOf(*batch, today), lastDay ? Day{*lastDay} : Day::max(),
                             batch->takesLines(today) && lastsUntil(stock, *batch, today),
                             sharesEta ? m_sources.back().firstOfEta : rank, rank + 1, rank + 1});
    }
    for (Rank next = size(); next-- > 1;) {
        Source &source = m_sources[next - 1];
        if (source.firstOfEta != m_sources[next].firstOfEta)
            continue;
        source.endOfEta = m_sources[next].endOfEta;
        if (source.batch->expiry == m_sources[next].batch->expiry)
            source.endOfExpiry = m_sources[next].endOfExpiry;
    }

    m_leaves = std::bit_ceil(size() + 1);
    m_most.resize(2 * m_leaves);
    for (Rank rank = 0; rank < size(); ++rank)
        giveBack({rank, m_sources[rank].batch->available()});
}

Rank FreeStock::rankOf(BatchNumber number) const {
    return m_ranks[m_stock.batches().indexOf(*m_stock.find(number))];
}

Rank FreeStock::firstDueAfter(Day day) const {
    return static_cast<Rank>(std::ranges::upper_bound(m_sources, day, {}, &Source::due) -
                             m_sources.begin());
}

Rank FreeStock::firstWith(Quantity least, Rank from) const {
    if (m_most[1] < least)
        return size();
    std::size_t node = m_leaves + from;
    while (m_most[node] < least) {
        while (node % 2 == 1)
            node /= 2;
        if (node == 0)
            return size();
        ++node;
    }
    while (node < m_leaves)
        node = m_most[2 * node] >= least ? 2 * node : 2 * node + 1;
    return node - m_leaves;
}

Rank FreeStock::lastFreeBefore(Rank end) const {
    std::size_t node = m_leaves + end;
    do {
        while (node % 2 == 0)
            node /= 2;
        if (node == 1)
            return size();
        --node;
    } while (m_most[node] < anything);
    while (node < m_leaves)
        node = m_most[2 * node + 1] >= anything ? 2 * node + 1 : 2 * node;
    return node - m_leaves;
}

void FreeStock::giveBack(Share share) {
    if (m_sources[share.batch].takesLines)
        set(share.batch, freeIn(share.batch) + share.quantity);
}

void FreeStock::set(Rank rank, Quantity free) {
    m_most[m_leaves + rank] = free;
    for (std::size_t node = (m_leaves + rank) / 2; node > 0; node /= 2)
        m_most[node] = std::max(m_most[2 * node], m_most[2 * node + 1]);
}

Rank FreeStock::firstHeldOrFree(const Shares &held, Rank from) const {
    const auto own = std::ranges::lower_bound(held, from, {}, &Share::batch);
    return std::min(firstWith(anything, from), own == held.end() ? size() : own->batch);
}

/// Of the batches with the ETA and expiry of `first`, one that has room for all that is wanted
/// beats several, and one that the line is on already beats another.
Rank FreeStock::bestAmongEquals(const Shares &held, Quantity wanted, Rank first) const {
    const Rank end = m_sources[first].endOfExpiry;
    for (auto own = std::ranges::lower_bound(held, first, {}, &Share::batch);
         own != held.end() && own->batch < end; ++own) {
        if (freeIn(own->batch) >= wanted)
            return own->batch;
    }
    const Rank roomy = firstWith(wanted, first);
    return roomy < end ? roomy : first;
}

Shares FreeStock::choose(const Shares &held, Quantity wanted, Day dueBy, Day leaving) const {
    Shares chosen;
    const auto takeUpTo = [&](Rank rank, Quantity there) {
        const Quantity share = std::min(wanted, there);
        add(chosen, {rank, share});
        wanted -= share;
    };

    for (Rank from = 0; !wanted.isZero();) {
        from = firstHeldOrFree(held, from);
        if (from == size() || m_sources[from].due > dueBy)
            break;
        // Batches with one ETA are ranked by expiry, so those that last are the last of them.
        const Rank end = m_sources[from].endOfEta;
        const auto sameEta = std::span{m_sources}.subspan(from, end - from);
        const auto lasting = std::ranges::lower_bound(sameEta, leaving, {}, &Source::lastDay);
        from += static_cast<Rank>(lasting - sameEta.begin());

        for (auto own = std::ranges::lower_bound(held, from, {}, &Share::batch);
             own != held.end() && own->batch < end; ++own)
            takeUpTo(own->batch, own->quantity);
        while (!wanted.isZero()) {
            const Rank first = firstWith(anything, from);
            if (first >= end)
                break;
            const Rank best = bestAmongEquals(held, wanted, first);
            takeUpTo(best, freeIn(best));
            from = best + 1;
        }
        from = end;
    }
    return chosen;
}

bool FreeStock::lasts(const Shares &shares, Day needed) const {
    return std::ranges::all_of(shares, [&](const Share &share) {
        return m_sources[share.batch].lastDay >=
               std::max(needed, m_sources[shares.back().batch].due);
    });
}

Shares FreeStock::chooseBest(const Shares &held, Quantity wanted, Day needed) const {
    Shares best = choose(held, wanted, Day::max(), needed);
    if (lasts(best, needed))
        return best;

    // An early part would expire while the line waits for a late one: try each day of leaving.
    best.clear();
    for (Day leaving = needed;;) {
        Shares shares = choose(held, wanted, leaving, leaving);
        if (sumOf(shares) > sumOf(best))
            best = std::move(shares);
        const Rank next = firstHeldOrFree(held, firstDueAfter(leaving));
        if (sumOf(best) == wanted || next == size())
            return best;
        leaving = m_sources[next].due;
    }
}

} // namespace allot::detail

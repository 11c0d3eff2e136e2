#include "domain/planning/packing.h"

#include <algorithm>

namespace allot::planning {

Cost &Cost::operator+=(const Cost &other) {
    urgentShort += other.urgentShort;
    unitsShort += other.unitsShort;
    passedOver += other.passedOver;
    urgentLateness += other.urgentLateness;
    lateness += other.lateness;
    delayed += other.delayed;
    waiting += other.waiting;
    moves += other.moves;
    return *this;
}

Cost &Cost::operator-=(const Cost &other) {
    return *this +=
           {-other.urgentShort, -other.unitsShort, -other.passedOver, -other.urgentLateness,
            -other.lateness,    -other.delayed,    -other.waiting,    -other.moves};
}

Packing::Packing(std::vector<Bin> bins, std::vector<Item> items)
    : m_bins(std::move(bins)), m_items(std::move(items)), m_contents(m_bins.size()) {
    m_places.reserve(m_items.size());
    for (ItemIndex index = 0; index < m_items.size(); ++index) {
        const Item &item = m_items[index];
        m_places.push_back(item.home);
        if (item.home != nowhere)
            m_contents[item.home].emplace(item.size, index);
        m_cost += costOf(index, item.home);
    }
}

Units Packing::totalFree() const {
    Units total = 0;
    for (const Bin &bin : m_bins)
        total += bin.open ? bin.free : 0;
    return total;
}

bool Packing::allows(ItemIndex item, BinIndex bin) const {
    const Item &facts = m_items[item];
    if (bin == facts.home)
        return true;
    if (bin == nowhere || !m_bins[bin].open || facts.size == 0)
        return false;
    if (facts.home == nowhere || isInTime(item, bin))
        return true;
    return m_bins[bin].wait <= promisedWait(item);
}

Wait Packing::promisedWait(ItemIndex item) const {
    return std::max(m_bins[m_items[item].home].wait, m_items[item].lineWait);
}

bool Packing::isInTime(ItemIndex item, BinIndex bin) const {
    // Nobody knows when an overdue shipment will come.
    return m_bins[bin].wait != overdue && m_bins[bin].wait < m_items[item].needed;
}

Cost Packing::costOf(ItemIndex item, BinIndex bin) const {
    const Item &facts = m_items[item];
    if (bin == nowhere) {
        return {.urgentShort = facts.urgent ? facts.size : 0,
                .unitsShort = facts.size,
                .passedOver = static_cast<std::int64_t>(m_items.size() - item)};
    }
    const Wait wait = std::max(m_bins[bin].wait, facts.lineWait);
    const Wait lateness = std::max(wait - facts.needed, noWait);
    return {.urgentLateness = facts.urgent ? lateness : 0,
            .lateness = lateness,
            .delayed = facts.home != nowhere && wait > promisedWait(item) ? 1 : 0,
            .waiting = wait,
            .moves = bin == facts.home ? 0 : 1};
}

void Packing::move(ItemIndex item, BinIndex to) {
    m_journal.emplace_back(item, m_places[item]);
    put(item, to);
}

void Packing::withdraw(ItemIndex item) {
    put(item, nowhere);
    m_cost -= costOf(item, nowhere);
    m_items[item] = {};
    m_journal.clear();
}

void Packing::rollBack(Checkpoint checkpoint) {
    for (; m_journal.size() > checkpoint; m_journal.pop_back())
        put(m_journal.back().first, m_journal.back().second);
}

void Packing::put(ItemIndex item, BinIndex to) {
    const Units size = m_items[item].size;
    const BinIndex from = std::exchange(m_places[item], to);
    if (from != nowhere) {
        m_bins[from].free += size;
        m_contents[from].erase({size, item});
    }
    if (to != nowhere) {
        m_bins[to].free -= size;
        m_contents[to].emplace(size, item);
    }
    m_cost -= costOf(item, from);
    m_cost += costOf(item, to);
}

} // namespace allot::planning

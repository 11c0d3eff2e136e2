#include "app/picking/tracked_picks.h"

#include <utility>

namespace allot {

void TrackedPicks::load(std::span<const OrderSerial> orders) {
    for (const OrderPick &pick : m_repository.load(orders))
        m_entries.try_emplace(pick.order, Entry{pick, pick});
}

OrderPick *TrackedPicks::find(OrderSerial order) {
    const auto found = m_entries.find(order);
    return found == m_entries.end() || !found->second.now ? nullptr : &*found->second.now;
}

OrderPick *TrackedPicks::get(OrderSerial order) {
    if (!m_entries.contains(order))
        load({&order, 1});
    return find(order);
}

OrderPick &TrackedPicks::add(OrderPick pick) {
    const OrderSerial order = pick.order;
    return m_entries[order].now.emplace(std::move(pick));
}

void TrackedPicks::close(OrderSerial order) {
    if (const auto found = m_entries.find(order); found != m_entries.end())
        found->second.now.reset();
}

void TrackedPicks::relyOnLoaded() {
    for (const auto &[order, entry] : m_entries) {
        if (entry.before)
            m_versions.picks.emplace(order, entry.before->version);
    }
}

bool TrackedPicks::flush(std::optional<EntryId> entry) {
    if (m_undone && entry)
        m_repository.undo(*std::exchange(m_undone, std::nullopt));
    std::vector<PickChange> changes;
    for (const auto &[order, each] : m_entries) {
        if (each.before != each.now)
            changes.push_back(
                {each.before ? &*each.before : nullptr, each.now ? &*each.now : nullptr});
    }
    if (!changes.empty())
        m_repository.save(entry, changes);
    m_entries.clear();
    return !changes.empty();
}

} // namespace allot

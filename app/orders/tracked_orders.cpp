#include "app/orders/tracked_orders.h"

#include <algorithm>
#include <iterator>

namespace allot {

SalesOrder *TrackedOrders::get(const OrderId &id) {
    if (!m_byId.contains(id))
        load({&id, 1});
    return find(id);
}

SalesOrder &TrackedOrders::add(const OrderId &id) {
    Entry &entry = m_entries.emplace_back(Entry{.now = {{.heading = {id}, .enteredAt = m_now}}});
    m_byId.emplace(id, &entry);
    return entry.now.order;
}

void TrackedOrders::load(std::span<const OrderId> ids) {
    for (const StoredOrder &stored : read(ids)) {
        if (!m_byId.contains(stored.order.id()))
            m_byId.emplace(stored.order.id(), &m_entries.emplace_back(Entry{stored, stored}));
    }
}

SalesOrder *TrackedOrders::find(const OrderId &id) {
    const auto found = m_byId.find(id);
    return found == m_byId.end() ? nullptr : &found->second->now.order;
}

std::vector<StoredOrder> TrackedOrders::read(std::span<const OrderId> ids) {
    if (ids.empty())
        return {};
    std::vector<StoredOrder> orders = m_repository.load(ids);
    for (const StoredOrder &stored : orders)
        m_versions.orders.try_emplace(stored.order.serial, stored.order.version);
    return orders;
}

std::vector<OrderId> TrackedOrders::readyAmong(std::span<const OrderId> ids) {
    std::vector<OrderId> ready;
    for (std::size_t first = 0; first < ids.size(); first += atOnce) {
        const auto some = ids.subspan(first, std::min(atOnce, ids.size() - first));
        std::ranges::move(m_repository.readyAmong(some, m_today), std::back_inserter(ready));
    }
    return ready;
}

void TrackedOrders::revert(const ReplacedOrder &replaced, bool isOfImport) {
    Entry &entry = *m_byId.at(replaced.idAfter);
    entry.now.order.heading.id = replaced.id;
    if (entry.now.order.details != replaced.details && isOfImport)
        entry.now.order.importedDetails = 0;
    entry.now.order.details = replaced.details;
    entry.now.stemsFrom = replaced.stemmedFrom;
    entry.isReverted = true;
}

bool TrackedOrders::Entry::hasNewIdOrDetails() const {
    return before && (!isSpeltAlike(before->order.id(), now.order.id()) ||
                      before->order.details != now.order.details);
}

bool TrackedOrders::Entry::hasChanged() const {
    return !before || mustSave || isReverted || isRemoved || hasNewIdOrDetails() ||
           before->order != now.order;
}

bool TrackedOrders::hasChanges() const {
    return std::ranges::any_of(m_entries, &Entry::hasChanged);
}

void TrackedOrders::flush(std::optional<EntryId> entry) {
    std::vector<OrderChange> changes;
    for (Entry &each : m_entries) {
        if (!each.hasChanged())
            continue;
        if (each.hasNewIdOrDetails() && !each.isReverted)
            each.now.stemsFrom = entry;
        changes.push_back(
            {each.before ? &*each.before : nullptr, each.isRemoved ? nullptr : &each.now});
    }
    if (entry && !changes.empty())
        m_repository.save(*entry, changes);
    m_byId.clear();
    m_entries.clear();
}

} // namespace allot

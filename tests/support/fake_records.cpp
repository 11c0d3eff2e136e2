#include "tests/support/fake_records.h"

#include "app/natural_order.h"

#include <algorithm>
#include <set>

namespace allot::test {

namespace {

Version following(Version version) {
    return Version{static_cast<std::int64_t>(version) + 1};
}

} // namespace

void FakeRecords::checkVersions() const {
    const auto isAsExpected = [this](const auto &expected) {
        const auto stored = m_data.orders.find(expected.first);
        return stored == m_data.orders.end() ? !expected.second
                                             : stored->second.order == expected.second;
    };
    if (!std::ranges::all_of(m_expected, isAsExpected) ||
        (m_settings && m_settings->version != following(m_data.settings.version)))
        throw StorageError{StorageError::Kind::Conflict};
}

void FakeRecords::commit() {
    for (const auto &[id, order] : m_written) {
        m_data.orders.erase(id);
        if (order)
            m_data.orders.emplace(order->order.id(), *order);
    }
    m_data.settings = m_settings.value_or(m_data.settings);
}

std::vector<StoredOrder> FakeRecords::load(std::span<const OrderId> ids) {
    std::vector<StoredOrder> orders;
    for (const OrderId &id : std::set<OrderId>{ids.begin(), ids.end()}) {
        if (const auto written = m_written.find(id); written != m_written.end()) {
            if (written->second)
                orders.push_back(*written->second);
        } else if (const auto stored = m_data.orders.find(id); stored != m_data.orders.end()) {
            orders.push_back(stored->second);
        }
    }
    return orders;
}

void FakeRecords::save(EntryId entry, std::span<const OrderChange> changes) {
    if (m_store.onStep)
        m_store.onStep("save orders");
    for (const auto &[before, after] : changes) {
        if (before) {
            m_expected.try_emplace(before->order.id(), before->order);
            m_written[before->order.id()].reset();
        }
        if (!after)
            continue;
        m_expected.try_emplace(after->order.id());
        SalesOrder &order = m_written[after->order.id()].emplace(*after).order;
        order.version = following(order.version);
        if (!before)
            order.serial = OrderSerial{++m_data.lastOrderSerial};
        if (before && after->stemsFrom == entry && before->stemsFrom != entry) {
            m_entry->replacedOrders.push_back(
                {before->order.id(), before->order.details, before->stemsFrom, order.id()});
        }
    }
    checkVersions();
}

std::vector<OrderId> FakeRecords::readyAmong(std::span<const OrderId> ids, Date today) {
    std::map<OrderId, bool> isReady;
    for (const auto &[sku, stored] : m_data.products) {
        const Product product{stored.state, today};
        for (const OrderId &id : ids) {
            const OrderLine *line = product.stock().find(id);
            for (const Part &part : line ? line->parts : std::vector<Part>{}) {
                if (part.isOpen())
                    isReady.try_emplace(id, true).first->second &=
                        product.readiness(part) == Readiness::Ready;
            }
        }
    }
    std::vector<OrderId> ready;
    for (const auto &[id, is] : isReady) {
        if (is)
            ready.push_back(id);
    }
    return ready;
}

std::vector<OrderId> FakeRecords::allReady(Date today) {
    std::vector<OrderId> all;
    all.reserve(m_data.orders.size());
    for (const auto &[id, stored] : m_data.orders)
        all.push_back(id);
    std::vector<OrderId> ready = readyAmong(all, today);
    std::ranges::sort(ready, {}, [](const OrderId &id) { return naturalKey(id.text()); });
    return ready;
}

std::optional<StoredDispatch> FakeRecords::find(DispatchNumber number) {
    for (const StoredDispatch &stored : m_store.dispatches()) {
        if (stored.dispatch.heading.number == number)
            return stored;
    }
    return std::nullopt;
}

std::vector<StoredDispatch> FakeRecords::ofOrder(OrderSerial order) {
    std::vector<StoredDispatch> all = m_store.dispatches();
    std::erase_if(all,
                  [&](const auto &stored) { return stored.dispatch.heading.orderSerial != order; });
    return all;
}

void FakeRecords::add(EntryId /*entry*/, std::span<Dispatch> dispatches) {
    for (Dispatch &dispatch : dispatches) {
        dispatch.heading.number = DispatchNumber{++m_data.lastDispatchNumber};
        m_entry->dispatches.push_back(dispatch);
    }
}

void FakeRecords::add(EntryId /*entry*/, const Return &goods) {
    m_entry->returns.push_back(goods);
}

void FakeRecords::reverse(EntryId /*entry*/, DispatchNumber dispatch) {
    m_entry->reversals.push_back(dispatch);
}

StoredSettings FakeRecords::load() {
    return m_settings.value_or(m_data.settings);
}

void FakeRecords::save(EntryId /*entry*/, const StoredSettings &before,
                       const StoredSettings &after) {
    m_settings = after;
    m_settings->version = following(before.version);
    m_entry->replacedSettings = before;
    checkVersions();
}

} // namespace allot::test

#pragma once

#include "tests/support/fake_store.h"

#include <algorithm>

namespace allot::test {

/// The picks of one transaction on a FakeStore.
class FakePicks final : public PickRepository {
public:
    /// `entry` is the transaction's own, once it has one.
    FakePicks(FakeStore::Data &data, std::optional<FakeStore::StoredEntry> &entry)
        : m_data(data), m_entry(entry) {}

    /// Throws Conflict if another desk has changed a pick that this one has written.
    void commit() {
        for (const auto &[order, version] : m_expected) {
            const auto stored = m_data.picks.find(order);
            if ((stored == m_data.picks.end() ? Version{} : stored->second.pick.version) != version)
                throw StorageError{StorageError::Kind::Conflict};
        }
        for (const auto &[order, pick] : m_written) {
            m_data.picks.erase(order);
            if (pick)
                m_data.picks.emplace(order, *pick);
        }
    }

private:
    std::vector<OrderPick> load(std::span<const OrderSerial> orders) override {
        std::vector<OrderPick> picks;
        for (const auto &[order, stored] : m_data.picks) {
            if (std::ranges::count(orders, order) > 0)
                picks.push_back(stored.pick);
        }
        return picks;
    }

    std::vector<PickShare> sharesOf(std::span<const Sku> skus) override {
        std::map<OrderSerial, OrderId> ids;
        for (const auto &[id, stored] : m_data.orders)
            ids.emplace(stored.order.serial, id);
        std::vector<PickShare> shares;
        for (const auto &[order, stored] : m_data.picks) {
            for (const Sku &sku : ids.contains(order) ? skus : std::span<const Sku>{}) {
                Routes routes = stored.pick.routesOf(sku);
                for (const BatchUnits &units : stored.pick.pickedOf(sku))
                    routes.try_emplace(units.reference);
                for (const auto &[batch, route] : routes)
                    shares.push_back(
                        {sku, ids.at(order), batch, stored.pick.pickedOf(sku, batch), route});
            }
        }
        return shares;
    }

    void save(std::optional<EntryId> entry, std::span<const PickChange> changes) override {
        for (const auto &[before, after] : changes) {
            const OrderSerial order = (before ? before : after)->order;
            const Version version = before ? before->version : Version{};
            m_expected.emplace(order, version);
            const auto stored = m_data.picks.find(order);
            if (before && stored == m_data.picks.end())
                throw StorageError{StorageError::Kind::Conflict};

            FakeStore::StoredPick written{after ? *after : *before,
                                          before ? stored->second.openedBy : entry};
            written.pick.version = Version{static_cast<std::int64_t>(version) + 1};
            if (!after && entry)
                m_entry->closedPicks.push_back(written);
            m_written[order] = after ? std::optional{written} : std::nullopt;
        }
    }

    void undo(EntryId entry) override {
        for (const auto &[order, stored] : m_data.picks) {
            if (stored.openedBy == entry)
                m_written[order].reset();
        }
        for (const auto &closed :
             m_data.history.at(static_cast<std::size_t>(entry) - 1).closedPicks)
            m_written[closed.pick.order] = closed;
    }

    FakeStore::Data &m_data;
    std::optional<FakeStore::StoredEntry> &m_entry;
    std::map<OrderSerial, Version> m_expected;
    std::map<OrderSerial, std::optional<FakeStore::StoredPick>> m_written;
};

} // namespace allot::test

#pragma once

#include "tests/support/fake_store.h"

namespace allot::test {

/// The orders, dispatches and settings of one transaction on a FakeStore. It reads what is
/// committed beneath its own writes.
class FakeRecords final : public OrderRepository,
                          public DispatchRepository,
                          public SettingsRepository {
public:
    /// `entry` is the transaction's own, once it has one.
    FakeRecords(const FakeStore &store, FakeStore::Data &data,
                std::optional<FakeStore::StoredEntry> &entry)
        : m_store(store), m_data(data), m_entry(entry) {}

    /// Throws Conflict if another desk has changed a record that this one has written.
    void checkVersions() const;
    void commit();

private:
    std::vector<StoredOrder> load(std::span<const OrderId> ids) override;
    void save(EntryId entry, std::span<const OrderChange> changes) override;
    std::vector<OrderId> readyAmong(std::span<const OrderId> ids, Date today) override;
    std::vector<OrderId> allReady(Date today) override;
    std::optional<StoredDispatch> find(DispatchNumber number) override;
    std::vector<StoredDispatch> ofOrder(OrderSerial order) override;
    void add(EntryId entry, std::span<Dispatch> dispatches) override;
    void add(EntryId entry, const Return &goods) override;
    void reverse(EntryId entry, DispatchNumber dispatch) override;
    StoredSettings load() override;
    void save(EntryId entry, const StoredSettings &before, const StoredSettings &after) override;

    const FakeStore &m_store;
    FakeStore::Data &m_data;
    std::optional<FakeStore::StoredEntry> &m_entry;
    /// What was committed under each id that is written, and what is to be.
    std::map<OrderId, std::optional<SalesOrder>> m_expected;
    std::map<OrderId, std::optional<StoredOrder>> m_written;
    std::optional<StoredSettings> m_settings;
};

} // namespace allot::test

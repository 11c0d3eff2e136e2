#pragma once

#include "app/outcome.h"
#include "app/ports/history_log.h"
#include "app/ports/order_repository.h"

#include <deque>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

namespace allot {

/// The orders of one unit of work. It hands each out once, and saves those that have changed. Ask
/// for orders before products: locks are always taken in that order.
class TrackedOrders {
public:
    /// A command over very many orders loads and flushes so many at a time.
    static constexpr std::size_t atOnce = 10'000;

    TrackedOrders(OrderRepository &repository, Timestamp now, Date today, Versions &versions)
        : m_repository(repository), m_now(now), m_today(today), m_versions(versions) {}

    /// Null if there is no such order.
    [[nodiscard]] SalesOrder *get(const OrderId &id);
    /// Enters an order that does not exist. It must get a line in this unit of work.
    SalesOrder &add(const OrderId &id);

    /// Loads many at once, for find().
    void load(std::span<const OrderId> ids);
    /// By the id under which it was loaded.
    [[nodiscard]] SalesOrder *find(const OrderId &id);
    /// Reads many, and locks them if the unit of work locks, without keeping them.
    [[nodiscard]] std::vector<StoredOrder> read(std::span<const OrderId> ids);
    [[nodiscard]] std::vector<OrderId> readyAmong(std::span<const OrderId> ids);
    [[nodiscard]] std::vector<OrderId> allReady() { return m_repository.allReady(m_today); }

    // The rest take the id under which an order was loaded.

    /// Raises the order's version although the order itself stays as it is, so that a desk which is
    /// changing it at the same time starts again, and sees the lines as they now are.
    void noteLinesChanged(const OrderId &id) { m_byId.at(id)->mustSave = true; }
    [[nodiscard]] std::optional<EntryId> lastChangeOf(const OrderId &id) const {
        return m_byId.at(id)->now.stemsFrom;
    }
    /// Takes the id and details back to before the entry that this command undoes.
    /// If that was an import, its file is news again.
    void revert(const ReplacedOrder &replaced, bool isOfImport);
    /// For an order whose last line this command takes back.
    void remove(const OrderId &id) { m_byId.at(id)->isRemoved = true; }

private:
    friend class UnitOfWork;

    struct Entry {
        std::optional<StoredOrder> before;
        StoredOrder now;
        bool mustSave = false;
        bool isReverted = false;
        bool isRemoved = false;

        [[nodiscard]] bool hasNewIdOrDetails() const;
        [[nodiscard]] bool hasChanged() const;
    };

    [[nodiscard]] bool hasChanges() const;
    /// Saves the changes if there is an entry, and forgets every order.
    void flush(std::optional<EntryId> entry);

    OrderRepository &m_repository;
    Timestamp m_now;
    Date m_today;
    Versions &m_versions;
    std::deque<Entry> m_entries;
    std::unordered_map<OrderId, Entry *> m_byId;
};

} // namespace allot

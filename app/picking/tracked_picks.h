#pragma once

#include "app/outcome.h"
#include "app/ports/pick_repository.h"

#include <map>
#include <optional>
#include <span>

namespace allot {

/// The picks of one unit of work. They are work in progress, so saving them needs no entry in the
/// history. Ask for them after orders, and before products.
class TrackedPicks {
public:
    TrackedPicks(PickRepository &repository, Versions &versions)
        : m_repository(repository), m_versions(versions) {}

    /// Loads many at once, for find().
    void load(std::span<const OrderSerial> orders);
    /// Null if the order is on no list.
    [[nodiscard]] OrderPick *find(OrderSerial order);
    [[nodiscard]] OrderPick *get(OrderSerial order);
    OrderPick &add(OrderPick pick);
    /// Takes the order off its list, if it is on one.
    void close(OrderSerial order);
    /// Outdates a preview of this command if one of the loaded picks changes.
    void relyOnLoaded();
    /// As it is stored.
    [[nodiscard]] std::vector<PickShare> sharesOf(std::span<const Sku> skus) {
        return m_repository.sharesOf(skus);
    }

    void undo(EntryId entry) { m_undone = entry; }

private:
    friend class UnitOfWork;

    struct Entry {
        std::optional<OrderPick> before;
        std::optional<OrderPick> now;
    };

    /// Saves and forgets them all. Returns whether there was anything to save.
    bool flush(std::optional<EntryId> entry);

    PickRepository &m_repository;
    Versions &m_versions;
    std::map<OrderSerial, Entry> m_entries;
    std::optional<EntryId> m_undone;
};

} // namespace allot

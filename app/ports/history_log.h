#pragma once

#include "app/history/entry.h"
#include "app/ports/settings_repository.h"
#include "domain/orders/sales_order.h"
#include "domain/product_state.h"

#include <optional>
#include <vector>

namespace allot {

/// What an entry replaced in one product.
struct Replaced {
    ProductState state;                 ///< Version 0 if the entry created the product.
    std::optional<EntryId> stemmedFrom; ///< Before the entry.
};

/// The id and details that an entry replaced in one order.
struct ReplacedOrder {
    OrderId id;
    OrderDetails details;
    std::optional<EntryId> stemmedFrom; ///< Before the entry.
    OrderId idAfter;                    ///< Differs from `id` if the entry renamed the order.
};

/// Every function may throw StorageError.
class HistoryLog {
public:
    virtual ~HistoryLog() = default;

    virtual std::string user() = 0;
    /// Adds an entry in the user's name. Throws Conflict if the command has one already.
    virtual EntryId append(const CommandId &command, Timestamp at, const Act &act) = 0;
    virtual std::optional<EntryId> entryOf(const CommandId &command) = 0;
    /// The user's newest entry that is no undo and has not been undone.
    virtual std::optional<HistoryEntry> lastUndoable() = 0;
    /// In SKU order.
    virtual std::vector<Replaced> replacedBy(EntryId entry) = 0;
    virtual std::vector<ReplacedOrder> ordersReplacedBy(EntryId entry) = 0;
    /// Nothing unless the entry changed the settings.
    virtual std::optional<StoredSettings> settingsReplacedBy(EntryId entry) = 0;
    /// The orders that still have a line which the entry created, by id.
    virtual std::vector<OrderId> ordersExtendedBy(EntryId entry) = 0;
    virtual std::optional<HistoryEntry> find(EntryId entry) = 0;
    /// The entry that the product's state stems from.
    virtual std::optional<HistoryEntry> lastChangeOf(const Sku &sku) = 0;
};

} // namespace allot

#pragma once

#include "app/history/entry.h"
#include "domain/product_state.h"

#include <optional>
#include <vector>

namespace allot {

/// What an entry replaced in one product.
struct Replaced {
    ProductState state;                 ///< Version 0 if the entry created the product.
    std::optional<EntryId> stemmedFrom; ///< Before the entry.
};

/// Every function may throw StorageError.
class HistoryLog {
public:
    virtual ~HistoryLog() = default;

    /// Adds an entry in the user's name. Throws Conflict if the command has one already.
    virtual EntryId append(const CommandId &command, Timestamp at, const Act &act) = 0;
    virtual std::optional<EntryId> entryOf(const CommandId &command) = 0;
    /// The user's newest entry that is no undo and has not been undone.
    virtual std::optional<HistoryEntry> lastUndoable() = 0;
    /// In SKU order.
    virtual std::vector<Replaced> replacedBy(EntryId entry) = 0;
    /// The entry that the product's state stems from.
    virtual std::optional<HistoryEntry> lastChangeOf(const Sku &sku) = 0;
};

} // namespace allot

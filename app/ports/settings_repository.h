#pragma once

#include "app/history/entry.h"
#include "domain/product_state.h"
#include "domain/warehouse/warehouse_settings.h"

#include <optional>

namespace allot {

struct StoredSettings {
    WarehouseSettings settings;
    Version version{};
    /// The entry that last changed them, and has not been undone.
    std::optional<EntryId> stemsFrom;
};

/// Every function may throw StorageError.
class SettingsRepository {
public:
    virtual ~SettingsRepository() = default;

    /// The defaults, in version 0, until somebody changes them. Every command reads them, so this
    /// takes no lock.
    virtual StoredSettings load() = 0;
    /// Raises the version by one, and keeps `before` in the history. Throws Conflict if that is no
    /// longer what is stored.
    virtual void save(EntryId entry, const StoredSettings &before, const StoredSettings &after) = 0;
};

} // namespace allot

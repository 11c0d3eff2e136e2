#pragma once

#include "app/ports/settings_repository.h"

#include <optional>

namespace allot {

/// The warehouse's settings within one unit of work, which saves them if they have changed.
class TrackedSettings {
public:
    explicit TrackedSettings(SettingsRepository &repository)
        : m_repository(repository), m_before(repository.load()), m_now(m_before) {}

    [[nodiscard]] WarehouseSettings &get() { return m_now.settings; }
    [[nodiscard]] Version version() const { return m_now.version; }
    [[nodiscard]] std::optional<EntryId> lastChange() const { return m_now.stemsFrom; }
    /// Takes them back to before the entry that this command undoes.
    void revert(const StoredSettings &replaced) {
        m_now = {replaced.settings, m_now.version, replaced.stemsFrom};
        m_isReverted = true;
    }

private:
    friend class UnitOfWork;

    [[nodiscard]] bool hasChanges() const {
        return m_isReverted || m_now.settings != m_before.settings;
    }

    void flush(std::optional<EntryId> entry) {
        if (entry && hasChanges()) {
            if (!m_isReverted)
                m_now.stemsFrom = entry;
            m_repository.save(*entry, m_before, m_now);
        }
        m_before = m_now;
        m_isReverted = false;
    }

    SettingsRepository &m_repository;
    StoredSettings m_before;
    StoredSettings m_now;
    bool m_isReverted = false;
};

} // namespace allot

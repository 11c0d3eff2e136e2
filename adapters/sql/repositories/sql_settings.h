#pragma once

#include "adapters/sql/connection.h"
#include "app/ports/settings_repository.h"

namespace allot::sql {

class SqlSettings final : public SettingsRepository {
public:
    explicit SqlSettings(Connection &connection) : m_connection(connection) {}

    StoredSettings load() override;
    void save(EntryId entry, const StoredSettings &before, const StoredSettings &after) override;
    /// See HistoryLog::settingsReplacedBy().
    [[nodiscard]] std::optional<StoredSettings> replacedBy(EntryId entry);

private:
    Connection &m_connection;
};

} // namespace allot::sql

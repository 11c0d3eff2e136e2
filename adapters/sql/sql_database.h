#pragma once

#include "adapters/sql/connection.h"
#include "app/ports/database.h"

namespace allot::sql {

/// Every storage port, over one connection to either engine.
class SqlDatabase final : public Database {
public:
    SqlDatabase(const DatabaseAddress &address, OpenMode mode, const UpgradeOptions &options = {});
    ~SqlDatabase() override;

    Store &store() override { return *m_store; }
    Queries &queries() override { return *m_queries; }
    ImportProfiles &importProfiles() override { return *m_importProfiles; }
    Administration &administration() override { return *m_administration; }

    [[nodiscard]] std::string displayName() const override;
    [[nodiscard]] std::string user() const override;
    [[nodiscard]] std::optional<Upgrade> upgrade() const override { return m_connection.upgrade(); }
    void interrupt() override;

    [[nodiscard]] Connection &connection() { return m_connection; }

private:
    Connection m_connection;
    std::unique_ptr<Store> m_store;
    std::shared_ptr<Queries> m_queries;
    std::shared_ptr<ImportProfiles> m_importProfiles;
    std::shared_ptr<Administration> m_administration;
};

} // namespace allot::sql

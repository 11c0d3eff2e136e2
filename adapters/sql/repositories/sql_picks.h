#pragma once

#include "adapters/sql/connection.h"
#include "app/ports/pick_repository.h"

namespace allot::sql {

class SqlPicks final : public PickRepository {
public:
    explicit SqlPicks(Connection &connection) : m_connection(connection) {}

    std::vector<OrderPick> load(std::span<const OrderSerial> orders) override;
    std::vector<PickShare> sharesOf(std::span<const Sku> skus) override;
    void save(std::optional<EntryId> entry, std::span<const PickChange> changes) override;
    void undo(EntryId entry) override;

private:
    Connection &m_connection;
};

} // namespace allot::sql

#pragma once

#include "adapters/sql/connection.h"
#include "app/ports/lot_repository.h"

namespace allot::sql {

class SqlLots final : public LotRepository {
public:
    explicit SqlLots(Connection &connection) : m_connection(connection) {}

    HeldLots heldLots(std::optional<EntryId> ignored) override;
    void add(EntryId entry, const LotDecision &decision) override;
    std::vector<Sku> skusWithLot(std::string_view lot) override;

private:
    Connection &m_connection;
};

} // namespace allot::sql

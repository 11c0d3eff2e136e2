#pragma once

#include "adapters/sql/connection.h"
#include "app/ports/dispatch_repository.h"

namespace allot::sql {

/// Numbers come from a sequence, so that two dispatches never wait for each other. On PostgreSQL,
/// one that is rolled back therefore leaves a gap.
class SqlDispatches final : public DispatchRepository {
public:
    explicit SqlDispatches(Connection &connection) : m_connection(connection) {}

    std::optional<StoredDispatch> find(DispatchNumber number) override;
    std::vector<StoredDispatch> ofOrder(OrderSerial order) override;
    void add(EntryId entry, std::span<Dispatch> dispatches) override;
    void add(EntryId entry, const Return &goods) override;
    void reverse(EntryId entry, DispatchNumber dispatch) override;

private:
    Connection &m_connection;
};

} // namespace allot::sql

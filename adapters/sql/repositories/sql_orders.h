#pragma once

#include "adapters/sql/connection.h"
#include "app/ports/order_repository.h"
#include "app/ports/store.h"

namespace allot::sql {

/// Reads ship_to, phone, mail and note.
[[nodiscard]] OrderDetails readDetails(Rows &rows);

/// The orders, within one transaction.
class SqlOrders final : public OrderRepository {
public:
    SqlOrders(Connection &connection, Access access) : m_connection(connection), m_access(access) {}

    std::vector<StoredOrder> load(std::span<const OrderId> ids) override;
    void save(EntryId entry, std::span<const OrderChange> changes) override;
    std::vector<OrderId> readyAmong(std::span<const OrderId> ids, Date today) override;
    std::vector<OrderId> allReady(Date today) override;

private:
    Connection &m_connection;
    Access m_access;
};

} // namespace allot::sql

#include "adapters/sql/queries/expressions.h"
#include "adapters/sql/queries/sql_queries.h"
#include "adapters/sql/repositories/sql_picks.h"

namespace allot::sql {

std::map<OrderId, OrderPick> SqlQueries::picksOf(const std::vector<OrderId> &orders) {
    const Fragment statement{"SELECT o.serial, o.order_id FROM orders o JOIN picks k ON "
                             "k.order_serial = o.serial WHERE ?",
                             {isAmong("o.order_key", orders)}};
    std::vector<OrderSerial> serials;
    std::map<OrderSerial, OrderId> ids;
    for (Rows rows = statement.run(m_connection); rows.next();) {
        serials.push_back(rows.read<OrderSerial>());
        ids.emplace(serials.back(), rows.read<OrderId>());
    }
    std::map<OrderId, OrderPick> picks;
    for (OrderPick &pick : SqlPicks{m_connection}.load(serials))
        picks.emplace(ids.at(pick.order), std::move(pick));
    return picks;
}

std::vector<OrderId> SqlQueries::pickedWith(const OrderId &order) {
    const Fragment statement{
        "SELECT o.order_id FROM picks k JOIN orders o ON o.serial = k.order_serial"
        " WHERE k.list = (SELECT list FROM picks"
        " WHERE order_serial = (SELECT serial FROM orders WHERE order_key = ?))"
        " AND EXISTS (SELECT 1 FROM lines l WHERE l.order_key = o.order_key AND l.state IN {open})"
        " ORDER BY o.sort_key",
        {order.key()}};
    std::vector<OrderId> orders;
    for (Rows rows = statement.run(m_connection); rows.next();)
        orders.push_back(rows.read<OrderId>());
    return orders;
}

} // namespace allot::sql

#include "adapters/sql/repositories/sql_picks.h"

#include "adapters/sql/repositories/product_rows.h"
#include "adapters/sql/repositories/stored_lists.h"

namespace allot::sql {

namespace {

void requireUnchanged(std::int64_t found, std::int64_t expected) {
    if (found != expected)
        throw StorageError{StorageError::Kind::Conflict, "A pick list has changed meanwhile"};
}

std::int64_t versionAfter(const OrderPick &pick) {
    return static_cast<std::int64_t>(pick.version) + 1;
}

/// Those that are to be closed are updated as well, which locks them before their items go.
void savePickHeadings(Connection &connection, std::optional<EntryId> entry,
                      std::span<const PickChange> changes) {
    Bulk update{
        connection,
        {BulkWrite::Kind::Update,
         "picks",
         {{"order_serial"}, {"version"}, {"version"}, {"list", textColumn}, {"picker", textColumn}},
         2}};
    Bulk insert{connection,
                {BulkWrite::Kind::Insert,
                 "picks",
                 {{"order_serial"},
                  {"version"},
                  {"list", textColumn},
                  {"picker", textColumn},
                  {"opened_by"}}}};
    std::int64_t updates = 0;
    for (const auto &[before, after] : changes) {
        const OrderPick &pick = after ? *after : *before;
        if (before) {
            update.write({pick.order, before->version, versionAfter(*before), pick.list.text,
                          nullIfEmpty(pick.picker)});
            ++updates;
        } else {
            insert.write(
                {pick.order, versionAfter(pick), pick.list.text, nullIfEmpty(pick.picker), entry});
        }
    }
    requireUnchanged(update.finish(), updates);
    insert.finish();
}

/// What is picked of each batch, and its route.
using PickItems = std::map<std::pair<Sku, BatchRef>, std::pair<Quantity, Balances>>;

PickItems itemsOf(const OrderPick &pick) {
    PickItems items;
    for (const auto &[sku, list] : pick.picked) {
        for (const auto &[batch, quantity] : list)
            items[{sku, batch}].first = quantity;
    }
    for (const auto &[sku, routes] : pick.routes) {
        for (const auto &[batch, route] : routes)
            items[{sku, batch}].second = route;
    }
    return items;
}

void savePickItems(Connection &connection, const OrderPick *before, const OrderPick &after) {
    const PickItems earlier = before ? itemsOf(*before) : PickItems{};
    const PickItems present = itemsOf(after);
    const auto lacks = [](const PickItems &items, const PickItems::value_type &item) {
        const auto found = items.find(item.first);
        return found == items.end() || found->second != item.second;
    };
    for (const auto &item : earlier) {
        if (const auto &[sku, batch] = item.first; lacks(present, item)) {
            connection.execute("DELETE FROM pick_items WHERE order_serial = ? AND reference = ? "
                               "AND product_id = (SELECT id FROM products WHERE sku_key = ?)",
                               {after.order, batch.text(), sku.key()});
        }
    }
    for (const auto &item : present) {
        if (const auto &[sku, batch] = item.first; lacks(earlier, item)) {
            const auto &[picked, route] = item.second;
            connection.execute(
                "INSERT INTO pick_items (order_serial, reference, quantity, route, product_id) "
                "VALUES (?, ?, ?, ?, (SELECT id FROM products WHERE sku_key = ?))",
                {after.order, batch.text(), picked, nullIfEmpty(storedText(route)), sku.key()});
        }
    }
}

void deletePicks(Connection &connection, const std::vector<std::int64_t> &orders) {
    connection.execute("DELETE FROM pick_items WHERE order_serial {in_numbers}", {orders});
    connection.execute("DELETE FROM picks WHERE order_serial {in_numbers}", {orders});
}

} // namespace

std::vector<OrderPick> SqlPicks::load(std::span<const OrderSerial> orders) {
    std::vector<std::int64_t> serials;
    serials.reserve(orders.size());
    for (const OrderSerial order : orders)
        serials.push_back(static_cast<std::int64_t>(order));

    std::vector<OrderPick> picks;
    for (Rows rows = m_connection.query(
             "SELECT k.order_serial, k.list, k.picker, k.version, p.sku, i.reference, i.quantity, "
             "i.route FROM picks k LEFT JOIN pick_items i ON i.order_serial = k.order_serial "
             "LEFT JOIN products p ON p.id = i.product_id "
             "WHERE k.order_serial {in_numbers} ORDER BY k.order_serial",
             {serials});
         rows.next();) {
        OrderPick pick{rows.read<OrderSerial>(),
                       {rows.read<std::string>()},
                       rows.read<std::string>(),
                       {},
                       rows.read<Version>()};
        if (picks.empty() || picks.back().order != pick.order)
            picks.push_back(std::move(pick));
        if (const auto sku = rows.readOptional<Sku>()) {
            const BatchUnits units{rows.read<BatchRef>(), rows.read<Quantity>()};
            picks.back().setPicked(*sku, units);
            picks.back().setRoute(*sku, units.reference, readBalances(rows));
        }
    }
    return picks;
}

std::vector<PickShare> SqlPicks::sharesOf(std::span<const Sku> skus) {
    std::vector<PickShare> shares;
    for (Rows rows = m_connection.query(
             "SELECT p.sku, o.order_id, i.reference, i.quantity, i.route FROM pick_items i "
             "JOIN orders o ON o.serial = i.order_serial JOIN products p ON p.id = i.product_id "
             "WHERE p.sku_key {in_texts} ORDER BY i.order_serial",
             {keysOf(skus)});
         rows.next();) {
        shares.push_back({rows.read<Sku>(), rows.read<OrderId>(), rows.read<BatchRef>(),
                          rows.read<Quantity>(), readBalances(rows)});
    }
    return shares;
}

void SqlPicks::save(std::optional<EntryId> entry, std::span<const PickChange> changes) {
    savePickHeadings(m_connection, entry, changes);
    std::vector<std::int64_t> closed;
    for (const auto &[before, after] : changes) {
        if (after)
            savePickItems(m_connection, before, *after);
        else
            closed.push_back(static_cast<std::int64_t>(before->order));
    }
    if (closed.empty())
        return;
    if (entry) {
        m_connection.execute(
            "INSERT INTO replaced_picks (entry_id, order_serial, version, list, picker, opened_by, "
            "product_id, reference, quantity, route) "
            "SELECT ?, k.order_serial, k.version, k.list, k.picker, k.opened_by, i.product_id, "
            "i.reference, i.quantity, i.route "
            "FROM picks k LEFT JOIN pick_items i ON i.order_serial = k.order_serial "
            "WHERE k.order_serial {in_numbers}",
            {*entry, closed});
    }
    deletePicks(m_connection, closed);
}

void SqlPicks::undo(EntryId entry) {
    std::vector<std::int64_t> orders;
    for (Rows rows =
             m_connection.query("SELECT order_serial FROM picks WHERE opened_by = ? UNION "
                                "SELECT order_serial FROM replaced_picks WHERE entry_id = ?",
                                {entry, entry});
         rows.next();)
        orders.push_back(rows.read<std::int64_t>());
    if (orders.empty())
        return;
    deletePicks(m_connection, orders);
    m_connection.execute("INSERT INTO picks (order_serial, version, list, picker, opened_by) "
                         "SELECT DISTINCT order_serial, version, list, picker, opened_by "
                         "FROM replaced_picks WHERE entry_id = ?",
                         {entry});
    m_connection.execute(
        "INSERT INTO pick_items (order_serial, product_id, reference, quantity, route) "
        "SELECT order_serial, product_id, reference, quantity, route "
        "FROM replaced_picks WHERE entry_id = ? AND product_id IS NOT NULL",
        {entry});
}

} // namespace allot::sql

#include "adapters/sql/repositories/sql_picks.h"

#include "adapters/sql/repositories/product_rows.h"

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

void savePickItems(Connection &connection, const OrderPick *before, const OrderPick &after) {
    const auto saveUnits = [&](const Sku &sku, const BatchRef &batch, Quantity old, Quantity now) {
        if (old == now)
            return;
        connection.execute("DELETE FROM pick_items WHERE order_serial = ? AND reference = ? "
                           "AND product_id = (SELECT id FROM products WHERE sku_key = ?)",
                           {after.order, batch.text(), sku.key()});
        if (now.isZero())
            return;
        connection.execute("INSERT INTO pick_items (order_serial, reference, quantity, product_id) "
                           "VALUES (?, ?, ?, (SELECT id FROM products WHERE sku_key = ?))",
                           {after.order, batch.text(), now, sku.key()});
    };
    const OrderPick none;
    const OrderPick &earlier = before ? *before : none;
    for (const auto &[sku, list] : earlier.picked) {
        for (const auto &[batch, quantity] : list)
            saveUnits(sku, batch, quantity, after.pickedOf(sku, batch));
    }
    for (const auto &[sku, list] : after.picked) {
        for (const auto &[batch, quantity] : list) {
            if (earlier.pickedOf(sku, batch).isZero())
                saveUnits(sku, batch, Quantity{}, quantity);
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
             "SELECT k.order_serial, k.list, k.picker, k.version, p.sku, i.reference, i.quantity "
             "FROM picks k LEFT JOIN pick_items i ON i.order_serial = k.order_serial "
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
        if (const auto sku = rows.readOptional<Sku>())
            picks.back().setPicked(*sku, {rows.read<BatchRef>(), rows.read<Quantity>()});
    }
    return picks;
}

std::map<OrderId, Quantity> SqlPicks::pickedFrom(const Sku &sku, const BatchRef &batch) {
    std::map<OrderId, Quantity> picked;
    for (Rows rows =
             m_connection.query("SELECT o.order_id, i.quantity FROM pick_items i "
                                "JOIN orders o ON o.serial = i.order_serial WHERE i.reference = ? "
                                "AND i.product_id = (SELECT id FROM products WHERE sku_key = ?)",
                                {batch.text(), sku.key()});
         rows.next();) {
        auto order = rows.read<OrderId>();
        picked.emplace(std::move(order), rows.read<Quantity>());
    }
    return picked;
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
            "product_id, reference, quantity) "
            "SELECT ?, k.order_serial, k.version, k.list, k.picker, k.opened_by, i.product_id, "
            "i.reference, i.quantity "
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
    m_connection.execute("INSERT INTO pick_items (order_serial, product_id, reference, quantity) "
                         "SELECT order_serial, product_id, reference, quantity "
                         "FROM replaced_picks WHERE entry_id = ? AND product_id IS NOT NULL",
                         {entry});
}

} // namespace allot::sql

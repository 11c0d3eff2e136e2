#include "adapters/sql/repositories/sql_orders.h"

#include "adapters/sql/queries/sql_queries.h"
#include "adapters/sql/repositories/product_rows.h"
#include "app/natural_order.h"
#include "app/orders/order_queries.h"

namespace allot::sql {

namespace {

/// The columns that writeOrder() fills, after the given ones.
std::vector<Column> orderColumns(std::vector<Column> first) {
    first.insert(first.end(), {{"version"},
                               {"stems_from"},
                               {"customer", textColumn},
                               {"customer_key", textColumn},
                               {"needed_by", dateColumn},
                               {"urgent"},
                               {"imported_customer", textColumn},
                               {"imported_needed_by", dateColumn},
                               {"imported_urgent"},
                               {"ship_to", textColumn},
                               {"phone", textColumn},
                               {"mail", textColumn},
                               {"note", textColumn},
                               {"imported_details"}});
    return first;
}

void writeOrder(Bulk &bulk, std::initializer_list<Value> first, const StoredOrder &stored) {
    const auto &[id, terms, imported] = stored.order.heading;
    const OrderDetails &details = stored.order.details;
    const std::string customerKey = foldedKey(terms.customer);
    const auto rest = std::to_array<Value>(
        {static_cast<std::int64_t>(stored.order.version) + 1, stored.stemsFrom,
         nullIfEmpty(terms.customer), nullIfEmpty(customerKey), terms.neededBy, terms.priority,
         nullIfEmpty(imported.customer), imported.neededBy, imported.priority,
         nullIfEmpty(details.shipTo), nullIfEmpty(details.phone), nullIfEmpty(details.mail),
         nullIfEmpty(details.note),
         stored.order.importedDetails == 0 ? Value{} : stored.order.importedDetails});
    std::vector<Value> row;
    row.reserve(first.size() + rest.size());
    row.insert(row.end(), first);
    row.insert(row.end(), rest.begin(), rest.end());
    bulk.writer().write(row);
}

void insertOrders(Connection &connection, std::span<const OrderChange> changes) {
    Bulk insert{connection,
                {BulkWrite::Kind::Insert, "orders",
                 orderColumns({{"order_key", textColumn},
                               {"sort_key", textColumn},
                               {"order_id", textColumn},
                               {"entered_ms"}})}};
    for (const auto &[before, after] : changes) {
        if (before)
            continue;
        const OrderId &id = after->order.id();
        writeOrder(insert, {id.key(), naturalKey(id.text()), id.text(), after->order.enteredAt},
                   *after);
    }
    insert.finish();
}

/// A row is found by its serial and the version that was loaded, so a newer one is not found.
void updateOrders(Connection &connection, std::span<const OrderChange> changes) {
    Bulk update{connection,
                {BulkWrite::Kind::Update, "orders", orderColumns({{"serial"}, {"version"}}), 2}};
    Bulk remove{connection, {BulkWrite::Kind::Delete, "orders", {{"serial"}, {"version"}}, 2}};
    std::int64_t expected = 0;
    for (const auto &[before, after] : changes) {
        if (!before)
            continue;
        ++expected;
        if (after)
            writeOrder(update, {before->order.serial, before->order.version}, *after);
        else
            remove.write({before->order.serial, before->order.version});
    }
    if (update.finish() + remove.finish() != expected)
        throw StorageError{StorageError::Kind::Conflict, "An order has changed meanwhile"};
}

/// Apart from the rest, so that the usual update touches no index.
void renameOrders(Connection &connection, std::span<const OrderChange> changes) {
    for (const auto &[before, after] : changes) {
        if (!before || !after || isSpeltAlike(before->order.id(), after->order.id()))
            continue;
        const OrderId &id = after->order.id();
        connection.execute(
            "UPDATE orders SET order_key = ?, sort_key = ?, order_id = ? WHERE serial = ?",
            {id.key(), naturalKey(id.text()), id.text(), before->order.serial});
    }
}

void recordReplacedOrders(Connection &connection, EntryId entry,
                          std::span<const OrderChange> changes) {
    Bulk insert{connection,
                {BulkWrite::Kind::Insert,
                 "replaced_orders",
                 {{"entry_id"},
                  {"order_serial"},
                  {"order_key", textColumn},
                  {"order_id", textColumn},
                  {"order_id_after", textColumn},
                  {"stemmed_from"},
                  {"ship_to", textColumn},
                  {"phone", textColumn},
                  {"mail", textColumn},
                  {"note", textColumn}}}};
    for (const auto &[before, after] : changes) {
        if (!before || !after || after->stemsFrom != entry || before->stemsFrom == entry)
            continue;
        const SalesOrder &order = before->order;
        insert.write({entry, order.serial, order.id().key(), order.id().text(),
                      after->order.id().text(), before->stemsFrom,
                      nullIfEmpty(order.details.shipTo), nullIfEmpty(order.details.phone),
                      nullIfEmpty(order.details.mail), nullIfEmpty(order.details.note)});
    }
    insert.finish();
}

} // namespace

OrderDetails readDetails(Rows &rows) {
    return {rows.read<std::string>(), rows.read<std::string>(), rows.read<std::string>(),
            rows.read<std::string>()};
}

std::vector<StoredOrder> SqlOrders::load(std::span<const OrderId> ids) {
    std::string statement = "SELECT order_id, customer, needed_by, urgent, imported_customer, "
                            "imported_needed_by, imported_urgent, ship_to, phone, mail, note, "
                            "entered_ms, serial, version, imported_details, stems_from FROM orders "
                            "WHERE order_key {in_texts} ORDER BY order_key";
    if (m_access == Access::Locking)
        statement += " {for_update}";

    std::vector<StoredOrder> orders;
    for (Rows rows = m_connection.query(statement, {keysOf(ids)}); rows.next();) {
        Order heading{rows.read<OrderId>()};
        readTerms(rows, heading);
        orders.push_back({{std::move(heading), readDetails(rows), rows.read<Timestamp>(),
                           rows.read<OrderSerial>(), rows.read<Version>(),
                           rows.readOptional<std::int64_t>().value_or(0)},
                          rows.readOptional<EntryId>()});
    }
    return orders;
}

void SqlOrders::save(EntryId entry, std::span<const OrderChange> changes) {
    updateOrders(m_connection, changes);
    renameOrders(m_connection, changes);
    insertOrders(m_connection, changes);
    recordReplacedOrders(m_connection, entry, changes);
}

std::vector<OrderId> SqlOrders::readyAmong(std::span<const OrderId> ids, Date today) {
    return SqlQueries{m_connection}.orderIds(
        {.filter = OrderQuery::Filter::Ready, .orders = std::vector(ids.begin(), ids.end())},
        today);
}

std::vector<OrderId> SqlOrders::allReady(Date today) {
    return SqlQueries{m_connection}.orderIds({.filter = OrderQuery::Filter::Ready}, today);
}

} // namespace allot::sql

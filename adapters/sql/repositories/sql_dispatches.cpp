#include "adapters/sql/repositories/sql_dispatches.h"

#include "adapters/sql/queries/sql_queries.h"
#include "adapters/sql/repositories/product_rows.h"
#include "adapters/sql/repositories/stored_lists.h"
#include "app/dispatching/dispatch_queries.h"
#include "app/natural_order.h"

#include <unordered_map>

namespace allot::sql {

namespace {

void insertHeadings(Connection &connection, EntryId entry, std::span<const Dispatch> dispatches) {
    Bulk insert{connection,
                {BulkWrite::Kind::Insert,
                 "dispatches",
                 {{"entry_id"},
                  {"at_ms"},
                  {"order_serial"},
                  {"order_key", textColumn},
                  {"sort_key", textColumn},
                  {"order_id", textColumn},
                  {"customer", textColumn},
                  {"customer_key", textColumn},
                  {"ship_to", textColumn},
                  {"phone", textColumn},
                  {"mail", textColumn},
                  {"note", textColumn},
                  {"carrier", textColumn},
                  {"tracking", textColumn},
                  {"search_key", textColumn}}}};
    for (const Dispatch &dispatch : dispatches) {
        const DispatchHeading &heading = dispatch.heading;
        const auto &[shipTo, phone, mail, note] = heading.details;
        const auto &[carrier, tracking] = heading.carriage;
        std::string searched = carrier;
        searched.append("\n").append(tracking).append("\n").append(shipTo);
        insert.write({entry, heading.at, heading.orderSerial, heading.order.key(),
                      naturalKey(heading.order.text()), heading.order.text(),
                      nullIfEmpty(heading.customer), nullIfEmpty(foldedKey(heading.customer)),
                      nullIfEmpty(shipTo), nullIfEmpty(phone), nullIfEmpty(mail), nullIfEmpty(note),
                      nullIfEmpty(carrier), nullIfEmpty(tracking),
                      nullIfEmpty(foldedKey(searched))});
    }
    insert.finish();
}

void readNumbers(Connection &connection, EntryId entry, std::span<Dispatch> dispatches) {
    std::unordered_map<OrderSerial, DispatchNumber> numbers;
    for (Rows rows = connection.query(
             "SELECT order_serial, number FROM dispatches WHERE at_ms = ? AND entry_id = ?",
             {dispatches.front().heading.at, entry});
         rows.next();) {
        const auto order = rows.read<OrderSerial>();
        numbers.emplace(order, rows.read<DispatchNumber>());
    }
    for (Dispatch &dispatch : dispatches)
        dispatch.heading.number = numbers.at(dispatch.heading.orderSerial);
}

std::unordered_map<Sku, ProductId> productIdsOf(Connection &connection,
                                                std::span<const Dispatch> dispatches) {
    std::unordered_map<Sku, ProductId> ids;
    std::vector<std::string_view> keys;
    for (const Dispatch &dispatch : dispatches) {
        for (const DispatchItem &item : dispatch.items) {
            if (ids.try_emplace(item.sku).second)
                keys.emplace_back(item.sku.key());
        }
    }
    for (Rows rows =
             connection.query("SELECT sku, id FROM products WHERE sku_key {in_texts}", {keys});
         rows.next();) {
        const auto sku = rows.read<Sku>();
        ids.at(sku) = rows.read<ProductId>();
    }
    return ids;
}

void insertItems(Connection &connection, EntryId entry, std::span<const Dispatch> dispatches) {
    const auto productIds = productIdsOf(connection, dispatches);
    Bulk insert{connection,
                {BulkWrite::Kind::Insert,
                 "dispatch_items",
                 {{"dispatch_number"},
                  {"position"},
                  {"entry_id"},
                  {"product_id"},
                  {"sku", textColumn},
                  {"name", textColumn},
                  {"quantity"},
                  {"batch_number"},
                  {"reference", textColumn},
                  {"lot", textColumn},
                  {"expiry", dateColumn},
                  {"locations", textColumn}}}};
    for (const Dispatch &dispatch : dispatches) {
        int position = 0;
        for (const DispatchItem &item : dispatch.items) {
            insert.write({dispatch.heading.number, position++, entry, productIds.at(item.sku),
                          item.sku.text(), nullIfEmpty(item.productName), item.quantity, item.batch,
                          item.reference.text(), nullIfEmpty(item.lot), item.expiry,
                          nullIfEmpty(storedText(item.locations))});
        }
    }
    insert.finish();
}

std::vector<StoredDispatch> readDispatches(Connection &connection, DispatchItemQuery query) {
    query.filter = DispatchQuery::Filter::All;
    std::vector<StoredDispatch> dispatches;
    for (DispatchItemRow &row : SqlQueries{connection}.list(query, {})->all()) {
        if (dispatches.empty() || dispatches.back().dispatch.heading.number != row.heading.number)
            dispatches.push_back({{row.heading}, row.isVoid, row.orderNow});
        dispatches.back().dispatch.items.push_back(std::move(row.item));
        dispatches.back().returned.push_back(row.returned);
    }
    return dispatches;
}

} // namespace

std::optional<StoredDispatch> SqlDispatches::find(DispatchNumber number) {
    auto found = readDispatches(m_connection, {.number = number});
    return found.empty() ? std::nullopt : std::optional{std::move(found.front())};
}

std::vector<StoredDispatch> SqlDispatches::ofOrder(OrderSerial order) {
    return readDispatches(m_connection, {.orderSerial = order});
}

void SqlDispatches::add(EntryId entry, std::span<Dispatch> dispatches) {
    insertHeadings(m_connection, entry, dispatches);
    readNumbers(m_connection, entry, dispatches);
    insertItems(m_connection, entry, dispatches);
}

void SqlDispatches::add(EntryId entry, const Return &goods) {
    m_connection.execute(
        "INSERT INTO returns (dispatch_number, position, entry_id, quantity, reference, reason) "
        "VALUES (?, ?, ?, ?, ?, ?)",
        {goods.dispatch, goods.position, entry, goods.quantity, goods.enteredAs.text(),
         goods.reason});
}

void SqlDispatches::reverse(EntryId entry, DispatchNumber dispatch) {
    m_connection.execute("INSERT INTO reversals (dispatch_number, entry_id) VALUES (?, ?)",
                         {dispatch, entry});
}

} // namespace allot::sql

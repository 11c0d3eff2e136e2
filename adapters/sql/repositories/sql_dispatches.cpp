#include "adapters/sql/repositories/sql_dispatches.h"

#include "adapters/sql/repositories/product_rows.h"
#include "app/natural_order.h"

#include <map>

namespace allot::sql {

namespace {

DispatchNumber insertHeading(Connection &connection, EntryId entry,
                             const DispatchHeading &heading) {
    const auto &[shipTo, phone, mail, note] = heading.details;
    const auto &[carrier, tracking] = heading.carriage;
    return connection
        .value<DispatchNumber>(
            "INSERT INTO dispatches (entry_id, at_ms, order_serial, order_key, sort_key, "
            "order_id, customer, customer_key, ship_to, phone, mail, note, carrier, "
            "tracking, search_key) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) "
            "RETURNING number",
            {entry, heading.at, heading.orderSerial, heading.order.key(),
             naturalKey(heading.order.text()), heading.order.text(), nullIfEmpty(heading.customer),
             nullIfEmpty(foldedKey(heading.customer)), nullIfEmpty(shipTo), nullIfEmpty(phone),
             nullIfEmpty(mail), nullIfEmpty(note), nullIfEmpty(carrier), nullIfEmpty(tracking),
             nullIfEmpty(foldedKey(carrier + '\n' + tracking + '\n' + shipTo))})
        .value();
}

std::map<std::string, ProductId> productIdsOf(Connection &connection, const Dispatch &dispatch) {
    std::vector<std::string_view> keys;
    keys.reserve(dispatch.items.size());
    for (const DispatchItem &item : dispatch.items)
        keys.emplace_back(item.sku.key());
    std::map<std::string, ProductId> ids;
    for (Rows rows =
             connection.query("SELECT sku_key, id FROM products WHERE sku_key {in_texts}", {keys});
         rows.next();) {
        auto key = rows.read<std::string>();
        ids.emplace(std::move(key), rows.read<ProductId>());
    }
    return ids;
}

} // namespace

DispatchNumber SqlDispatches::add(EntryId entry, const Dispatch &dispatch) {
    const DispatchNumber number = insertHeading(m_connection, entry, dispatch.heading);
    const auto productIds = productIdsOf(m_connection, dispatch);
    Bulk insert{m_connection,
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
                  {"expiry", dateColumn}}}};
    int position = 0;
    for (const DispatchItem &item : dispatch.items) {
        insert.write({number, position++, entry, productIds.at(item.sku.key()), item.sku.text(),
                      nullIfEmpty(item.productName), item.quantity, item.batch,
                      item.reference.text(), nullIfEmpty(item.lot), item.expiry});
    }
    insert.finish();
    return number;
}

} // namespace allot::sql

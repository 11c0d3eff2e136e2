#include "app/importing/reading/fields.h"

#include "app/importing/reading/spelling.h"

#include <array>

namespace allot::importing {

std::span<const Field> fieldsOf(ImportKind kind) {
    using enum Field;
    static constexpr std::array shipments{Reference,
                                          Sku,
                                          Quantity,
                                          Eta,
                                          Name,
                                          Lot,
                                          Expiry,
                                          Location,
                                          Unit,
                                          PackSize,
                                          Status,
                                          OpenQuantity,
                                          ReceivedQuantity,
                                          CancelledQuantity,
                                          ReceivedOn,
                                          CancelledOn};
    static constexpr std::array orders{Order,
                                       Sku,
                                       Quantity,
                                       Name,
                                       Customer,
                                       NeededBy,
                                       Priority,
                                       ShipTo,
                                       Phone,
                                       Mail,
                                       Note,
                                       Unit,
                                       PackSize,
                                       Status,
                                       OpenQuantity,
                                       ShippedQuantity,
                                       CancelledQuantity,
                                       ShippedOn,
                                       CancelledOn};
    static constexpr std::array stock{Sku, Quantity, Name, Location, Lot, Expiry, Unit, PackSize};
    static constexpr std::array products{Sku,      Name,     Barcode,  Unit,         Pack,
                                         PackSize, Supplier, LeadDays, ReorderPoint, ReorderTo};
    switch (kind) {
    case ImportKind::Shipments:
        return shipments;
    case ImportKind::Orders:
        return orders;
    case ImportKind::Stock:
        return stock;
    case ImportKind::Products:
        break;
    }
    return products;
}

std::string_view keyOf(ImportKind kind) {
    constexpr std::array<std::string_view, importKinds.size()> keys{"shipments", "orders", "stock",
                                                                    "products"};
    return keys[static_cast<std::size_t>(kind)];
}

std::string_view keyOf(Field field) {
    constexpr std::array<std::string_view, fieldCount> keys{
        "ref",           "orderid",     "sku",          "qty",           "eta",
        "name",          "lot",         "expiry",       "location",      "customer",
        "needed_by",     "priority",    "ship_to",      "phone",         "mail",
        "note",          "barcode",     "pack",         "supplier",      "lead_days",
        "reorder_point", "reorder_to",  "unit",         "pack_size",     "status",
        "open_qty",      "shipped_qty", "received_qty", "cancelled_qty", "shipped_on",
        "received_on",   "cancelled_on"};
    return keys[static_cast<std::size_t>(field)];
}

std::optional<Field> fieldWithKey(ImportKind kind, std::string_view key) {
    for (const Field field : fieldsOf(kind)) {
        if (wordKey(keyOf(field)) == wordKey(key))
            return field;
    }
    return std::nullopt;
}

} // namespace allot::importing

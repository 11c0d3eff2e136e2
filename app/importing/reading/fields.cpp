#include "app/importing/reading/fields.h"

#include "app/importing/reading/spelling.h"

#include <array>

namespace allot::importing {

std::span<const Field> fieldsOf(ImportKind kind) {
    using enum Field;
    static constexpr std::array shipments{Reference, Sku, Quantity, Eta,
                                          Name,      Lot, Expiry,   Location};
    static constexpr std::array orders{Order, Sku, Quantity, Name, Customer, NeededBy, Priority};
    if (kind == ImportKind::Shipments)
        return shipments;
    return orders;
}

std::string_view keyOf(Field field) {
    constexpr std::array<std::string_view, fieldCount> keys{
        "ref", "orderid", "sku",      "qty",      "eta",       "name",
        "lot", "expiry",  "location", "customer", "needed_by", "priority"};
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

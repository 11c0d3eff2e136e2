#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace allot::importing {

enum class ImportKind : std::uint8_t { Shipments, Orders, Stock, Products };

inline constexpr std::array importKinds{ImportKind::Shipments, ImportKind::Orders,
                                        ImportKind::Stock, ImportKind::Products};

/// Its name in saved profiles and known exports, such as `orders`.
[[nodiscard]] std::string_view keyOf(ImportKind kind);

/// What a column can hold.
enum class Field : std::uint8_t {
    Reference,
    Order,
    Sku,
    Quantity,
    Eta,
    Name,
    Lot,
    Expiry,
    Location,
    Customer,
    NeededBy,
    Priority,
    ShipTo,
    Phone,
    Mail,
    Note,
    Barcode,
    Pack,
    Supplier,
    LeadDays,
    ReorderPoint,
    ReorderTo,
    // The rest change what a row means.
    Unit,
    PackSize,
    Status,
    OpenQuantity,
    ShippedQuantity,
    ReceivedQuantity,
    CancelledQuantity,
    ShippedOn,
    ReceivedOn,
    CancelledOn,
};

inline constexpr std::size_t fieldCount = static_cast<std::size_t>(Field::CancelledOn) + 1;

/// The required ones come first.
[[nodiscard]] std::span<const Field> fieldsOf(ImportKind kind);

[[nodiscard]] constexpr bool isRequired(Field field) {
    return field <= Field::Eta;
}
[[nodiscard]] constexpr bool holdsDates(Field field) {
    return field == Field::Eta || field == Field::Expiry || field == Field::NeededBy;
}
[[nodiscard]] constexpr bool changesMeaning(Field field) {
    return field >= Field::Unit;
}

/// Whether it tells how much of a row is still open.
[[nodiscard]] constexpr bool tellsState(Field field) {
    return field >= Field::Status;
}

/// Whether its rows belong to shipments or orders.
[[nodiscard]] constexpr bool hasOwners(ImportKind kind) {
    return kind == ImportKind::Shipments || kind == ImportKind::Orders;
}

/// The field that says which shipment or order a row belongs to.
[[nodiscard]] constexpr Field ownerField(ImportKind kind) {
    return kind == ImportKind::Orders ? Field::Order : Field::Reference;
}

/// Its name in Allot's own files, on the command line and in saved profiles, such as `needed_by`.
[[nodiscard]] std::string_view keyOf(Field field);
[[nodiscard]] std::optional<Field> fieldWithKey(ImportKind kind, std::string_view key);

/// The column that a field is to be read from: the one with this header or, if there is none, the
/// one at this index. With neither, the field is not read.
struct ColumnChoice {
    std::string header;
    std::optional<std::size_t> index;

    friend bool operator==(const ColumnChoice &, const ColumnChoice &) = default;
};

} // namespace allot::importing

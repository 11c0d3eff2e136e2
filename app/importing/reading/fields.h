#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace allot::importing {

enum class ImportKind : std::uint8_t { Shipments, Orders };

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
};
inline constexpr std::size_t fieldCount = static_cast<std::size_t>(Field::Priority) + 1;

/// The required ones come first.
[[nodiscard]] std::span<const Field> fieldsOf(ImportKind kind);

[[nodiscard]] constexpr bool isRequired(Field field) {
    return field <= Field::Eta;
}
[[nodiscard]] constexpr bool holdsDates(Field field) {
    return field == Field::Eta || field == Field::Expiry || field == Field::NeededBy;
}
/// The field that says which shipment or order a row belongs to.
[[nodiscard]] constexpr Field ownerField(ImportKind kind) {
    return kind == ImportKind::Shipments ? Field::Reference : Field::Order;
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

#pragma once

#include "app/importing/reading/fields.h"
#include "app/importing/row_meaning.h"

#include <optional>
#include <string_view>

// The words with which files tell what has become of a row, in the seven header languages.
namespace allot::importing {

enum class StatusHeader : std::uint8_t {
    None,
    Sure,     ///< `Order status`
    Possible, ///< `QC status`, or `State`, which may be part of an address.
    Payment,  ///< `Financial status`, which only matters once the money has gone back.
};

[[nodiscard]] StatusHeader asStatusHeader(std::string_view header);

/// What a status means in such a file, if that is beyond doubt. To a buyer, `Shipped` is open.
[[nodiscard]] std::optional<RowState> stateNamed(std::string_view status, ImportKind kind);

/// Such as `Partially shipped`, which does not say how much is left.
[[nodiscard]] bool meansPartlyDone(std::string_view status);

/// Of a payment: refunded in full, or voided.
[[nodiscard]] bool meansMoneyBack(std::string_view status);

[[nodiscard]] std::optional<bool> readYesOrNo(std::string_view text);

} // namespace allot::importing

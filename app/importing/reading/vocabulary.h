#pragma once

#include "app/importing/reading/fields.h"
#include "domain/order_line.h"

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

// The words that files use, in English, French, German, Spanish, Portuguese, Japanese and Chinese.

namespace allot::importing {

/// How surely a header names a field, from best to worst. Only equals are rivals.
enum class Fit : std::uint8_t {
    Own,       ///< Allot's own name for it.
    Sure,      ///< `Seller SKU`, or an advice's own number beside the purchase order's.
    Likely,    ///< `Item code`
    Plausible, ///< `Item`, which may also be a name or a line number.
    Fallback,  ///< `Product name` for the SKU: taken only if no unknown column could be meant.
    Hint, ///< `Date` for the ETA, or `Ship date` for when an order left: only ever asked about.
};

struct Meaning {
    Field field;
    Fit fit;
};

[[nodiscard]] std::vector<Meaning> meaningsOf(std::string_view header, ImportKind kind);
/// Whether it has a meaning here, or names something that Allot has no use for, such as a price.
[[nodiscard]] bool isFamiliar(std::string_view header, ImportKind kind);

/// Whether Allot adds it to a file of rejected rows.
[[nodiscard]] bool namesRejectsColumn(std::string_view header);

/// Of a column of quantities: `On hand`, which is what is left rather than what came.
[[nodiscard]] bool namesStockOnHand(std::string_view header);

/// Of the same: `Qty shipped`, which is one delivery rather than all that was ordered.
[[nodiscard]] bool namesShippedQuantity(std::string_view header);

[[nodiscard]] std::optional<Priority> readPriority(std::string_view text);
/// Such as `Subtotal` or `TOTAL QTY:`.
[[nodiscard]] bool isTotalLabel(std::string_view text);
/// In an ETA column, such as `In stock`.
[[nodiscard]] bool meansWarehouse(std::string_view text);
/// In an optional column, such as `n/a`.
[[nodiscard]] bool meansNothing(std::string_view text);

} // namespace allot::importing

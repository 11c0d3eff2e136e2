#pragma once

#include "adapters/sql/queries/fragment.h"
#include "domain/warehouse/stock_movement.h"

namespace allot::sql {

/// A table of product_id, batch_number, location and quantity: what the movements `m` that pass
/// the condition add up to. No row has a quantity of 0, and no location is NULL.
[[nodiscard]] Fragment ledgerSums(const Fragment &condition);

/// What readStockMovement() reads, from `movements w`.
inline constexpr const char *movementColumns =
    "w.batch_number, w.reference, w.from_kind, w.from_location, w.to_kind, w.to_location,"
    " w.quantity, w.reason, w.document, w.expected";
[[nodiscard]] StockMovement readStockMovement(Rows &rows);

} // namespace allot::sql

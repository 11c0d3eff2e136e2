#pragma once

#include "adapters/sql/queries/fragment.h"

namespace allot::sql {

/// A table of product_id, batch_number, location and quantity: what the movements `m` that pass
/// the condition add up to. No row has a quantity of 0, and no location is NULL.
[[nodiscard]] Fragment ledgerSums(const Fragment &condition);

/// The same table for what the batches say is in the warehouse now.
[[nodiscard]] Fragment shelfSums();

} // namespace allot::sql

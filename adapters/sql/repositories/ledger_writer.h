#pragma once

#include "adapters/sql/repositories/product_saver.h"

namespace allot::sql {

/// Appends the products' movements to the ledger. Where another desk's clock has given a product's
/// last movement a later time than `at`, they take that time, so that nothing is back-dated.
void writeMovements(Connection &connection, EntryId entry, Timestamp at,
                    std::span<const Saving> products);

} // namespace allot::sql

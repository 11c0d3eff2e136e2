#pragma once

#include "adapters/sql/repositories/product_saver.h"

#include <span>

namespace allot::sql {

/// Adds to a history entry what it moved, and what it replaced, which is what an undo puts back.
void recordChanges(Connection &connection, EntryId entry, std::span<const Saving> products);

} // namespace allot::sql

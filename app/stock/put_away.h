#pragma once

#include "domain/code.h"
#include "domain/date.h"
#include "domain/warehouse/balances.h"

namespace allot {

class Queries;

/// The locations in which a product's good stock lies, the fullest first: where more of it is best
/// put. May throw StorageError.
[[nodiscard]] Balances placesOf(Queries &queries, const Sku &sku, Date today);

} // namespace allot

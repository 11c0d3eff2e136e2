#pragma once

#include "domain/code.h"

#include <optional>

namespace allot {

class Queries;

/// The next free id in the series of the last order that was typed in, or else in SO-1, SO-2...
/// Imported orders do not set the series: their next number is the shop's to give. It may throw
/// StorageError.
[[nodiscard]] std::optional<OrderId> suggestOrderId(Queries &queries);

} // namespace allot

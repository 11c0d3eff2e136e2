#pragma once

#include "domain/date.h"

namespace allot {

/// The day on which these tests' labels are scanned.
inline constexpr Date today = std::chrono::year{2027} / std::chrono::March / 1;

} // namespace allot

#pragma once

#include "simulation.h"

namespace allot::simulation {

/// A new warehouse in memory. Its audit adds the history up.
[[nodiscard]] std::unique_ptr<Subject> makeFakeSubject();

} // namespace allot::simulation

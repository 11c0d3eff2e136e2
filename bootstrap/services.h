#pragma once

#include "app/services.h"

namespace allot {

/// The real adapters. Needs a QCoreApplication.
[[nodiscard]] Services makeServices();

} // namespace allot

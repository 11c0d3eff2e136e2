#pragma once

#include "app/services.h"

namespace allot {

/// Names the application and starts the log. Each entry point calls it once.
void prepareProcess();

/// The real adapters. Needs a QCoreApplication.
[[nodiscard]] Services makeServices();

} // namespace allot

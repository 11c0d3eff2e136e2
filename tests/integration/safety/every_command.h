#pragma once

#include "app/commands.h"

#include <vector>

namespace allot::test {

/// A short story with a command of every kind, each of which changes something. It starts from an
/// empty warehouse, and leaves a row in every table but that of the import profiles.
[[nodiscard]] std::vector<Command> everyCommand();

} // namespace allot::test

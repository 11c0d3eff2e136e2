#pragma once

#include "app/ports/database.h"

namespace allot::test {

/// Fills an empty database from the dump that scripts/dump-format made while that format was
/// current. It uses none of Allot's code, and throws std::runtime_error if it fails.
void loadStoredFormat(const DatabaseAddress &address, int format);

} // namespace allot::test

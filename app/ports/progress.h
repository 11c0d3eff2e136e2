#pragma once

#include <cstdint>
#include <functional>

namespace allot {

/// Told now and then, on the working thread, how far a long job is. It returns false to stop it.
/// May be empty.
using Progress = std::function<bool(std::int64_t done, std::int64_t total)>;

} // namespace allot

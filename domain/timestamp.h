#pragma once

#include <chrono>

namespace allot {

/// A moment, the same in every time zone.
using Timestamp = std::chrono::sys_time<std::chrono::milliseconds>;

} // namespace allot

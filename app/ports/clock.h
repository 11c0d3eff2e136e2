#pragma once

#include "app/history/entry.h"

#include <chrono>

namespace allot {

/// Safe to call from any thread.
class Clock {
public:
    virtual ~Clock() = default;

    [[nodiscard]] virtual Timestamp now() const = 0;
    /// The calendar day where the user is.
    [[nodiscard]] virtual Date today() const = 0;
    virtual void wait(std::chrono::milliseconds duration) const = 0;
};

} // namespace allot

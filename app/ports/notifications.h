#pragma once

#include "domain/events.h"

#include <span>
#include <string_view>

namespace allot {

/// Called on the thread that runs the command.
class Notifications {
public:
    virtual ~Notifications() = default;

    /// All lines that one committed command left as new backorders.
    virtual void outOfStock(std::span<const OutOfStock> events) = 0;
    /// Something went wrong that does not change the command's result. For the log.
    virtual void warn(std::string_view text) = 0;
};

} // namespace allot

#pragma once

#include "domain/warehouse/warehouse_events.h"

#include <span>
#include <string_view>

namespace allot {

/// How a program tells its user what a committed command has led to. It is called on the thread
/// that runs the command, once for each kind of news.
class Notifications {
public:
    virtual ~Notifications() = default;

    /// The lines that are new backorders.
    virtual void outOfStock(std::span<const OutOfStock> events) = 0;
    virtual void ordersReady(std::span<const OrderBecameReady> events) = 0;
    virtual void dispatched(std::span<const OrderDispatched> events) = 0;
    virtual void runningLow(std::span<const BelowReorderPoint> events) = 0;
    /// Something went wrong that does not change the command's result. For the log.
    virtual void warn(std::string_view text) = 0;
};

} // namespace allot

#pragma once

#include "app/ports/notifications.h"

#include <string>
#include <vector>

namespace allot {

/// Keeps what it is told, for whoever shows it later or on another thread.
struct Notices final : Notifications {
    std::vector<OutOfStock> shortages;
    std::vector<OrderBecameReady> ready;
    std::vector<OrderDispatched> dispatches;
    std::vector<BelowReorderPoint> low;
    std::vector<std::string> warnings;

    void outOfStock(std::span<const OutOfStock> events) override {
        shortages.insert(shortages.end(), events.begin(), events.end());
    }
    void ordersReady(std::span<const OrderBecameReady> events) override {
        ready.insert(ready.end(), events.begin(), events.end());
    }
    void dispatched(std::span<const OrderDispatched> events) override {
        dispatches.insert(dispatches.end(), events.begin(), events.end());
    }
    void runningLow(std::span<const BelowReorderPoint> events) override {
        low.insert(low.end(), events.begin(), events.end());
    }
    void warn(std::string_view text) override { warnings.emplace_back(text); }
};

} // namespace allot

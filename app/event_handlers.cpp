#include "app/event_handlers.h"

#include "app/message_bus.h"
#include "app/ports/notifications.h"
#include "app/unit_of_work.h"

#include <set>

namespace allot {

namespace {

/// A product knows that a line can now leave. Whether its whole order can, only the store knows.
void findOrdersMadeReady(MessageBus &bus, std::span<const StockReceived> receipts) {
    std::set<OrderId> served;
    for (const StockReceived &receipt : receipts)
        served.insert(receipt.served.begin(), receipt.served.end());
    if (served.empty())
        return;

    std::vector<WarehouseEvent> events;
    for (const OrderId &order :
         bus.snapshot()->orders().readyAmong(std::vector(served.begin(), served.end())))
        events.emplace_back(OrderBecameReady{order});
    bus.publish(events);
}

} // namespace

void subscribeAll(MessageBus &bus, Notifications &notifications) {
    bus.on<OutOfStock>([&](auto events) { notifications.outOfStock(events); });
    bus.on<StockReceived>([&](auto events) { findOrdersMadeReady(bus, events); });
    bus.on<OrderBecameReady>([&](auto events) { notifications.ordersReady(events); });
    bus.on<OrderDispatched>([&](auto events) { notifications.dispatched(events); });
    bus.on<BelowReorderPoint>([&](auto events) { notifications.runningLow(events); });
}

} // namespace allot

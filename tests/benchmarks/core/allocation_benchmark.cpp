// allocation_benchmark DATABASE SKU [DISPATCHED]
//
// Prints the median time of one committed allocation, in milliseconds. With DISPATCHED, that many
// lines of the product are first entered and dispatched.

#include "adapters/sql/sql_database.h"
#include "app/message_bus.h"
#include "app/unit_of_work.h"
#include "tests/support/builders.h"
#include "tests/support/fakes.h"

#include <QCoreApplication>

#include <algorithm>
#include <iostream>

namespace allot::test {
namespace {

/// Through the domain, but many orders to a transaction: a command for each would take an hour.
void dispatchLines(Store &store, const Sku &sku, int count) {
    constexpr int atOnce = 10'000;
    const FixedClock clock;
    for (int first = 0; first < count; first += atOnce) {
        std::vector<Order> orders;
        for (int number = first; number < std::min(first + atOnce, count); ++number)
            orders.push_back({OrderId{"PAST-" + std::to_string(number)}});
        std::vector<OrderedLine> lines;
        lines.reserve(orders.size());
        for (const Order &order : orders)
            lines.push_back({&order, Quantity{1}});

        UnitOfWork work{store, clock, {.command = CommandId::random(), .act = {Action::Dispatch}}};
        work.products().setNewLines(NewLines::LeftOut);
        work.products().load(std::array{ProductRequest{sku}});
        Product &product = work.products().findOrCreate(sku);
        // The earliest expiry draws the lines to this batch.
        const auto past =
            expiring(inWarehouse(orders[0].id.text(), std::ssize(orders)), fixedToday);
        product.addBatch(past);
        product.importLines(lines);
        for (const Order &order : orders) {
            if (product.dispatch(order.id).value() != Quantity{1})
                throw std::logic_error{"A line could not be dispatched"};
        }
        work.commit().value();
    }
}

double medianAllocationMs(Store &store, const Sku &sku) {
    const FixedClock clock;
    Notices notifications;
    MessageBus bus{store, clock, notifications};
    std::vector<double> times(301);
    for (double &time : times) {
        const Allocate command{OrderId{CommandId::random().text}, sku, Quantity{1}};
        const auto start = std::chrono::steady_clock::now();
        bus.send(command).value();
        time = std::chrono::duration<double, std::milli>{std::chrono::steady_clock::now() - start}
                   .count();
        bus.send(Undo{}).value(); // So that each meets the same open lines.
    }
    std::ranges::sort(times);
    return times[times.size() / 2];
}

} // namespace
} // namespace allot::test

int main(int argc, char *argv[]) {
    const QCoreApplication application{argc, argv};
    if (argc < 3) {
        std::cerr << "usage: allocation_benchmark DATABASE SKU [DISPATCHED]\n";
        return 2;
    }
    allot::sql::SqlDatabase database{{argv[1]}, allot::OpenMode::Existing};
    const allot::Sku sku{argv[2]};
    if (argc > 3)
        allot::test::dispatchLines(database.store(), sku, std::stoi(argv[3]));
    std::cout << allot::test::medianAllocationMs(database.store(), sku) << '\n';
}

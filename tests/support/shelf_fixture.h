#pragma once

#include "tests/support/bus_fixture.h"

namespace allot::test {

/// Chairs on shelves.
class ShelfTest : public BusTest {
protected:
    using Places = std::map<std::string, std::int64_t>;

    void shelve(const char *reference, int units, const char *location = "A-1",
                const char *lot = "") {
        done(AddBatch{chair, {BatchRef{reference}, Quantity{units}, {}, {}, lot, location}});
    }
    void move(int units, const std::string &from, const std::string &to) {
        done(RelocateBatch{bay, chair, to, Quantity{units}, from});
    }
    void enter(const char *id, int units) { done(Allocate{OrderId{id}, chair, Quantity{units}}); }

    /// What the books have in each location, of all batches together.
    [[nodiscard]] Places places() const {
        Places places;
        const Product chairs = product();
        for (const Batch &each : chairs.stock().batches().items()) {
            for (const Balance &balance : each.inWarehouse() ? each.balances() : Balances{}) {
                if (!balance.quantity.isZero())
                    places[balance.location] += balance.quantity.units();
            }
        }
        return places;
    }

    StockRefusal::Cause refusalOf(const Command &command) {
        return failure<StockRefusal>(bus.send(command)).cause;
    }
};

} // namespace allot::test

#pragma once

#include "app/message_bus.h"
#include "tests/support/builders.h"
#include "tests/support/fake_store.h"
#include "tests/support/fakes.h"

#include <gmock/gmock.h>

namespace allot::test {

/// The service layer over the fake store, with a second user's desk beside it.
class BusTest : public testing::Test {
protected:
    /// Sends a command that must succeed.
    Outcome done(const Command &command) { return bus.send(command).value(); }

    [[nodiscard]] Product product(std::string_view sku = "CHAIR") const {
        return {store.data().products.at(Sku{sku}).state, fixedToday};
    }
    [[nodiscard]] std::string where(std::string_view order, std::string_view sku = "CHAIR") const {
        return whereIs(product(sku), order);
    }
    [[nodiscard]] Batch batch(std::string_view reference, std::string_view sku = "CHAIR") const {
        const Product owner = product(sku);
        const Batch *found = owner.stock().find(BatchRef{reference});
        if (!found)
            throw std::out_of_range{"No such batch"};
        return *found;
    }
    [[nodiscard]] OrderLine line(std::string_view order, std::string_view sku = "CHAIR") const {
        return *product(sku).stock().find(OrderId{order});
    }
    [[nodiscard]] std::int64_t version(std::string_view sku = "CHAIR") const {
        return static_cast<std::int64_t>(product(sku).stock().header().version);
    }
    [[nodiscard]] std::size_t entries() const { return store.data().history.size(); }

    const Sku chair{"CHAIR"};
    const Sku table{"TABLE"};
    const OrderId order{"SO-1"};
    const BatchRef bay{"bay"};
    const BatchRef ship{"ship"};
    FixedClock clock;
    Notices notifications;
    FakeStore store{"ann"};
    MessageBus bus{store, clock, notifications};
    FakeStore otherStore = store.forUser("bob");
    MessageBus otherDesk{otherStore, clock, notifications};
};

/// The error of this type, or else an exception that fails the test.
template <class Failure>
Failure failure(const Result<Outcome> &result) {
    if (result)
        throw std::logic_error{"The command succeeded"};
    if constexpr (std::is_constructible_v<Refusal, Failure>)
        return std::get<Failure>(std::get<Refusal>(result.error()));
    else
        return std::get<Failure>(result.error());
}

} // namespace allot::test

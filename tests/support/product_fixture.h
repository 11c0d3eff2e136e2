#pragma once

#include "tests/support/builders.h"
#include "tests/support/fakes.h"

#include <gmock/gmock.h>

namespace allot::test {

/// One product on 1 March 2030.
class ProductTest : public testing::Test {
protected:
    void given(std::initializer_list<Advice> batches) {
        for (const Advice &advice : batches)
            ASSERT_TRUE(product.addBatch(advice));
    }

    /// Allocates lines "A", "B", "C"... of these sizes, in that order.
    void givenLines(std::initializer_list<std::int64_t> sizes) {
        for (const std::int64_t units : sizes)
            ASSERT_TRUE(allocate(std::string(1, m_nextLine++), units));
    }

    Ruling<> allocate(std::string_view order, std::int64_t units,
                      Priority priority = Priority::Normal) {
        return product.allocate(Order{OrderId{order}, {.priority = priority}}, Quantity{units});
    }

    Ruling<> resize(std::string_view reference, std::int64_t units) {
        return product.changeBatch(BatchRef{reference}, Quantity{units}, std::nullopt);
    }

    /// As if saved, and loaded again on that day.
    void reload(Date today = fixedToday) {
        const Stock &stock = product.stock();
        const auto batches = stock.batches().items();
        const auto lines = stock.lines().items();
        product = Product{{stock.header(),
                           {batches.begin(), batches.end()},
                           {lines.begin(), lines.end()},
                           stock.policy()},
                          today};
    }

    [[nodiscard]] std::string where(std::string_view order) const {
        return whereIs(product, order);
    }
    [[nodiscard]] std::int64_t free(std::string_view reference) const {
        return available(product, reference);
    }
    [[nodiscard]] const Batch &batch(std::string_view reference) const {
        return *product.stock().find(BatchRef{reference});
    }
    [[nodiscard]] const OrderLine &line(const OrderId &order) const {
        return *product.stock().find(order);
    }

    const Sku sku{"OAK-CHAIR"};
    const OrderId a{"A"};
    const OrderId b{"B"};
    const BatchRef bay{"bay"};
    const BatchRef ship{"ship"};
    Product product{sku, fixedToday};

private:
    char m_nextLine = 'A';
};

template <class Refused, class T>
std::optional<Refused> refusal(const Ruling<T> &ruling) {
    const Refused *refused = ruling ? nullptr : std::get_if<Refused>(&ruling.error());
    return refused ? std::optional{*refused} : std::nullopt;
}

template <class T>
bool isRefused(const Ruling<T> &ruling, LineRefusal::Cause cause) {
    const auto refused = refusal<LineRefusal>(ruling);
    return refused && refused->cause == cause;
}

template <class T>
bool isRefused(const Ruling<T> &ruling, BatchRefusal::Cause cause) {
    const auto refused = refusal<BatchRefusal>(ruling);
    return refused && refused->cause == cause;
}

} // namespace allot::test

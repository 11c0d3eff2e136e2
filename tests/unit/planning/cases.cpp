#include "cases.h"

#include <random>
#include <stdexcept>
#include <tuple>
#include <utility>

namespace allot::test {
namespace {

std::optional<Date> dateOf(Case::Day day) {
    return day ? std::optional{addDays(planningDay, *day)} : std::nullopt;
}

void require(const Ruling<> &ruling) {
    if (!ruling)
        throw std::logic_error("Setting the case up was refused");
}

} // namespace

Case &Case::batch(const std::string &reference, std::int64_t units, Day eta, Day expiry) {
    require(product.addBatch({BatchRef{reference}, Quantity{units}, dateOf(eta), dateOf(expiry)}));
    return *this;
}

Case &Case::line(const std::string &order, std::int64_t units, Day neededBy, Priority priority) {
    require(
        product.allocate(Order{OrderId{order}, {"", dateOf(neededBy), priority}}, Quantity{units}));
    return *this;
}

Case &Case::splitting(bool allowed) {
    require(product.configure({.splitsLines = allowed}));
    return *this;
}

Case &Case::reloaded(int day) {
    const Stock &stock = product.stock();
    const auto batches = stock.batches().items();
    const auto lines = stock.lines().items();
    ProductState state{
        stock.header(), {batches.begin(), batches.end()}, {lines.begin(), lines.end()}};
    product = Product{std::move(state), addDays(planningDay, day)};
    return *this;
}

Case &Case::rebalanced() {
    product.rebalance();
    return *this;
}

std::string Case::places() const {
    std::string result;
    for (const OrderLine &line : product.stock().lines().items()) {
        result += (result.empty() ? "" : " ") + line.order.id.text();
        char separator = ':';
        for (const Part &part : line.parts) {
            result += std::exchange(separator, '+');
            result += part.batch ? product.stock().find(*part.batch)->reference.text() : "-";
            if (line.parts.size() > 1)
                result += "*" + std::to_string(part.quantity.units());
        }
    }
    return result;
}

Case eventfulCase(std::uint32_t seed, int batches, int lines) {
    std::mt19937 random{seed};
    const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
    const auto oneIn = [&](int odds) { return below(odds) == 0; };
    const auto someDay = [&](int odds) { return oneIn(odds) ? Case::Day{below(9)} : Case::Day{}; };

    Case result;
    result.splitting(oneIn(4));
    int batchCount = 0;
    const auto addBatch = [&] {
        const int units = 3 + below(9 * lines / batches);
        const Case::Day eta = someDay(2);
        result.batch("B" + std::to_string(batchCount++), units, eta, someDay(6));
    };
    while (batchCount < batches - 1)
        addBatch();
    for (int index = 0; index < lines; ++index) {
        const int units = 1 + below(12);
        const Case::Day neededBy = someDay(3);
        result.line("L" + std::to_string(index), units, neededBy,
                    oneIn(6) ? Priority::Urgent : Priority::Normal);
    }
    addBatch();

    // Whatever is refused here simply does not happen.
    Product &product = result.product;
    for (int event = 0; event < lines / 2; ++event) {
        const OrderId order{"L" + std::to_string(below(lines))};
        const BatchRef reference{"B" + std::to_string(below(batches))};
        const int kind = below(8);
        if (kind == 0)
            std::ignore = product.startPicking(order);
        else if (kind == 1)
            std::ignore = product.dispatch(order);
        else if (kind == 2)
            std::ignore = product.placeByHand(order, reference);
        else if (kind == 3 && event < 3)
            std::ignore = product.hold(reference, "damp");
        else if (kind == 4)
            std::ignore = product.cancel(order);
    }
    if (oneIn(8))
        result.splitting(false);
    return result.reloaded(below(3));
}

} // namespace allot::test

#include "domain/order_line.h"

#include <algorithm>

namespace allot {
namespace {

template <class Predicate>
Quantity sumOf(const std::vector<Part> &parts, Predicate counts) {
    Quantity total;
    for (const Part &part : parts) {
        if (counts(part))
            total += part.quantity;
    }
    return total;
}

} // namespace

Quantity OrderLine::quantity() const {
    return sumOf(parts, [](const Part &) { return true; });
}

Quantity OrderLine::openQuantity() const {
    return sumOf(parts, [](const Part &part) { return part.isOpen(); });
}

Quantity OrderLine::quantityIn(PartState state) const {
    return sumOf(parts, [&](const Part &part) { return part.state == state; });
}

bool OrderLine::has(PartState state) const {
    return !quantityIn(state).isZero();
}

bool OrderLine::isOn(BatchNumber batch) const {
    return std::ranges::any_of(
        parts, [&](const Part &part) { return part.isPlaced() && part.batch == batch; });
}

bool isServedBefore(const OrderLine &a, const OrderLine &b) {
    return a.isUrgent() != b.isUrgent() ? a.isUrgent() : a.number < b.number;
}

} // namespace allot

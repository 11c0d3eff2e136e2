#pragma once

#include "domain/code.h"

#include <variant>

namespace allot {

struct Allocated {
    Sku sku;
    OrderId order;
    BatchRef batch;

    friend bool operator==(const Allocated &, const Allocated &) = default;
};

struct Deallocated {
    Sku sku;
    OrderId order;
    BatchRef batch;

    friend bool operator==(const Deallocated &, const Deallocated &) = default;
};

/// A line has become a backorder.
struct OutOfStock {
    Sku sku;
    OrderId order;

    friend bool operator==(const OutOfStock &, const OutOfStock &) = default;
};

using Event = std::variant<Allocated, Deallocated, OutOfStock>;

} // namespace allot

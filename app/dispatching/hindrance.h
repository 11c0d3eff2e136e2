#pragma once

#include "app/orders/order_queries.h"

#include <cstdint>

namespace allot {

/// What keeps an open line from leaving.
enum class Hindrance : std::uint8_t { OutOfStock, Expired, InTransit };

/// For an open line that is not ready.
[[nodiscard]] inline Hindrance hindranceOf(const LineRow &line) {
    if (!line.batch)
        return Hindrance::OutOfStock;
    return line.expired ? Hindrance::Expired : Hindrance::InTransit;
}

} // namespace allot

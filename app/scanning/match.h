#pragma once

#include "app/row_keys.h"

#include <string>
#include <variant>

namespace allot {

/// Something that a code names.
struct Match {
    using Target = std::variant<OrderId, ShipmentKey, BatchKey, Sku, LocationKey>;

    Target target;      ///< In its stored spelling.
    std::string detail; ///< An order's customer, or the name of a product or a batch's product.

    friend bool operator==(const Match &, const Match &) = default;
};

} // namespace allot

#pragma once

#include "domain/code.h"
#include "domain/date.h"

namespace allot {

struct BatchKey {
    BatchRef reference;
    Sku sku;

    friend bool operator==(const BatchKey &, const BatchKey &) = default;
};

struct LineKey {
    OrderId order;
    Sku sku;
    int part = 0; ///< From 0. Every line has a part 0.

    friend bool operator==(const LineKey &, const LineKey &) = default;
};

/// The batches of a shipment that are due on one day.
struct ShipmentKey {
    BatchRef shipment;
    Date eta;

    friend bool operator==(const ShipmentKey &, const ShipmentKey &) = default;
};

} // namespace allot

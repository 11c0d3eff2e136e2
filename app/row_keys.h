#pragma once

#include "domain/code.h"
#include "domain/date.h"

#include <vector>

namespace allot {

struct BatchKey {
    BatchRef reference;
    Sku sku;

    friend bool operator==(const BatchKey &, const BatchKey &) = default;
};

struct LocationKey {
    std::string name;

    friend bool operator==(const LocationKey &, const LocationKey &) = default;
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

/// That of each row.
template <class Row>
[[nodiscard]] std::vector<Sku> skusOf(const std::vector<Row> &rows) {
    std::vector<Sku> skus;
    skus.reserve(rows.size());
    for (const Row &row : rows)
        skus.push_back(row.sku);
    return skus;
}

} // namespace allot

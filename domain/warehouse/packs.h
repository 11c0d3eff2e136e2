#pragma once

#include "domain/code.h"
#include "domain/quantity.h"

#include <optional>
#include <string>
#include <vector>

namespace allot {

/// A name for so many of a product's units: a box of 24, or a metre of 100.
struct Pack {
    std::string name;
    Quantity size;
    std::optional<Barcode> barcode = {};

    friend bool operator==(const Pack &, const Pack &) = default;
};

/// A number with decimals: 12.5 is 125 and 1.
struct Decimal {
    std::int64_t digits = 0;
    int decimals = 0;
};

/// What a product is counted in. Every quantity is a whole number of its unit.
struct Measures {
    std::string unit;        ///< Empty for pieces.
    std::vector<Pack> packs; ///< The largest first.

    /// The units in a pack of this name, in any letter case. The unit's own name, or none, is 1.
    [[nodiscard]] std::optional<Quantity> sizeOf(std::string_view name) const;
    /// Takes the place of a pack of the same name.
    void setPack(Pack pack);
    /// As "2 box + 5", in the product's own words, and so alike in every language.
    [[nodiscard]] std::string inPacks(Quantity quantity) const;
    [[nodiscard]] bool fillsAPack(Quantity quantity) const;
    /// Up to a whole number of the smallest pack.
    [[nodiscard]] Quantity roundedUp(Quantity quantity) const;

    friend bool operator==(const Measures &, const Measures &) = default;
};

/// The units in so many packs of this size. Nothing if that is no whole number, or is negative or
/// above maxQuantity.
[[nodiscard]] std::optional<Quantity> unitsIn(Decimal packs, Quantity size);

} // namespace allot

#pragma once

#include "domain/quantity.h"

#include <string>
#include <string_view>
#include <vector>

namespace allot {

/// Units of one batch in one location. Stock that was given no location has an empty one.
struct Balance {
    std::string location;
    Quantity quantity;

    friend bool operator==(const Balance &, const Balance &) = default;
};

/// The functions below compare locations in any letter case.
using Balances = std::vector<Balance>;

[[nodiscard]] bool isSameLocation(std::string_view a, std::string_view b);
[[nodiscard]] Quantity sumOf(const Balances &balances);
[[nodiscard]] Quantity unitsAt(const Balances &balances, std::string_view location);

/// Adds to a location, or takes from it. One that is left with nothing is dropped.
void addAt(Balances &balances, std::string_view location, Quantity rise);
[[nodiscard]] Balances with(Balances balances, const Balances &more);
/// No location goes below nothing.
[[nodiscard]] Balances without(Balances balances, const Balances &taken);

/// The first so many units, in the order of the list.
[[nodiscard]] Balances firstUnits(const Balances &balances, Quantity quantity);

/// Where to fetch so many with the fewest stops: the smallest location that has them all, which
/// clears remnants, or else the largest and so on. It gives less if the stock has less.
[[nodiscard]] Balances fewestLocations(Balances stock, Quantity wanted);

/// The same, but along the route for as far as the stock is still there.
[[nodiscard]] Balances followRoute(const Balances &route, Balances stock, Quantity wanted);

} // namespace allot

#pragma once

#include "domain/product_state.h"

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

/// A seeded simulation: random commands go to the real service layer and to a naive model of the
/// rules, and after each the two must agree on everything.
///
/// The model takes the commands' plain value types from the product, and none of its logic. It
/// keeps no totals and no indexes, and is atomic by copying itself.
namespace allot::simulation {

using Units = std::int64_t;
using Day = std::optional<Date>;

/// A product is only ever renamed by adding this to its code, or by taking it away again.
inline constexpr std::string_view renamedMark = ".2";

/// The model's own folding of a code, which drops that mark. The simulation's codes are ASCII.
[[nodiscard]] std::string lower(std::string text);

/// Units by their location.
using Shelves = std::map<std::string, Units>;

struct Pile {
    std::string reference;
    std::string shipment;
    Units here = 0; ///< On the shelf, or on its way.
    Units gone = 0;
    Day eta;
    Day expiry;
    std::string lot;
    std::string location;
    std::optional<std::string> hold;
    Handling handling = Handling::None;
    std::optional<Advice> imported;
    bool needsRecount = false;
    bool isReturned = false;
    Shelves spread;     ///< Empty if it all lies at `location`.
    std::string parent; ///< The batch that it came out of.
    std::optional<Origin::Kind> origin;
    bool isHeldForLot = false;

    [[nodiscard]] Shelves shelves() const;
    /// Leaves it to the product which of several equals is the fullest. It does not change `here`.
    void lieOn(Shelves shelves);

    [[nodiscard]] Advice advice() const {
        return {BatchRef{reference}, Quantity{here + gone}, eta, expiry, lot, location};
    }

    friend bool operator==(const Pile &, const Pile &) = default;
};

/// Units by the reference of their batch.
using Shares = std::map<std::string, Units>;

/// Where the open units of a line are, unless it is a backorder.
struct Place {
    Shares placed;
    Shares picking;
    std::vector<std::string> cut; ///< The references, in the order of the parts.
    bool byHand = false;
    bool disturbed = false;

    /// Placed or being picked.
    [[nodiscard]] Shares held() const;

    friend bool operator==(const Place &, const Place &) = default;
};

struct Demand : Place {
    std::string order;
    OrderTerms terms;
    OrderTerms importedTerms;
    Units waiting = 0;
    Units cancelled = 0;
    Shares gone;
    std::optional<Units> imported;
    std::optional<Place> left; ///< Within a command: the place that it came off.

    [[nodiscard]] Units open() const;
    [[nodiscard]] Units total() const;

    friend bool operator==(const Demand &, const Demand &) = default;
};

/// The reasons by lot, of the whole warehouse. Each product has a copy, which is no part of it.
struct LotHolds : std::map<std::string, std::string> {
    friend bool operator==(const LotHolds &, const LotHolds &) { return true; }
};

struct Goods {
    std::string sku;
    std::int64_t version = 0;
    ProductSettings settings;
    std::vector<Pile> piles;     ///< Oldest first.
    std::vector<Demand> demands; ///< Oldest first.
    LotHolds heldLots;

    friend bool operator==(const Goods &, const Goods &) = default;
};

/// By the SKU in lower case.
using Warehouse = std::map<std::string, Goods>;

[[nodiscard]] Units sum(const Shares &shares);

/// A product that was loaded whole, in the model's terms.
[[nodiscard]] Goods toGoods(ProductState state);
/// The products that differ, side by side, for a person to read.
[[nodiscard]] std::string differences(const Warehouse &expected, const Warehouse &actual);

} // namespace allot::simulation

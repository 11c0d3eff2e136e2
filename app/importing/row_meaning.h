#pragma once

#include "app/importing/distinct_list.h"
#include "domain/code.h"
#include "domain/quantity.h"

#include <deque>
#include <optional>
#include <unordered_map>
#include <unordered_set>

namespace allot {

/// What a file says has become of a row. Where its columns differ, the later one here counts.
enum class RowState : std::uint8_t {
    Open,
    Draft, ///< A quotation, or an order that is not confirmed.
    Done,  ///< Shipped or received.
    Cancelled,
    NotOurs, ///< It does not pass through the warehouse: a gift card, or what Amazon sends.
};

/// An amount in a file's own unit, which need not be whole.
struct Measure {
    static constexpr std::int64_t one = 1'000'000;

    std::int64_t millionths = 0;

    [[nodiscard]] static Measure of(Quantity quantity) { return {quantity.units() * one}; }
    [[nodiscard]] bool isWhole() const { return millionths % one == 0; }
    [[nodiscard]] Quantity whole() const { return Quantity{millionths / one}; }

    /// With so many to a pack. Anything above maxQuantity is just one more than that.
    [[nodiscard]] Measure times(Quantity size) const {
        const Measure tooMany = of(maxQuantity + Quantity{1});
        return millionths > 0 && size.units() > tooMany.millionths / millionths
                   ? tooMany
                   : Measure{millionths * size.units()};
    }

    friend auto operator<=>(const Measure &, const Measure &) = default;
};

/// What a row says beyond a plain quantity.
struct RowMeaning {
    Measure open;       ///< Still owed, still to come, or on the shelf.
    Measure done;       ///< Shipped or received already, as far as the file tells.
    ListIndex unit = 0; ///< Of both, among RowMeanings::units. Empty: the product's own.
    RowState state = RowState::Open;
};

/// What a file with statuses, open quantities, units or addresses says beside its rows.
struct RowMeanings {
    struct Details {
        ListIndex shipTo = 0;
        ListIndex phone = 0;
        ListIndex mail = 0;
        ListIndex note = 0;
    };

    RowMeanings() {
        units.add(std::string_view{});
        texts.add(std::string_view{});
    }

    /// One for each of the file's rows, or none if each is simply its quantity.
    std::deque<RowMeaning> rows;
    DistinctTexts units;

    bool tellsTotal = true; ///< Otherwise, what is open is all that it tells.

    std::unordered_map<OrderId, Details> details;
    DistinctTexts texts; ///< Of the details.

    /// Of a stock list: the products that have a row which could not be read.
    std::unordered_set<Sku> partlyRead;

    [[nodiscard]] RowMeaning of(std::size_t index, Quantity plain) const {
        return rows.empty() ? RowMeaning{Measure::of(plain)} : rows[index];
    }
};

} // namespace allot

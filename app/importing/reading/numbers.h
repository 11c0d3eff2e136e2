#pragma once

#include "domain/quantity.h"

#include <cstdint>
#include <optional>
#include <string_view>

namespace allot::importing {

enum class DecimalMark : std::uint8_t { Point, Comma };

/// What a number comes to with one of the two decimal marks.
struct Amount {
    Quantity whole; ///< Without its sign. Anything above maxQuantity is just one more than that.
    bool hasFraction = false;
    bool isNegative = false;
    std::int32_t millionths = 0; ///< Of the fraction; at least 1 if there is one.

    friend bool operator==(const Amount &, const Amount &) = default;
};

/// Every amount that a text could mean: `1.200` has two, `12,00` one and `twelve` none.
struct NumberReadings {
    std::optional<Amount> withPoint;
    std::optional<Amount> withComma;

    [[nodiscard]] const std::optional<Amount> &with(DecimalMark mark) const {
        return mark == DecimalMark::Point ? withPoint : withComma;
    }
    /// The mark that its writer must have used, if only one fits.
    [[nodiscard]] std::optional<DecimalMark> provenMark() const {
        if (withPoint.has_value() == withComma.has_value())
            return std::nullopt;
        return withPoint ? DecimalMark::Point : DecimalMark::Comma;
    }
};

/// Takes grouped and full-width digits, and a word for single pieces such as `pcs`. Any other
/// unit makes it no number: 12 boxes are not 12.
[[nodiscard]] NumberReadings readQuantity(std::string_view text);

/// Such as `pcs`, `Unit(s)` or `個`.
[[nodiscard]] bool isPieceWord(std::string_view unit);

/// The decimal mark that a price, weight or rate such as `$5.90` or `5,50 %` proves.
[[nodiscard]] std::optional<DecimalMark> markProvenBy(std::string_view text);

} // namespace allot::importing

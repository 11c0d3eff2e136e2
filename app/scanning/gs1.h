#pragma once

#include "domain/code.h"
#include "domain/date.h"
#include "domain/quantity.h"

#include <tl/expected.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace allot {

/// ASCII's GS, with which a scanner ends a field of variable length.
inline constexpr char groupSeparator = '\x1D';

/// A trade item's number with a right check digit: EAN-8, UPC-A, EAN-13 or GTIN-14.
class Gtin {
public:
    [[nodiscard]] static std::optional<Gtin> parse(std::string_view text);

    /// Padded to 14 with zeros.
    [[nodiscard]] const std::string &digits() const { return m_digits; }
    /// Each way in which it may have been entered as a product's barcode, the longest first.
    [[nodiscard]] std::vector<std::string> spellings() const;

    friend bool operator==(const Gtin &, const Gtin &) = default;

private:
    explicit Gtin(std::string digits) : m_digits(std::move(digits)) {}

    std::string m_digits;
};

/// What Allot uses of a GS1 label. Its other fields are skipped.
struct Gs1Fields {
    std::optional<std::string> sscc; ///< AI 00, which names one pallet or carton.
    std::optional<Gtin> gtin;        ///< AI 01 or 02.
    std::optional<std::string> lot;  ///< AI 10.
    std::optional<Date> bestBefore;  ///< AI 15.
    std::optional<Date> expiry;      ///< AI 17.
    std::optional<Quantity> count;   ///< AI 30 or 37.
    std::optional<OrderId> order;    ///< AI 400.

    [[nodiscard]] std::optional<Date> goodUntil() const { return expiry ? expiry : bestBefore; }

    /// The two as barcodes of one label. Nothing if they have a field in common, as the barcodes
    /// of two labels do.
    [[nodiscard]] std::optional<Gs1Fields> joinedWith(const Gs1Fields &other) const;

    friend bool operator==(const Gs1Fields &, const Gs1Fields &) = default;
};

/// Why an element string cannot be read.
struct Gs1Fault {
    enum class Cause : std::uint8_t {
        Malformed,
        CheckDigit,
        NoSuchDate,
        TooLong, ///< As when a scanner leaves out the separator.
    };
    Cause cause;
    std::string identifier; ///< The field's application identifier, such as "17".

    friend bool operator==(const Gs1Fault &, const Gs1Fault &) = default;
};

/// Reads an element string as a scanner sends it, less its prefix. `today` settles the century of
/// its dates. A field that is not ended by a separator runs to the end: no split is guessed.
[[nodiscard]] tl::expected<Gs1Fields, Gs1Fault> readElementString(std::string_view text,
                                                                  Date today);

/// The element string for the text that is printed under a barcode, such as "(01)0952…(10)K9".
/// Nothing if the text does not have that form.
[[nodiscard]] std::optional<std::string> elementStringOfPrinted(std::string_view text);

} // namespace allot

#pragma once

#include "app/row_keys.h"
#include "app/scanning/gs1.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace allot {

/// What a batch's own label encodes, as "SH-104!OAK-CHAIR". Most keyboard layouts agree on where
/// that mark is.
[[nodiscard]] std::string labelCodeOf(const BatchKey &batch);

/// One barcode, with each reading that its text allows. What the warehouse holds decides between
/// them, and the plain reading comes first: a SKU may look like an element string.
struct Scan {
    std::string raw;
    /// Without the scanner's prefix. Empty if the scanner announced an element string.
    std::string plain;
    /// A plain EAN or UPC gives its GTIN here too.
    std::optional<Gs1Fields> gs1;
    std::optional<Gs1Fault> fault; ///< It was announced as an element string, and is none.

    /// The batches whose label it could be; several only if their codes hold the mark themselves.
    [[nodiscard]] std::vector<BatchKey> batchCodes() const;
    /// What its product's SKU or barcode could be, the best reading first.
    [[nodiscard]] std::vector<Barcode> productCodes() const;
};

[[nodiscard]] Scan readScan(std::string_view raw, Date today);

} // namespace allot

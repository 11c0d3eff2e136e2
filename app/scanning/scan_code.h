#pragma once

#include "domain/product_state.h"

namespace allot {

/// A code beside its SKU that names a product, and how many units one scan of it stands for.
struct ScanCode {
    // NOLINTNEXTLINE(google-explicit-constructor): a plain barcode is one unit.
    ScanCode(Barcode barcode, Quantity size = Quantity{1})
        : code(std::move(barcode)), units(size) {}

    Barcode code;
    Quantity units;
};

using ScanCodes = std::vector<ScanCode>;

/// Its barcodes, those of its packs, and its former SKUs.
[[nodiscard]] inline ScanCodes scanCodesOf(const ProductSettings &settings) {
    ScanCodes codes{settings.barcodes.begin(), settings.barcodes.end()};
    for (const Pack &pack : settings.measures.packs) {
        if (pack.barcode)
            codes.emplace_back(*pack.barcode, pack.size);
    }
    for (const Sku &former : settings.formerSkus)
        codes.emplace_back(Barcode{former.text()});
    return codes;
}

} // namespace allot

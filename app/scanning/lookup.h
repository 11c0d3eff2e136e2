#pragma once

#include "app/scanning/keyboard_layouts.h"
#include "app/scanning/match.h"
#include "app/scanning/scan.h"
#include "domain/product_state.h"

#include <optional>
#include <string_view>
#include <vector>

namespace allot {

class Queries;

/// What a scan names in the warehouse.
struct Lookup {
    Scan scan;
    std::vector<Match> matches;     ///< Several if, say, an order and a product share a code.
    std::optional<LayoutHint> hint; ///< Only if there is no match.
};

/// A GS1 label names the batch with its lot, else its product, else its order. May throw
/// StorageError.
[[nodiscard]] Lookup lookUpScan(Queries &queries, std::string_view raw, Date today);

/// The product that a scan names, by its own code, a pack's or a batch's label.
struct ScannedProduct {
    Sku sku;
    ProductSettings settings;
    Quantity units;                 ///< That the scan stands for; 0 for a batch's label.
    std::optional<std::string> lot; ///< If the scan says.
    std::optional<BatchRef> batch;  ///< Likewise.
};

/// May throw StorageError.
[[nodiscard]] std::optional<ScannedProduct> productNamedBy(Queries &queries, const Scan &scan,
                                                           Date today);

} // namespace allot

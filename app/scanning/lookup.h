#pragma once

#include "app/scanning/keyboard_layouts.h"
#include "app/scanning/match.h"
#include "app/scanning/scan.h"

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

} // namespace allot

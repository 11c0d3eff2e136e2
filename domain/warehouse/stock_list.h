#pragma once

#include "domain/product.h"

#include <span>
#include <vector>

namespace allot {

/// What a stock list says is on the shelf. What it leaves empty can be any.
struct ListedStock {
    Quantity quantity;
    std::string location = {};
    std::string lot = {};
    std::optional<Date> expiry = {};
};

/// What it takes to make a product's shelves hold exactly what is listed, for Product::settle().
/// Stock stays in its batch where it can, also if it is listed in another location. If the list
/// is not `isWhole`, nothing is taken for gone.
[[nodiscard]] std::vector<StockDifference>
differencesFrom(const Stock &stock, std::span<const ListedStock> list, bool isWhole = true);

} // namespace allot

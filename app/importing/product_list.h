#pragma once

#include "app/importing/import_rows.h"

namespace allot {

/// One good row of a product list. An empty cell says nothing.
struct ListedProduct {
    RowNumber number;
    Sku sku;
    std::string name = {};
    std::optional<Barcode> barcode = {};
    std::string unit = {};
    std::string pack = {};
    std::optional<Quantity> packSize = {};
    std::string supplier = {};
    std::optional<Quantity> leadDays = {};
    std::optional<Quantity> reorderPoint = {};
    std::optional<Quantity> reorderTo = {};
};

using ProductList = std::vector<ListedProduct>;

} // namespace allot

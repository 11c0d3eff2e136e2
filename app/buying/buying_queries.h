#pragma once

#include "app/ports/listing.h"
#include "domain/warehouse/buying.h"

namespace allot {

/// A product on the buying list.
struct PurchaseRow {
    using Key = Sku;

    Sku sku;
    std::string name;
    Measures measures;
    BuyingTerms terms;
    StockPosition position;
    Quantity coming; ///< In transit.
    Purchase purchase = {};

    [[nodiscard]] Key key() const { return sku; }
};

/// Searches the supplier, SKU and name.
struct PurchaseQuery {
    using Row = PurchaseRow;
    /// ToBuy leaves out the products that only have stock to free.
    enum class Filter : std::uint8_t { All, ToBuy, DueToday };
    /// Products with no supplier come last.
    enum class Sort : std::uint8_t { Supplier, Sku, Quantity, OrderBy };

    std::string search;
    Filter filter = Filter::All;
    Sort sort = Sort::Supplier;
    Direction direction = Direction::Ascending;
    std::optional<std::string> supplier;
};

} // namespace allot

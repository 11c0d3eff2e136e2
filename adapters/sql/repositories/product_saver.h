#pragma once

#include "adapters/sql/repositories/product_rows.h"
#include "app/ports/store.h"

#include <span>
#include <unordered_map>

namespace allot::sql {

/// What the database knows of a loaded product, and the domain does not.
struct ProductRecord {
    ProductId id;
    std::optional<EntryId> stemsFrom;
};

using ProductRecords = std::unordered_map<Sku, ProductRecord>;

/// A product on its way into the database.
struct Saving {
    const ProductChange &change;
    const Stock &stock;
    ProductRecord record;
    std::vector<Change<Batch>> batches;
    std::vector<Change<OrderLine>> lines;

    [[nodiscard]] bool isNew() const { return stock.header().version == Version{0}; }
    [[nodiscard]] bool isRemoved() const { return !change.stemsFrom; }
};

/// ProductRepository::save(): a fixed number of statements, each for all the products at once.
void saveProducts(Connection &connection, EntryId entry, Timestamp at,
                  std::span<const ProductChange> changes, const ProductRecords &loaded);

} // namespace allot::sql

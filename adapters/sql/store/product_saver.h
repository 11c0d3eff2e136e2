#pragma once

#include "adapters/sql/store/records.h"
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

/// ProductRepository::save(): a fixed number of statements, each for all the products at once.
void saveProducts(Connection &connection, EntryId entry, std::span<const ProductChange> changes,
                  const ProductRecords &loaded);

} // namespace allot::sql

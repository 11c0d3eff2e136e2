#pragma once

#include "app/unit_of_work.h"

#include <functional>
#include <span>

// The ways in which handlers apply a rule of the domain to products.

namespace allot {

using ProductRule = std::function<Ruling<>(Product &)>;

/// Applies the rule to a loaded product. One that does not exist is a refusal.
Result<> applyTo(UnitOfWork &work, const Sku &sku, const ProductRule &rule);
/// Loads the products and applies the rule to each, in SKU order, until one refuses. Requests for
/// one SKU are joined.
Result<> applyToEach(UnitOfWork &work, std::vector<ProductRequest> requests,
                     const ProductRule &rule);
/// The same, and commits.
Result<Outcome> changeEach(UnitOfWork &work, std::vector<ProductRequest> requests,
                           const ProductRule &rule);

/// Goes through many products a few at a time: loads them, calls `step` with the index of each
/// request, flushes and reports progress. The requests are distinct and in SKU order; `weightOf`
/// says roughly how many lines one brings.
Result<> inChunks(UnitOfWork &work, std::span<const ProductRequest> requests,
                  const std::function<std::size_t(std::size_t)> &weightOf,
                  const std::function<Result<>(std::size_t)> &step);
/// The same, for products whose sizes are unknown until they are loaded.
Result<> inChunks(UnitOfWork &work, std::span<const ProductRequest> requests,
                  const std::function<Result<>(std::size_t)> &step);

/// Applies the rule to any number of products, a few at a time, and commits.
Result<Outcome> changeMany(UnitOfWork &work, std::span<const Sku> skus, const ProductRule &rule);

/// The SKU for the history's entry, which names one product or none.
[[nodiscard]] std::optional<Sku> onlyOne(std::span<const Sku> skus);

/// No rule of one product can see that a barcode belongs to another.
Result<> checkBarcodesFree(UnitOfWork &work, const Sku &sku, std::span<const Barcode> barcodes);

} // namespace allot

#pragma once

#include "app/unit_of_work.h"

#include <functional>
#include <span>

// For commands over more products than should be held in memory at once.

namespace allot {

using ProductRule = std::function<Ruling<>(Product &)>;

/// Goes through many products a few at a time: loads them, calls `step` with the index of each
/// request, flushes and reports progress. The requests are distinct and in SKU order; `weightOf`
/// says roughly how many lines one brings.
Result<> inChunks(UnitOfWork &work, std::span<const ProductRequest> requests,
                  const std::function<std::size_t(std::size_t)> &weightOf,
                  const std::function<Result<>(std::size_t)> &step);
/// The same, for products whose sizes are unknown until they are loaded.
Result<> inChunks(UnitOfWork &work, std::span<const ProductRequest> requests,
                  const std::function<Result<>(std::size_t)> &step);

/// Calls `step` with each of these products, a few being loaded at a time. A missing one is a
/// refusal.
Result<> withEach(UnitOfWork &work, std::span<const Sku> skus,
                  const std::function<Result<>(Product &)> &step);

/// Applies the rule to any number of products, a few at a time, and commits.
Result<Outcome> changeMany(UnitOfWork &work, std::span<const Sku> skus, const ProductRule &rule);

/// Calls `step` with each product that has open lines, a few being loaded at a time.
Result<> withEachOpenProduct(UnitOfWork &work, const std::function<Result<>(Product &)> &step);

/// The SKU for the history's entry, which names one product or none.
[[nodiscard]] std::optional<Sku> onlyOne(std::span<const Sku> skus);

/// For a margin or a shelf life that a command may leave unset.
Result<> checkDays(std::optional<int> days);

/// No rule of one product can see that a barcode belongs to another. One that is given twice is
/// taken too.
Result<> checkBarcodesFree(UnitOfWork &work, const Sku &sku, std::span<const Barcode> barcodes);

} // namespace allot

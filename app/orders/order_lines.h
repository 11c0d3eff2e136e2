#pragma once

#include "app/error.h"
#include "app/ports/product_repository.h"

#include <span>
#include <vector>

namespace allot {

class UnitOfWork;

/// The order's lines in all products. An order that has none is unknown.
[[nodiscard]] Result<std::vector<LineSummary>> knownLines(UnitOfWork &work, const OrderId &order);
/// Those that are not finished. It is a refusal if there is none.
[[nodiscard]] Result<std::vector<LineSummary>> openLines(UnitOfWork &work, const OrderId &order);
/// The products of these lines, each with its line even if that is finished.
[[nodiscard]] Result<std::vector<Product *>>
productsOf(UnitOfWork &work, const Result<std::vector<LineSummary>> &lines);
/// What to load in order to change these lines.
[[nodiscard]] std::vector<ProductRequest> requestsFor(std::span<const LineSummary> lines);
/// Adds the parts of the order's line that cannot leave to `obstacles`.
void noteObstacles(const Product &product, const OrderId &order,
                   std::vector<OrderRefusal::Obstacle> &obstacles);

} // namespace allot

#pragma once

#include "app/error.h"
#include "app/ports/product_repository.h"
#include "domain/orders/sales_order.h"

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
/// An order with the products of its lines that are open, or that changed while they were picked.
struct OrderAtWork {
    const SalesOrder *order;
    std::vector<Product *> products; ///< In SKU order.

    [[nodiscard]] bool hasOpenLines() const;
};
/// Loads each of the orders once, with its pick and its products. An unknown one is a refusal.
[[nodiscard]] Result<std::vector<OrderAtWork>> loadForWork(UnitOfWork &work,
                                                           std::span<const OrderId> ids);
/// For the history: the first few ids, with commas between.
[[nodiscard]] std::string subjectOf(std::span<const OrderId> orders);

/// What to load in order to change these lines.
[[nodiscard]] std::vector<ProductRequest> requestsFor(std::span<const LineSummary> lines);
/// A refusal that lists the parts of the order's lines that cannot leave.
[[nodiscard]] OrderRefusal unready(OrderRefusal::Cause cause, const OrderId &order,
                                   std::span<Product *const> products);
/// Closes the order's pick, and takes the mark off what is left of its lines.
Ruling<> endPicking(const OrderAtWork &loaded, UnitOfWork &work);

} // namespace allot

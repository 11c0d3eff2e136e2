#include "app/orders/order_lines.h"

#include "app/unit_of_work.h"

namespace allot {

std::vector<ProductRequest> requestsFor(std::span<const LineSummary> lines) {
    std::vector<ProductRequest> requests;
    for (const LineSummary &line : lines)
        requests.push_back({.sku = line.sku, .orders = {line.order.id}});
    return requests;
}

Result<std::vector<LineSummary>> knownLines(UnitOfWork &work, const OrderId &order) {
    auto lines = work.products().repository().linesOf({&order, 1});
    if (lines.empty())
        return fail(OrderRefusal{OrderRefusal::Cause::Unknown, order});
    return lines;
}

Result<std::vector<LineSummary>> openLines(UnitOfWork &work, const OrderId &order) {
    auto lines = knownLines(work, order);
    if (!lines)
        return lines;
    std::erase_if(*lines, [](const LineSummary &line) { return line.open.isZero(); });
    if (lines->empty())
        return fail(OrderRefusal{OrderRefusal::Cause::NothingOpen, order});
    return lines;
}

Result<std::vector<Product *>> productsOf(UnitOfWork &work,
                                          const Result<std::vector<LineSummary>> &lines) {
    if (!lines)
        return fail(lines.error());
    return work.products().getAll(requestsFor(*lines));
}

void noteObstacles(const Product &product, const OrderId &order,
                   std::vector<OrderRefusal::Obstacle> &obstacles) {
    const OrderLine *line = product.stock().find(order);
    for (const Part &part : line ? std::span{line->parts} : std::span<const Part>{}) {
        if (part.isOpen() && product.readiness(part) != Readiness::Ready)
            obstacles.push_back({product.sku(), part.quantity, product.readiness(part)});
    }
}

} // namespace allot

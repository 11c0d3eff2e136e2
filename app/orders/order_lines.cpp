#include "app/orders/order_lines.h"

#include "app/unit_of_work.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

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

bool OrderAtWork::hasOpenLines() const {
    return std::ranges::any_of(products, [this](const Product *product) {
        return !product->stock().find(order->id())->isFinished();
    });
}

Result<std::vector<OrderAtWork>> loadForWork(UnitOfWork &work, std::span<const OrderId> ids) {
    work.orders().load(ids);
    std::vector<OrderAtWork> orders;
    std::vector<OrderSerial> serials;
    std::unordered_map<OrderId, std::size_t> positions;
    for (const OrderId &id : ids) {
        const SalesOrder *order = work.orders().find(id);
        if (!order)
            return fail(OrderRefusal{OrderRefusal::Cause::Unknown, id});
        if (positions.emplace(id, orders.size()).second) {
            orders.push_back({order});
            serials.push_back(order->serial);
        }
    }
    work.picks().load(serials);

    const std::vector<LineAtWork> lines = work.products().repository().linesAtWorkOf(ids);
    std::vector<ProductRequest> requests;
    std::unordered_set<Sku> requested;
    for (const LineAtWork &line : lines) {
        if (line.isFinished)
            requests.push_back({.sku = line.sku, .orders = {line.order}});
        else if (requested.insert(line.sku).second)
            requests.push_back({.sku = line.sku});
    }
    if (const auto loaded = work.products().getAll(std::move(requests)); !loaded)
        return fail(loaded.error());
    for (const LineAtWork &line : lines) {
        // Another desk may have taken the line back between the two reads.
        if (Product *product = work.products().find(line.sku); product->stock().find(line.order))
            orders[positions.at(line.order)].products.push_back(product);
    }
    for (OrderAtWork &order : orders)
        std::ranges::sort(order.products, std::less{}, &Product::sku);
    return orders;
}

std::string subjectOf(std::span<const OrderId> orders) {
    constexpr std::size_t mostNamed = 20;
    std::string names;
    for (const OrderId &order : orders.first(std::min(orders.size(), mostNamed)))
        names += (names.empty() ? "" : ", ") + order.text();
    return orders.size() > mostNamed ? names + ", …" : names;
}

OrderRefusal unready(OrderRefusal::Cause cause, const OrderId &order,
                     std::span<Product *const> products) {
    OrderRefusal refusal{cause, order};
    for (const Product *product : products) {
        for (const Part &part : product->stock().find(order)->parts) {
            if (part.isOpen() && product->readiness(part) != Readiness::Ready)
                refusal.obstacles.push_back(
                    {product->sku(), part.quantity, product->readiness(part)});
        }
    }
    return refusal;
}

Ruling<> endPicking(const OrderAtWork &loaded, UnitOfWork &work) {
    work.picks().close(loaded.order->serial);
    for (Product *product : loaded.products) {
        if (auto ruling = product->putBack(loaded.order->id()); !ruling)
            return ruling;
    }
    return {};
}

} // namespace allot

#include "app/orders/order_commands.h"
#include "app/orders/order_lines.h"
#include "app/unit_of_work.h"

#include <map>

namespace allot {

namespace {

tl::unexpected<Error> unknownOrder(const OrderId &order) {
    return fail(OrderRefusal{OrderRefusal::Cause::Unknown, order});
}

Result<std::map<Sku, Quantity>> addedUp(std::span<const EnterOrder::Line> lines) {
    std::map<Sku, Quantity> wanted;
    for (const auto &[sku, quantity] : lines) {
        // The product checks the sum, in which a bad quantity could hide.
        if (quantity < Quantity{1} || quantity > maxQuantity)
            return fail(Refusal{QuantityOutOfRange{quantity, Quantity{1}}});
        wanted[sku] += quantity;
    }
    return wanted;
}

/// Changes the order, and returns the products whose lines must be given its new terms.
std::vector<ProductRequest> changeTerms(UnitOfWork &work, SalesOrder &order,
                                        const TermsChange &change) {
    const OrderTerms before = order.heading.terms;
    order.change(change);
    if (order.heading.terms == before || order.version == Version{0})
        return {};
    return requestsFor(work.products().repository().linesOf({&order.id(), 1}));
}

} // namespace

Result<Outcome> handle(const Allocate &command, UnitOfWork &work) {
    return handle(EnterOrder{command.order, {{command.sku, command.quantity}}, command.terms},
                  work);
}

Result<Outcome> handle(const EnterOrder &command, UnitOfWork &work) {
    if (command.lines.empty())
        return fail(OrderRefusal{OrderRefusal::Cause::NoLines, command.order});
    const auto wanted = addedUp(command.lines);
    if (!wanted)
        return fail(wanted.error());

    SalesOrder *const known = work.orders().get(command.order);
    SalesOrder &order = known ? *known : work.orders().add(command.order);
    auto requests = changeTerms(work, order, command.terms);
    for (const auto &[sku, quantity] : *wanted) {
        // A new order has no finished line to look for.
        requests.push_back({sku, known ? std::vector{order.id()} : std::vector<OrderId>{}});
    }
    const auto products = work.products().getAll(std::move(requests));
    if (!products)
        return fail(products.error());

    for (Product *product : *products) {
        product->updateTerms(order.heading);
        const auto line = wanted->find(product->sku());
        if (line == wanted->end())
            continue;
        if (!product->stock().find(order.id()))
            work.orders().noteLinesChanged(order.id());
        if (const auto allocated = product->allocate(order.heading, line->second); !allocated)
            return fail(allocated.error());
    }
    return work.commit();
}

Result<Outcome> handle(const ChangeOrder &command, UnitOfWork &work) {
    SalesOrder *order = work.orders().get(command.order);
    if (!order)
        return unknownOrder(command.order);
    const auto products = work.products().getAll(changeTerms(work, *order, command.terms));
    if (!products)
        return fail(products.error());
    for (Product *product : *products)
        product->updateTerms(order->heading);
    return work.commit();
}

Result<Outcome> handle(const RenameOrder &command, UnitOfWork &work) {
    SalesOrder *order = work.orders().get(command.order);
    if (!order)
        return unknownOrder(command.order);
    if (const SalesOrder *other = work.orders().get(command.newId); other && other != order)
        return fail(OrderRefusal{OrderRefusal::Cause::IdTaken, other->id()});
    const auto products = productsOf(work, knownLines(work, command.order));
    if (!products)
        return fail(products.error());

    order->heading.id = command.newId;
    for (Product *product : *products) {
        if (const auto renamed = product->renameOrder(command.order, command.newId); !renamed)
            return fail(renamed.error());
    }
    return work.commit();
}

Result<Outcome> handle(const CancelOrder &command, UnitOfWork &work) {
    if (!work.orders().get(command.order))
        return unknownOrder(command.order);
    const auto products = productsOf(work, openLines(work, command.order));
    if (!products)
        return fail(products.error());
    for (Product *product : *products) {
        if (const auto cancelled = product->cancel(command.order); !cancelled)
            return fail(cancelled.error());
    }
    work.orders().noteLinesChanged(command.order);
    return work.commit();
}

} // namespace allot

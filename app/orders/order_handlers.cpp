#include "app/orders/order_commands.h"
#include "app/orders/order_lines.h"
#include "app/products/apply_rule.h"

#include <algorithm>
#include <map>

namespace allot {
namespace {

using Cause = OrderRefusal::Cause;

template <class LineCommand>
Result<Outcome> changeLine(const LineCommand &command, UnitOfWork &work, const ProductRule &rule) {
    return changeEach(work, {ProductRequest{command.sku, {command.order}}}, rule);
}

Order changed(Order order, const TermsChange &change) {
    OrderTerms &terms = order.terms;
    if (change.customer)
        terms.customer = trimmed(*change.customer);
    terms.neededBy = change.neededBy.value_or(terms.neededBy);
    terms.priority = change.priority.value_or(terms.priority);
    return order;
}

} // namespace

Result<Outcome> handle(const Allocate &command, UnitOfWork &work) {
    return handle(EnterOrder{command.order, {{command.sku, command.quantity}}, command.terms},
                  work);
}

Result<Outcome> handle(const EnterOrder &command, UnitOfWork &work) {
    if (command.lines.empty())
        return fail(OrderRefusal{Cause::NoLines, command.order});
    std::map<Sku, Quantity> wanted;
    for (const auto &[sku, quantity] : command.lines) {
        // Checked here as well, since a sum could hide a bad part.
        if (quantity < Quantity{1} || quantity > maxQuantity)
            return fail(Refusal{QuantityOutOfRange{quantity, Quantity{1}}});
        wanted[sku] += quantity;
    }

    auto known = work.repository().linesOf({&command.order, 1});
    const Order order =
        changed(known.empty() ? Order{command.order} : known.front().order, command.terms);
    if (!known.empty() && known.front().order == order)
        known.clear(); // The order's other products need no new terms.
    auto requests = requestsFor(known);
    for (const auto &[sku, quantity] : wanted)
        requests.push_back({.sku = sku, .orders = {order.id}});

    return changeEach(work, std::move(requests), [&](Product &product) -> Ruling<> {
        product.updateTerms(order);
        const auto line = wanted.find(product.sku());
        return line == wanted.end() ? Ruling<>{} : product.allocate(order, line->second);
    });
}

Result<Outcome> handle(const ChangeOrder &command, UnitOfWork &work) {
    const auto lines = knownLines(work, command.order);
    if (!lines)
        return fail(lines.error());
    const Order order = changed(lines->front().order, command.terms);
    return changeEach(work, requestsFor(*lines), [&](Product &product) {
        product.updateTerms(order);
        return Ruling<>{};
    });
}

Result<Outcome> handle(const CancelOrder &command, UnitOfWork &work) {
    const auto lines = openLines(work, command.order);
    if (!lines)
        return fail(lines.error());
    return changeEach(work, requestsFor(*lines),
                      [&](Product &product) { return product.cancel(command.order); });
}

Result<Outcome> handle(const AmendLine &command, UnitOfWork &work) {
    return changeLine(command, work, [&](Product &product) -> Ruling<> {
        const OrderLine *line = product.stock().find(command.order);
        if (line && command.seen && line->quantity() != *command.seen) {
            return tl::unexpected<Refusal>{LineRefusal{LineRefusal::Cause::ChangedMeanwhile,
                                                       product.sku(), line->order.id,
                                                       line->quantity()}};
        }
        return product.amend(command.order, command.quantity);
    });
}

Result<Outcome> handle(const Reallocate &command, UnitOfWork &work) {
    return changeLine(command, work,
                      [&](Product &product) { return product.reallocate(command.order); });
}

Result<Outcome> handle(const CancelLine &command, UnitOfWork &work) {
    return changeLine(command, work,
                      [&](Product &product) { return product.cancel(command.order); });
}

Result<Outcome> handle(const PlaceLine &command, UnitOfWork &work) {
    const ProductRequest request{command.sku, {command.order}, {command.reference}};
    return changeEach(work, {request}, [&](Product &product) {
        return product.placeByHand(command.order, command.reference);
    });
}

Result<Outcome> handle(const TakePlace &command, UnitOfWork &work) {
    const ProductRequest request{command.sku, {command.order, command.other}};
    return changeEach(work, {request}, [&](Product &product) {
        return product.takePlaceOf(command.order, command.other);
    });
}

} // namespace allot

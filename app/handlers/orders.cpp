#include "app/commands/orders.h"
#include "app/handlers/apply.h"

#include <algorithm>
#include <map>

namespace allot {
namespace {

using Cause = OrderRefusal::Cause;

template <class LineCommand>
Result<Outcome> changeLine(const LineCommand &command, UnitOfWork &work, const ProductRule &rule) {
    return changeEach(work, {ProductRequest{command.sku, {command.order}}}, rule);
}

std::vector<ProductRequest> requestsFor(std::span<const LineSummary> lines) {
    std::vector<ProductRequest> requests;
    for (const LineSummary &line : lines)
        requests.push_back({.sku = line.sku, .orders = {line.order.id}});
    return requests;
}

Result<std::vector<LineSummary>> knownLines(UnitOfWork &work, const OrderId &order) {
    auto lines = work.repository().linesOf({&order, 1});
    if (lines.empty())
        return fail(OrderRefusal{Cause::Unknown, order});
    return lines;
}

Result<std::vector<LineSummary>> openLines(UnitOfWork &work, const OrderId &order) {
    auto lines = knownLines(work, order);
    if (!lines)
        return lines;
    std::erase_if(*lines, [](const LineSummary &line) { return line.open.isZero(); });
    if (lines->empty())
        return fail(OrderRefusal{Cause::NothingOpen, order});
    return lines;
}

Order changed(Order order, const TermsChange &change) {
    OrderTerms &terms = order.terms;
    if (change.customer)
        terms.customer = trimmed(*change.customer);
    terms.neededBy = change.neededBy.value_or(terms.neededBy);
    terms.priority = change.priority.value_or(terms.priority);
    return order;
}

/// Adds the parts of the order's line that cannot leave to `obstacles`.
void noteObstacles(const Product &product, const OrderId &order,
                   std::vector<OrderRefusal::Obstacle> &obstacles) {
    const OrderLine *line = product.stock().find(order);
    for (const Part &part : line ? std::span{line->parts} : std::span<const Part>{}) {
        if (part.isOpen() && product.readiness(part) != Readiness::Ready)
            obstacles.push_back({product.sku(), part.quantity, product.readiness(part)});
    }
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

Act StartPicking::act() const {
    constexpr std::size_t mostNamed = 20;
    std::string names;
    for (const OrderId &order : std::span{orders}.first(std::min(orders.size(), mostNamed)))
        names += (names.empty() ? "" : ", ") + order.text();
    return {Action::Pick, orders.size() > mostNamed ? names + ", …" : names};
}

Result<Outcome> handle(const StartPicking &command, UnitOfWork &work) {
    std::vector<LineSummary> lines;
    for (const OrderId &order : command.orders) {
        const auto open = openLines(work, order);
        if (!open)
            return fail(open.error());
        lines.insert(lines.end(), open->begin(), open->end());
    }

    Quantity picked;
    std::vector<OrderRefusal::Obstacle> obstacles;
    const auto applied = applyToEach(work, requestsFor(lines), [&](Product &product) -> Ruling<> {
        noteObstacles(product, command.orders.front(), obstacles);
        for (const OrderId &order : command.orders)
            picked += product.startPicking(order).value_or(Quantity{});
        return {};
    });
    if (!applied)
        return fail(applied.error());
    if (picked.isZero() && !command.orders.empty())
        return fail(OrderRefusal{Cause::NothingReady, command.orders.front(), obstacles});
    return work.commit();
}

Result<Outcome> handle(const PutBack &command, UnitOfWork &work) {
    const auto lines = knownLines(work, command.order);
    if (!lines)
        return fail(lines.error());
    return changeEach(work, requestsFor(*lines),
                      [&](Product &product) { return product.putBack(command.order); });
}

Result<Outcome> handle(const Dispatch &command, UnitOfWork &work) {
    const auto lines = openLines(work, command.order);
    if (!lines)
        return fail(lines.error());

    Quantity gone;
    std::vector<OrderRefusal::Obstacle> obstacles;
    const auto applied = applyToEach(work, requestsFor(*lines), [&](Product &product) {
        noteObstacles(product, command.order, obstacles);
        return product.dispatch(command.order).map([&](Quantity units) { gone += units; });
    });
    if (!applied)
        return fail(applied.error());
    const OrderId &order = lines->front().order.id;
    if (gone.isZero())
        return fail(OrderRefusal{Cause::NothingReady, order, obstacles});
    if (!obstacles.empty() && !command.partial)
        return fail(OrderRefusal{Cause::NotReady, order, obstacles});
    work.outcome().act.quantity = gone;
    return work.commit();
}

} // namespace allot

#include "app/returns/return_commands.h"
#include "app/unit_of_work.h"

#include <algorithm>
#include <map>

namespace allot {
namespace {

using ReturnCause = ReturnRefusal::Cause;

/// An item of a dispatch, with the units of it that the customer still has.
struct WithCustomer {
    DispatchNumber dispatch;
    int position;
    DispatchItem item;
};

BatchRef referenceOfReturn(DispatchNumber dispatch) {
    return BatchRef{"RET-" + std::to_string(static_cast<std::int64_t>(dispatch))};
}

/// A slip keeps the code that a product had then.
StoredDispatch underPresentCodes(StoredDispatch stored, UnitOfWork &work) {
    std::vector<Sku> codes;
    codes.reserve(stored.dispatch.items.size());
    for (const DispatchItem &item : stored.dispatch.items)
        codes.push_back(item.sku);
    codes = work.products().presentCodes(std::move(codes));
    for (std::size_t index = 0; index < codes.size(); ++index)
        stored.dispatch.items[index].sku = codes[index];
    return stored;
}

/// The newest first, and then by reference.
std::vector<WithCustomer> itemsMeantBy(const ReturnGoods &command,
                                       const std::vector<StoredDispatch> &dispatches) {
    std::vector<WithCustomer> items;
    for (const StoredDispatch &stored : dispatches) {
        const DispatchNumber number = stored.dispatch.heading.number;
        if (stored.isVoid || command.dispatch.value_or(number) != number)
            continue;
        for (std::size_t index = 0; index < stored.dispatch.items.size(); ++index) {
            DispatchItem item = stored.dispatch.items[index];
            item.quantity -= stored.returned[index];
            if (item.sku == command.sku && !item.quantity.isZero() &&
                command.batch.value_or(item.reference) == item.reference)
                items.push_back({number, static_cast<int>(index), std::move(item)});
        }
    }
    std::ranges::sort(items, [](const WithCustomer &a, const WithCustomer &b) {
        return a.dispatch != b.dispatch ? a.dispatch > b.dispatch
                                        : a.item.reference < b.item.reference;
    });
    return items;
}

Result<> checkReturnable(Quantity quantity, const std::vector<WithCustomer> &items) {
    ReturnRefusal refusal{ReturnCause::TooMany};
    bool areAlike = true;
    for (const WithCustomer &each : items) {
        const DispatchItem &first = items.front().item;
        areAlike = areAlike && ((each.item.lot == first.lot && each.item.expiry == first.expiry) ||
                                each.item.reference == first.reference);
        refusal.quantity += each.item.quantity;
        if (std::ranges::find(refusal.batches, each.item.reference) == refusal.batches.end())
            refusal.batches.push_back(each.item.reference);
    }
    if (quantity > refusal.quantity)
        return fail(refusal);
    refusal.cause = ReturnCause::SeveralLots;
    return areAlike || quantity == refusal.quantity ? Result<>{} : fail(refusal);
}

Result<> takeBack(const ReturnGoods &command, const WithCustomer &from, Quantity quantity,
                  Product &product, UnitOfWork &work) {
    const std::string reason{trimmed(command.reason)};
    const std::string location = command.location ? std::string{trimmed(*command.location)}
                                                  : product.stock().find(from.item.batch)->location;
    const auto entered =
        product.takeReturn({product.stock().find(command.order)->order.id,
                            {referenceOfReturn(from.dispatch),
                             quantity,
                             {},
                             from.item.expiry,
                             from.item.lot,
                             location},
                            command.restocks ? std::nullopt : std::optional{reason}});
    if (!entered)
        return fail(entered.error());
    work.dispatches().add(Return{from.dispatch, from.position, quantity, *entered, reason});
    return {};
}

Result<StoredDispatch> reversibleDispatch(DispatchNumber number, UnitOfWork &work) {
    auto stored = work.dispatches().find(number);
    if (!stored)
        return fail(ReturnRefusal{ReturnCause::UnknownDispatch, number});
    if (stored->isVoid || !stored->orderNow)
        return fail(ReturnRefusal{ReturnCause::Void, number});
    if (!std::ranges::all_of(stored->returned, &Quantity::isZero))
        return fail(ReturnRefusal{ReturnCause::HasReturns, number});
    return underPresentCodes(std::move(*stored), work);
}

} // namespace

Result<Outcome> handle(const ReturnGoods &command, UnitOfWork &work) {
    if (trimmed(command.reason).empty())
        return fail(ReturnRefusal{ReturnCause::ReasonMissing});
    if (command.quantity < Quantity{1})
        return fail(Refusal{QuantityOutOfRange{command.quantity, Quantity{1}}});
    const SalesOrder *order = work.orders().get(command.order);
    if (!order)
        return fail(OrderRefusal{OrderRefusal::Cause::Unknown, command.order});
    ProductRequest request{command.sku, {command.order}};
    for (const StoredDispatch &stored : work.dispatches().ofOrder(order->serial))
        request.references.push_back(referenceOfReturn(stored.dispatch.heading.number));
    Product *product = work.products().get(request);
    if (!product)
        return fail(UnknownSku{command.sku});

    // Read again: another desk may have booked a return before the product was locked.
    std::vector<StoredDispatch> dispatches = work.dispatches().ofOrder(order->serial);
    for (StoredDispatch &stored : dispatches)
        stored = underPresentCodes(std::move(stored), work);
    const auto items = itemsMeantBy(command, dispatches);
    if (const auto allowed = checkReturnable(command.quantity, items); !allowed)
        return fail(allowed.error());
    Quantity left = command.quantity;
    for (auto from = items.begin(); !left.isZero(); ++from) {
        const Quantity share = std::min(left, from->item.quantity);
        if (const auto taken = takeBack(command, *from, share, *product, work); !taken)
            return fail(taken.error());
        left -= share;
    }
    work.orders().noteLinesChanged(command.order);
    if (!command.replaces)
        return work.commit();
    const OrderLine &line = *product->stock().find(command.order);
    const Quantity ordered = line.quantity() - line.quantityIn(PartState::Cancelled);
    return work.commitIf(product->amend(command.order, ordered + command.quantity));
}

Result<Outcome> handle(const ReverseDispatch &command, UnitOfWork &work) {
    if (trimmed(command.reason).empty())
        return fail(ReturnRefusal{ReturnCause::ReasonMissing});
    const auto stored = reversibleDispatch(command.dispatch, work);
    if (!stored)
        return fail(stored.error());
    const OrderId &order = *stored->orderNow;
    if (!work.orders().get(order))
        return fail(OrderRefusal{OrderRefusal::Cause::Unknown, order});
    std::map<Sku, std::vector<BatchUnits>> unitsBySku;
    std::map<Sku, Routes> routesBySku;
    std::vector<ProductRequest> requests;
    for (const DispatchItem &item : stored->dispatch.items) {
        unitsBySku[item.sku].push_back({item.reference, item.quantity});
        routesBySku[item.sku].emplace(item.reference, item.locations);
        requests.push_back({item.sku, {order}});
    }
    const auto products = work.products().getAll(std::move(requests));
    if (!products)
        return fail(products.error());
    // Another desk may have been first, before the products were locked.
    if (const auto still = reversibleDispatch(command.dispatch, work); !still)
        return fail(still.error());

    for (Product *product : *products) {
        if (const auto back = product->reverseDispatch(order, unitsBySku.at(product->sku()),
                                                       routesBySku.at(product->sku()));
            !back)
            return fail(back.error());
    }
    work.outcome().act.subject = order.text();
    work.outcome().act.quantity = stored->dispatch.quantity();
    work.orders().noteLinesChanged(order);
    work.dispatches().reverse(command.dispatch);
    return work.commit();
}

} // namespace allot

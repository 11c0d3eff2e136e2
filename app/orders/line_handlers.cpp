#include "app/orders/order_commands.h"
#include "app/unit_of_work.h"

namespace allot {

Result<Outcome> handle(const AmendLine &command, UnitOfWork &work) {
    Product *product = work.products().get(command.sku, command.order);
    if (!product)
        return fail(UnknownSku{command.sku});
    const OrderLine *line = product->stock().find(command.order);
    if (line && command.seen && line->quantity() != *command.seen) {
        return fail(Refusal{LineRefusal{LineRefusal::Cause::ChangedMeanwhile, product->sku(),
                                        line->order.id, line->quantity()}});
    }
    return work.commitIf(product->amend(command.order, command.quantity));
}

Result<Outcome> handle(const Reallocate &command, UnitOfWork &work) {
    Product *product = work.products().get(command.sku, command.order);
    if (!product)
        return fail(UnknownSku{command.sku});
    return work.commitIf(product->reallocate(command.order));
}

Result<Outcome> handle(const CancelLine &command, UnitOfWork &work) {
    Product *product = work.products().get(command.sku, command.order);
    if (!product)
        return fail(UnknownSku{command.sku});
    return work.commitIf(product->cancel(command.order));
}

Result<Outcome> handle(const PlaceLine &command, UnitOfWork &work) {
    Product *product = work.products().get({command.sku, {command.order}, {command.reference}});
    if (!product)
        return fail(UnknownSku{command.sku});
    return work.commitIf(product->placeByHand(command.order, command.reference));
}

Result<Outcome> handle(const TakePlace &command, UnitOfWork &work) {
    Product *product = work.products().get({command.sku, {command.order, command.other}});
    if (!product)
        return fail(UnknownSku{command.sku});
    return work.commitIf(product->takePlaceOf(command.order, command.other));
}

} // namespace allot

#include "ui/desktop/features/history/destinations.h"

namespace allot::desktop {

std::optional<Destination> destinationFor(const Act &act) {
    const auto order = OrderId::parse(act.subject);
    const auto reference = BatchRef::parse(act.subject);
    using enum Action;
    switch (act.action) {
    case Allocate:
    case AmendLine:
    case Reallocate:
    case CancelLine:
    case PlaceLine:
    case TakePlace:
    case EnterOrder:
    case ChangeOrder:
    case CancelOrder:
    case PutBack:
    case PickShort:
    case Dispatch:
    case Return:
    case ReverseDispatch:
        // A dispatch of several orders says how many in its note.
        if (order && (act.action != Dispatch || act.note.empty()))
            return act.sku ? Destination(LineKey{*order, *act.sku}) : *order;
        break;
    case RenameOrder:
        if (const auto newId = OrderId::parse(act.note))
            return *newId;
        break;
    case RenameProduct:
        if (const auto newSku = Sku::parse(act.note))
            return *newSku;
        break;
    case AddBatch:
    case ChangeBatch:
    case CorrectBatch:
    case Receive:
    case Count:
    case Relocate:
    case Hold:
    case Release:
        if (reference && act.sku)
            return BatchKey{*reference, *act.sku};
        break;
    case OrderStock:
    case MoveShipment:
        if (reference && act.date)
            return ShipmentKey{*reference, *act.date};
        break;
    case AddProduct:
    case RetireProduct:
    case RestoreProduct:
    case StocktakeCount:
    case ChangeProduct:
        if (act.sku)
            return *act.sku;
        break;
    default:
        break;
    }
    return std::nullopt;
}

} // namespace allot::desktop

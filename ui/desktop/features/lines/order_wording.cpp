#include "ui/desktop/features/lines/order_wording.h"

#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

namespace allot::desktop {

Cell statusOf(const OrderSummaryRow &order) {
    if (order.picker && order.picking) {
        return order.picker->empty()
                   ? Cell::status(Tr::tr("Pick put down"), Tone::Warning)
                   : Cell::status(Tr::tr("Picking: %1").arg(wording::text(*order.picker)),
                                  Tone::Good);
    }
    switch (order.state) {
    case OrderState::Ready:
        return Cell::status(order.picking ? Tr::tr("Being picked") : Tr::tr("Ready"), Tone::Good);
    case OrderState::Overdue:
        return Cell::status(Tr::tr("Waiting, overdue"), Tone::Warning);
    case OrderState::Waiting:
        return Cell::status(Tr::tr("Waiting, %1").arg(wording::text(*order.promise)), Tone::Info);
    case OrderState::Expired:
        return Cell::status(Tr::tr("Stock expired"), Tone::Bad);
    case OrderState::Short:
        return Cell::status(Tr::tr("Short"), Tone::Bad);
    case OrderState::Dispatched:
        return Cell::status(Tr::tr("Dispatched"), Tone::Muted);
    case OrderState::Cancelled:
        break;
    }
    return Cell::status(Tr::tr("Cancelled"), Tone::Muted);
}

Cell statusOf(const LineRow &line) {
    if (line.state == PartState::Dispatched)
        return Cell::status(Tr::tr("Dispatched"), Tone::Muted);
    if (line.state == PartState::Cancelled)
        return Cell::status(Tr::tr("Cancelled"), Tone::Muted);
    if (line.expired)
        return Cell::status(Tr::tr("Stock expired"), Tone::Bad);
    if (line.state == PartState::Picking)
        return Cell::status(Tr::tr("Being picked"), Tone::Good);
    return statusOf(line.promise.value_or(Promise{}));
}

Cell statusOf(const Promise &promise) {
    switch (promise.kind) {
    case Promise::Kind::Now:
        return Cell::status(Tr::tr("On the shelf"), Tone::Good);
    case Promise::Kind::Overdue:
        return Cell::status(Tr::tr("Overdue"), Tone::Warning);
    case Promise::Kind::OnDate:
        return Cell::status(Tr::tr("Due %1").arg(wording::text(promise)), Tone::Info);
    case Promise::Kind::Short:
        break;
    }
    return Cell::status(Tr::tr("Short"), Tone::Bad);
}

Cell priorityOf(Priority priority) {
    return priority == Priority::Urgent ? Cell(Tr::tr("Urgent"), Tone::Warning) : Cell();
}

QString addressInOneLine(const OrderDetails &details) {
    return wording::text(details.shipTo).replace(u'\n', QStringLiteral(", "));
}

QString describe(const LineRow &line) {
    return Tr::tr("%1 × %2 in order %3")
        .arg(wording::text(line.lineQuantity), wording::mention(line.sku),
             wording::text(line.order));
}

} // namespace allot::desktop

#include "ui/desktop/features/attention/todo_wording.h"

#include "ui/desktop/framework/tr.h"
#include "ui/wording/importing.h"

namespace allot::desktop {

Cell statusOf(const TodoRow &todo) {
    switch (todo.kind) {
    case TodoKind::DisturbedPick:
        return Cell::status(Tr::tr("Pick changed"), Tone::Bad);
    case TodoKind::WaitingFile:
        return Cell::status(Tr::tr("File waits"), Tone::Bad);
    case TodoKind::FileNews:
        return Cell::status(Tr::tr("File differs"), Tone::Warning);
    case TodoKind::ExpiredStock:
        return Cell::status(Tr::tr("Stock expired"), Tone::Bad);
    case TodoKind::Recount:
        return Cell::status(Tr::tr("Recount"), Tone::Warning);
    case TodoKind::Returned:
        return Cell::status(Tr::tr("Returned"), Tone::Info);
    case TodoKind::PastDue:
        return Cell::status(Tr::tr("Send now"), Tone::Bad);
    case TodoKind::OverdueShipment:
        return Cell::status(Tr::tr("Overdue"), Tone::Warning);
    case TodoKind::UrgentShortage:
        return Cell::status(Tr::tr("Urgent"), Tone::Bad);
    case TodoKind::LateShipment:
        return Cell::status(Tr::tr("Too late"), Tone::Warning);
    case TodoKind::ShortDated:
        return Cell::status(Tr::tr("Short-dated"), Tone::Warning);
    case TodoKind::Shortages:
        return Cell::status(Tr::tr("To buy"), Tone::Warning);
    case TodoKind::ExpiringStock:
        break;
    }
    return Cell::status(Tr::tr("Expiry"), Tone::Info);
}

QString headlineOf(const TodoRow &todo) {
    const QString batch = Cell(todo.batch).text;
    const QString sku = Cell(todo.sku).text;
    const int orders = static_cast<int>(todo.orders);
    switch (todo.kind) {
    case TodoKind::DisturbedPick:
        return Tr::tr("%1 changed while it was being picked").arg(Cell(todo.order).text);
    case TodoKind::ExpiredStock:
        //: A SKU and a batch's reference.
        return Tr::tr("%1 in %2 cannot be sent: %Ln order(s)", nullptr, orders).arg(sku, batch);
    case TodoKind::WaitingFile:
    case TodoKind::FileNews:
        return wording::describe(*todo.news);
    case TodoKind::Recount:
        return Tr::tr("Count %1 in %2 again").arg(sku, batch);
    case TodoKind::Returned:
        return Tr::tr("%1 in %2 came back, and is held").arg(sku, batch);
    case TodoKind::PastDue:
        return Tr::tr("Ready, and past the day needed: %Ln order(s)", nullptr, orders);
    case TodoKind::OverdueShipment:
        return orders == 0 ? Tr::tr("%1 is overdue").arg(batch)
                           : Tr::tr("%1 is overdue: %Ln order(s)", nullptr, orders).arg(batch);
    case TodoKind::UrgentShortage:
        return Tr::tr("%1 is short: %Ln urgent order(s)", nullptr, orders).arg(sku);
    case TodoKind::LateShipment:
        return Tr::tr("%1 comes later than needed: %Ln order(s)", nullptr, orders).arg(batch);
    case TodoKind::ShortDated:
        //: A SKU and a batch's reference.
        return Tr::tr("%1 in %2 will not last: %Ln order(s)", nullptr, orders).arg(sku, batch);
    case TodoKind::Shortages:
        return Tr::tr("Stock is short: %Ln order(s)", nullptr, orders);
    case TodoKind::ExpiringStock:
        break;
    }
    //: A SKU, a batch's reference and a date.
    return Tr::tr("%1 in %2 is good until %3").arg(sku, batch, Cell(todo.date).text);
}

QString adviceFor(const TodoRow &todo) {
    const QString date = Cell(todo.date).text;
    switch (todo.kind) {
    case TodoKind::DisturbedPick:
        return Tr::tr("These lines moved or changed while they were being picked. Check what was "
                      "taken from the shelf, then put the order back and pick it again.");
    case TodoKind::ExpiredStock:
        return Tr::tr("This batch is only good until %1, so these lines cannot be dispatched. Move "
                      "them to good stock, or buy more.")
            .arg(date);
    case TodoKind::WaitingFile:
    case TodoKind::FileNews:
        return wording::adviceFor(*todo.news);
    case TodoKind::Recount:
        return Tr::tr("A picker found less than the books said, or a dispatch was reversed after a "
                      "count. Count the batch, with anything that is picked but has not left.");
    case TodoKind::Returned:
        return Tr::tr("Look at the goods, then restock or scrap them. If only some are good, count "
                      "those first.");
    case TodoKind::PastDue:
        return Tr::tr("All that these orders need is on the shelf. Pick and dispatch them.");
    case TodoKind::OverdueShipment:
        return Tr::tr("This shipment was due on %1. Receive it, or give it a new ETA. These lines "
                      "wait for it.")
            .arg(date);
    case TodoKind::UrgentShortage:
    case TodoKind::Shortages:
        return Tr::tr("These lines get stock as soon as there is some. Shortages says what to buy, "
                      "and what would complete the most orders.");
    case TodoKind::LateShipment:
        return Tr::tr("This shipment is due on %1, after these lines are needed. Ask the supplier "
                      "for an earlier day, or tell the customers.")
            .arg(date);
    case TodoKind::ShortDated:
        return Tr::tr(
                   "This batch is only good until %1, which is too soon for the day on which "
                   "these lines are needed. Send them early, or move them to a batch that lasts.")
            .arg(date);
    case TodoKind::ExpiringStock:
        break;
    }
    return Tr::tr("This stock is only good until %1. After that day it takes no lines and cannot "
                  "be dispatched.")
        .arg(date);
}

} // namespace allot::desktop

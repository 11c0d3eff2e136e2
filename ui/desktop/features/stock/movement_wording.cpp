#include "ui/desktop/features/stock/movement_wording.h"

#include "ui/desktop/framework/look/widgets.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/count_reasons.h"
#include "ui/wording/wording.h"

namespace allot::desktop {

namespace {

using wording::text;

bool isAnUndo(const MovementRow &row) {
    return row.entry && row.entry->act.action == Action::Undo;
}

/// As "Was 40, now 38". Empty if the movement has no earlier figure.
QString figuresOf(const StockMovement &movement) {
    if (!movement.expected)
        return {};
    const QString expected = text(*movement.expected);
    if (movement.reason == MovementReason::Receipt)
        return Tr::tr("Advised %1, counted %2").arg(expected, text(movement.quantity));
    return Tr::tr("Was %1, now %2").arg(expected, text(*movement.expected + movement.change()));
}

} // namespace

Cell kindOf(const MovementRow &row) {
    if (isAnUndo(row))
        return {Tr::tr("Reversed"), Tone::Warning};
    switch (row.movement.reason) {
    case MovementReason::Opening:
        return Tr::tr("Opening");
    case MovementReason::Receipt:
        return Tr::tr("Received");
    case MovementReason::Move:
        return Tr::tr("Relocated");
    case MovementReason::Dispatch:
        return row.movement.to.isInside() ? Cell{Tr::tr("Reversed"), Tone::Warning}
                                          : Cell{Tr::tr("Dispatched")};
    case MovementReason::Return:
        return Tr::tr("Returned");
    case MovementReason::Count:
        return Tr::tr("Counted");
    case MovementReason::Correction:
        break;
    }
    return Tr::tr("Corrected");
}

Cell changeOf(const MovementRow &row) {
    const Quantity change = row.movement.change();
    Cell cell = change;
    if (change > Quantity{}) {
        cell.text.prepend(u'+');
        cell.tone = Tone::Good;
    }
    return cell;
}

QString reasonOf(const MovementRow &row) {
    const StockMovement &movement = row.movement;
    if (!row.entry)
        return Tr::tr("What was there when the ledger began");
    const Act &act = row.entry->act;
    if (isAnUndo(row))
        return wording::describe(act);
    switch (movement.reason) {
    case MovementReason::Dispatch:
    case MovementReason::Return:
        return joined({Tr::tr("Order %1").arg(text(movement.document)),
                       act.action == Action::Dispatch ? QString{} : text(act.note)});
    case MovementReason::Move:
        if (!movement.from.isInside() || !movement.to.isInside())
            return wording::describe(act);
        return Tr::tr("%1 to another location").arg(text(movement.quantity));
    case MovementReason::Count:
        return joined({figuresOf(movement), act.action != Action::Count
                                                ? wording::describe(act)
                                                : wording::describeCountNote(act.note)});
    case MovementReason::Receipt:
        return movement.expected ? figuresOf(movement) : wording::describe(act);
    case MovementReason::Opening:
    case MovementReason::Correction:
        break;
    }
    return joined({figuresOf(movement), wording::describe(act)});
}

QString locationOf(const MovementRow &row) {
    const StockPlace &from = row.movement.from;
    const StockPlace &to = row.movement.to;
    if (!from.isInside() || !to.isInside())
        return text(from.isInside() ? from.location : to.location);
    const auto nameOfPlace = [](const StockPlace &place) {
        return place.location.empty() ? QStringLiteral("–") : text(place.location);
    };
    return nameOfPlace(from) + QStringLiteral(" → ") + nameOfPlace(to);
}

QString userOf(const MovementRow &row) {
    return row.entry ? text(row.entry->user) : QString();
}

} // namespace allot::desktop

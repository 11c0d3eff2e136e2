#include "ui/desktop/features/stocktaking/count_finding.h"

#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

namespace allot::desktop {

Cell findingOf(const CountRow &row) {
    if (!row.counted)
        return Cell::status(Tr::tr("Not counted"), Tone::Muted);
    const Quantity difference = row.difference();
    Cell cell = Cell::status(Tr::tr("Matches"), Tone::Good);
    if (difference > Quantity{})
        cell = Cell::status(Tr::tr("%1 more").arg(wording::text(difference)), Tone::Warning);
    else if (difference < Quantity{})
        cell = Cell::status(Tr::tr("%1 missing").arg(wording::text(Quantity{} - difference)),
                            Tone::Bad);
    cell.exported = difference.units();
    return cell;
}

} // namespace allot::desktop

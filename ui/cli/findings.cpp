#include "ui/cli/findings.h"

#include "app/admin/finding.h"
#include "ui/wording/wording.h"

#include <QCoreApplication>

namespace allot::cli {
namespace {

class FindingWords {
    Q_DECLARE_TR_FUNCTIONS(FindingWords)

public:
    static QString describe(const Finding &finding) {
        const QString sku = wording::text(finding.sku);
        const QString subject = wording::text(finding.subject);
        const QString stored = wording::number(finding.stored);
        const QString actual = wording::number(finding.actual);
        const auto named = [&](const QString &sentence) { return sentence.arg(subject, sku); };
        const auto batch = [&](const QString &sentence) {
            return sentence.arg(subject, sku, stored, actual);
        };
        const auto total = [&](const QString &sentence) {
            return sentence.arg(sku, stored, actual);
        };

        using enum Finding::Kind;
        switch (finding.kind) {
        case Oversold:
            return batch(tr("Batch %1 of %2 is oversold: it has %3, and its lines take %4."));
        case BatchAllocated:
            return batch(tr("Batch %1 of %2 shows %3 allocated, but its lines add up to %4."));
        case BatchDispatched:
            return batch(tr("Batch %1 of %2 shows %3 dispatched, but its lines add up to %4."));
        case BatchFinished:
            return named(tr("Batch %1 of %2 is wrongly marked as used up, or as not used up."));
        case HeldWithLines:
            return named(tr("Batch %1 of %2 is held, but has lines on it."));
        case DispatchedInTransit:
            return named(tr("Batch %1 of %2 is in transit, but lines were dispatched from it."));
        case HistoryQuantity:
            return batch(tr("Batch %1 of %2 has a quantity of %3, but its history adds up to %4."));
        case HistoryDispatched:
            return batch(tr("Batch %1 of %2 shows %3 dispatched, but its history adds up to %4."));
        case BatchNumbering:
            return batch(tr("Batch %1 of %2 is number %3, but only %4 were entered."));
        case MissingBatch:
            return named(tr("Order %1's line of %2 is on a batch that does not exist."));
        case LineState:
            return named(tr("Order %1's line of %2 has an impossible state or quantity."));
        case LineParts:
            return named(tr("The parts of order %1's line of %2 do not make up one line."));
        case LineFinished:
            return named(tr("Order %1's line of %2 is wrongly marked as finished, or as open."));
        case LineNumbering:
            return named(tr("Order %1's line of %2 is newer than the last one entered."));
        case PickedInTransit:
            return named(tr("Order %1's line of %2 is being picked from a batch in transit."));
        case BackorderFits:
            return named(
                tr("Order %1's line of %2 is a backorder, although there is room for it."));
        case MissingProduct:
            return tr("Batch or order %1 names a product that does not exist.").arg(subject);
        case ProductInWarehouse:
            return total(tr("%1 shows %2 in the warehouse, but its batches add up to %3."));
        case ProductInTransit:
            return total(tr("%1 shows %2 in transit, but its batches add up to %3."));
        case ProductAllocated:
            return total(tr("%1 shows %2 allocated, but its lines add up to %3."));
        case ProductBackordered:
            return total(tr("%1 shows %2 backordered, but its lines add up to %3."));
        case ProductBackorders:
            return total(tr("%1 counts its backorders as %2, but has %3."));
        case ProductVersion:
            return total(tr("%1 is at version %2, but its history ends at %3."));
        case MissingOrder:
            return tr("Order %1 has lines, but no record of its own.").arg(subject);
        case OrderWithoutLines:
            return tr("Order %1 has no lines.").arg(subject);
        case OrderTermsDiffer:
            return named(
                tr("Order %1's line of %2 has another customer, date or priority than the order."));
        case OrderHistory:
            return tr("The history lacks the last change of order %1.").arg(subject);
        case LedgerSum:
            return batch(
                tr("Batch %1 of %2 has %3 in a location, but its movements there add up to %4."));
        case LocationSum:
            return batch(
                tr("Batch %1 of %2 has %3 in the warehouse, but its locations add up to %4."));
        case BatchLocations:
            return named(tr("Batch %1 of %2 is filed under other locations than its own."));
        case DispatchSum:
            return batch(
                tr("Batch %1 of %2 shows %3 dispatched, but its dispatches add up to %4."));
        case LedgerBalance:
            return total(tr(
                "The stock card of %1 shows a balance of %2, where its movements add up to %3."));
        case BrokenDispatch:
            return tr("Dispatch %1 lacks its entry in the history, its order or its goods.")
                .arg(subject);
        case ReturnedTooMany:
            return tr("More has come back of dispatch %1 than left with it.").arg(subject);
        case SettingsHistory:
            return tr("The settings are at version %1, but their history ends at %2.")
                .arg(stored, actual);
        case WrongKey:
            break;
        }
        return subject.isEmpty()
                   ? tr("%1 is filed under another spelling than its own.").arg(sku)
                   : named(tr("%1 of %2 is filed under another spelling than its own."));
    }
};

} // namespace

QString describe(const Finding &finding) {
    return FindingWords::describe(finding);
}

} // namespace allot::cli

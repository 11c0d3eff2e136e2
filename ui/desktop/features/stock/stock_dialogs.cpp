#include "ui/desktop/features/stock/stock_dialogs.h"

#include "app/ports/queries.h"
#include "app/stock/shelf_count.h"
#include "ui/desktop/features/scanning/scan_bar.h"
#include "ui/desktop/features/scanning/scan_wording.h"
#include "ui/desktop/framework/forms/command_dialog.h"
#include "ui/desktop/framework/shell/read_then.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/count_reasons.h"

#include <QComboBox>
#include <QLineEdit>

namespace allot::desktop {
namespace {

using wording::mention;
using wording::text;

QString describeBatch(const BatchRow &row) {
    const QString product = joined({mention(row.sku), text(row.productName)});
    const std::string &location = row.batch.location;
    return wording::paragraph(
        {Tr::tr("Batch %1 of %2.").arg(text(row.batch.reference), product),
         location.empty() ? QString{} : Tr::tr("Its location is %1.").arg(text(location))});
}

/// Each scanned item adds to the number in the field.
void countByScanner(Shell &shell, CommandDialog *dialog, Field<Quantity> *onShelf,
                    ShelfCount count) {
    auto *scans = new ScanBar(dialog, Tr::tr("Type the number, or scan each item."));
    dialog->addWide(scans);
    QObject::connect(scans, &ScanBar::scanned, dialog,
                     [=, &shell, count = std::move(count)](const std::string &raw) mutable {
                         const Date today = shell.backend().today();
                         const auto [verdict, total] =
                             count.scan(raw, onShelf->read().value_or(Quantity{}), today);
                         scans->showMessage(
                             ScanWording::describe(verdict, count.tally(), readScan(raw, today)));
                         if (total)
                             onShelf->editor()->setText(text(*total));
                     });
}

void openCount(Shell &shell, const BatchRow &row, const ScanCodes &barcodes) {
    const Batch &batch = row.batch;
    auto *dialog = new CommandDialog(
        shell, {"countDialog", Tr::tr("Count"), describeBatch(row), Tr::tr("Save count")});
    auto *onShelf =
        dialog->add(Tr::tr("&On the shelf"), quantityField("onShelfEdit", {}, Quantity{0}));
    onShelf->setHint(Tr::tr("%1 expected, with anything picked but not yet dispatched.")
                         .arg(text(batch.remaining())));
    auto *reason = new QComboBox;
    reason->setObjectName("reasonCombo");
    for (const std::string_view code : wording::countReasonCodes)
        reason->addItem(wording::describeCountNote(code));
    dialog->add(Tr::tr("&Reason"), reason);
    auto *note = dialog->add(Tr::tr("&Note"), textField("noteEdit"));
    countByScanner(shell, dialog, onShelf, ShelfCount{row, barcodes});
    dialog->ask([=] {
        const auto chosen = static_cast<std::size_t>(reason->currentIndex());
        const std::string why =
            wording::countNote(wording::countReasonCodes.at(chosen), note->value());
        return CountBatch{batch.reference, row.sku, onShelf->value(), why, batch.remaining()};
    });
}

} // namespace

void askToCount(Shell &shell, const BatchKey &batch) {
    const BatchQuery query{
        .filter = BatchQuery::Filter::All, .sku = batch.sku, .reference = batch.reference};
    readThen(
        shell, &shell,
        [query](Queries &queries, Date today) {
            return std::pair{queries.list(query, today)->all(),
                             scanCodesOf(queries.settingsOf({*query.sku})[*query.sku])};
        },
        [&shell](const auto &found) {
            const auto &[rows, barcodes] = found;
            if (!rows.empty() && !isInADialog(shell))
                openCount(shell, rows.front(), barcodes);
        });
}

void askToRelocate(Shell &shell, const BatchRow &row) {
    auto *dialog = new CommandDialog(shell, {.name = "relocateDialog",
                                             .title = Tr::tr("Move to another location"),
                                             .subject = describeBatch(row),
                                             .confirm = Tr::tr("Move"),
                                             .previews = false});
    auto *location =
        dialog->add(Tr::tr("&Location"), textField("locationEdit", row.batch.location));
    location->setHint(Tr::tr("Type it, or scan the shelf."));
    dialog->ask([=] { return RelocateBatch{row.batch.reference, row.sku, location->value()}; });
}

void askToHold(Shell &shell, const BatchRow &row) {
    const QString effect = Tr::tr("It gives up its lines, and takes none until it is released.");
    auto *dialog = new CommandDialog(shell, {"holdDialog", Tr::tr("Hold"),
                                             wording::paragraph({describeBatch(row), effect}),
                                             Tr::tr("Hold")});
    auto *reason = dialog->add(Tr::tr("&Reason"), textField("reasonEdit", {}, Topic::Reason));
    dialog->ask([=] { return HoldBatch{row.batch.reference, row.sku, reason->value()}; });
}

void askToRelease(Shell &shell, const BatchRow &row) {
    const QString why =
        Tr::tr("It is held for this reason: %1").arg(text(row.batch.hold.value_or("")));
    const QString subject =
        wording::paragraph({describeBatch(row), why}) + u'\n' +
        Tr::tr("Backorders take it first. Lines that moved to other batches stay there until you "
               "rebalance the product.");
    auto *dialog =
        new CommandDialog(shell, {"releaseDialog", Tr::tr("Release"), subject, Tr::tr("Release")});
    dialog->ask([=] { return ReleaseBatch{row.batch.reference, row.sku}; });
}

} // namespace allot::desktop

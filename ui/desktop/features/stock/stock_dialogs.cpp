#include "ui/desktop/features/stock/stock_dialogs.h"

#include "app/ports/queries.h"
#include "app/stock/shelf_count.h"
#include "ui/desktop/features/scanning/scan_bar.h"
#include "ui/desktop/features/scanning/scan_wording.h"
#include "ui/desktop/framework/forms/command_dialog.h"
#include "ui/desktop/framework/shell/read_then.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/count_reasons.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

namespace allot::desktop {
namespace {

using wording::mention;
using wording::text;

QString describeBatch(const BatchRow &row) {
    const QString product = joined({mention(row.sku), text(row.productName)});
    const std::string location =
        row.batch.spread.empty() ? row.batch.location : text(row.batch.spread).toStdString();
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

/// The rows of one location stand for the batch, so that its scans are set against what is there.
BatchRow partAt(BatchRow row, const std::string &location) {
    Batch &batch = row.batch;
    batch.quantity = batch.dispatched + unitsAt(batch.balances(), location);
    batch.location = location;
    batch.spread.clear();
    return row;
}

/// Reads the batch afresh, and then calls `open(row, codes)`.
template <class Open>
void withBatch(Shell &shell, const BatchKey &batch, const Open &open) {
    const BatchQuery query{
        .filter = BatchQuery::Filter::All, .sku = batch.sku, .reference = batch.reference};
    readThen(
        shell, &shell,
        [query](Queries &queries, Date today) {
            return std::pair{queries.list(query, today)->all(),
                             scanCodesOf(queries.settingsOf({*query.sku})[*query.sku])};
        },
        [&shell, open](const auto &found) {
            if (!found.first.empty() && !isInADialog(shell))
                open(found.first.front(), found.second);
        });
}

void openCount(Shell &shell, const BatchRow &row, const ScanCodes &codes,
               const std::optional<std::string> &location) {
    const Batch &batch = row.batch;
    auto *dialog = new CommandDialog(
        shell, {"countDialog", Tr::tr("Count"), describeBatch(row), Tr::tr("Save count")});
    auto *onShelf =
        dialog->add(Tr::tr("&On the shelf"), quantityField("onShelfEdit", {}, Quantity{0}));
    onShelf->setMeasures(row.measures);
    onShelf->setHint(Tr::tr("%1 expected, with anything picked but not yet dispatched.")
                         .arg(text(batch.remaining(), row.measures)));
    auto *reason = new QComboBox;
    reason->setObjectName("reasonCombo");
    for (const std::string_view code : wording::countReasonCodes)
        reason->addItem(wording::describeCountNote(code));
    dialog->add(Tr::tr("&Reason"), reason);
    auto *note = dialog->add(Tr::tr("&Note"), textField("noteEdit"));
    countByScanner(shell, dialog, onShelf, ShelfCount{row, codes});
    dialog->ask([=] {
        const auto chosen = static_cast<std::size_t>(reason->currentIndex());
        const std::string why =
            wording::countNote(wording::countReasonCodes.at(chosen), note->value());
        return CountBatch{batch.reference,   row.sku, onShelf->value(), why,
                          batch.remaining(), location};
    });
}

void openHold(Shell &shell, const BatchRow &row, const std::optional<std::string> &location) {
    const Batch &batch = row.batch;
    const QString effect = Tr::tr("It gives up its lines, and takes none until it is released.");
    auto *dialog = new CommandDialog(shell, {"holdDialog", Tr::tr("Hold"),
                                             wording::paragraph({describeBatch(row), effect}),
                                             Tr::tr("Hold")});
    auto *reason = dialog->add(Tr::tr("&Reason"), textField("reasonEdit", {}, Topic::Reason));
    const bool isOfOneLocation = location && !batch.spread.empty();
    auto *quantity = dialog->add(
        Tr::tr("&Quantity"),
        optionalQuantityField("quantityEdit", isOfOneLocation
                                                  ? std::optional{unitsAt(batch.spread, *location)}
                                                  : std::nullopt));
    quantity->editor()->setPlaceholderText(Tr::tr("The whole batch"));
    quantity->setMeasures(row.measures);
    quantity->setEnabled(batch.inWarehouse());
    QCheckBox *wholeLot = nullptr;
    if (!batch.lot.empty()) {
        const QString caption = Tr::tr("All of &lot %1, in any product, and any that comes later")
                                    .arg(text(batch.lot).replace(u'&', "&&"));
        wholeLot = dialog->add({}, makeButton<QCheckBox>("wholeLotCheck", caption));
        QObject::connect(wholeLot, &QCheckBox::toggled, quantity, [=](bool isWhole) {
            quantity->setEnabled(!isWhole && batch.inWarehouse());
        });
    }
    dialog->blame = [reason](const Error &error) {
        return std::holds_alternative<LotRefusal>(error) ? reason : nullptr;
    };
    dialog->ask([=]() -> std::optional<Command> {
        if (wholeLot && wholeLot->isChecked())
            return HoldLot{batch.lot, reason->value()};
        return HoldBatch{batch.reference, row.sku, reason->value(),
                         quantity->read().value_or(std::nullopt), location};
    });
}

} // namespace

void askToCount(Shell &shell, const BatchKey &batch, const std::optional<std::string> &location) {
    withBatch(shell, batch, [&shell, location](const BatchRow &row, const ScanCodes &codes) {
        openCount(shell, location ? partAt(row, *location) : row, codes, location);
    });
}

void askToHold(Shell &shell, const BatchKey &batch, const std::optional<std::string> &location) {
    withBatch(shell, batch, [&shell, location](const BatchRow &row, const ScanCodes &) {
        openHold(shell, row, location);
    });
}

void askToHoldLot(Shell &shell, const std::string &lot) {
    auto *dialog = new CommandDialog(
        shell,
        {"holdLotDialog", Tr::tr("Hold a lot"),
         Tr::tr("Every batch of the lot is held, in any product, and so is each that comes later."),
         Tr::tr("Hold")});
    auto *named = dialog->add(Tr::tr("L&ot"), textField("lotEdit", lot));
    auto *reason = dialog->add(Tr::tr("&Reason"), textField("reasonEdit"));
    dialog->blame = [=](const Error &error) -> FieldBase * {
        if (!std::holds_alternative<LotRefusal>(error))
            return nullptr;
        return named->isBlank() ? named : reason;
    };
    dialog->ask([=] { return HoldLot{named->value(), reason->value()}; });
}

void askToReleaseLot(Shell &shell, const std::string &lot) {
    auto *dialog = new CommandDialog(
        shell, {"releaseLotDialog", Tr::tr("Release a lot"),
                Tr::tr("Every batch that is held for the lot is released, in any product."),
                Tr::tr("Release")});
    auto *named = dialog->add(Tr::tr("L&ot"), textField("lotEdit", lot));
    dialog->blame = [named](const Error &error) {
        return std::holds_alternative<LotRefusal>(error) ? named : nullptr;
    };
    dialog->ask([=] { return ReleaseLot{named->value()}; });
}

void askToRelease(Shell &shell, const BatchRow &row) {
    if (row.batch.isHeldForLot && !row.batch.isFinished())
        return askToReleaseLot(shell, row.batch.lot);
    const QString why = Tr::tr("It is held for this reason: %1")
                            .arg(wording::describeCountNote(row.batch.hold.value_or("")));
    const QString subject =
        wording::paragraph({describeBatch(row), why}) + u'\n' +
        Tr::tr("Backorders take it first. Lines that moved to other batches stay there until you "
               "rebalance the product.");
    auto *dialog =
        new CommandDialog(shell, {"releaseDialog", Tr::tr("Release"), subject, Tr::tr("Release")});
    dialog->ask([=] { return ReleaseBatch{row.batch.reference, row.sku}; });
}

} // namespace allot::desktop

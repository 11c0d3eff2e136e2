#include "ui/desktop/features/picking/other_batch_dialog.h"

#include "app/ports/queries.h"
#include "ui/desktop/features/picking/pick_presenter.h"
#include "ui/desktop/framework/forms/command_dialog.h"
#include "ui/desktop/framework/shell/read_then.h"
#include "ui/desktop/framework/tr.h"

#include <QComboBox>

#include <algorithm>

namespace allot::desktop {
namespace {

struct Alternative {
    BatchRow row;
    Quantity picked; ///< From it, for this line, so far.
};

std::vector<Alternative> readAlternatives(Queries &queries, const LineRow &line, Date today) {
    const auto picks = queries.picksOf({line.order});
    const OrderPick pick = picks.empty() ? OrderPick{} : picks.begin()->second;
    const BatchQuery shelved{.filter = BatchQuery::Filter::InWarehouse,
                             .sort = BatchQuery::Sort::Location,
                             .sku = line.sku};
    std::vector<Alternative> alternatives;
    for (const BatchRow &row : queries.list(shelved, today)->all()) {
        if (row.batch.takesLines(today) && row.batch.reference != line.batch->reference)
            alternatives.push_back({row, pick.pickedOf(line.sku, row.batch.reference)});
    }
    return alternatives;
}

void openOtherBatchDialog(Shell &shell, QWidget *parent, const OtherBatch &question,
                          const std::vector<Alternative> &alternatives) {
    const LineRow &line = question.line;
    const QString subject =
        alternatives.empty()
            ? Tr::tr("There is no other good stock of %1 on the shelves.")
            : Tr::tr("What you take of %1 is what is booked. Other orders make room.");
    auto *dialog = new CommandDialog(shell, {"otherBatchDialog", Tr::tr("Pick from another batch"),
                                             subject.arg(wording::mention(line.sku)),
                                             Tr::tr("Book the pick")});
    dialog->setParent(parent, dialog->windowFlags());
    auto *batches = new QComboBox;
    batches->setObjectName("batchBox");
    for (const auto &[row, picked] : alternatives) {
        batches->addItem(
            joined({wording::text(row.batch.location), wording::text(row.batch.reference),
                    wording::text(row.batch.lot)}));
        if (std::ranges::count(question.scanned, row.key()) > 0 ||
            (question.lot && foldedKey(*question.lot) == foldedKey(row.batch.lot)))
            batches->setCurrentIndex(batches->count() - 1);
    }
    dialog->add(Tr::tr("&Batch"), batches);
    auto *quantity = dialog->add(
        Tr::tr("&Quantity"), quantityField("quantityEdit", std::max(line.quantity, Quantity{1})));
    countInPacksOf(line.sku, quantity, shell.backend());
    dialog->setConfirmable(!alternatives.empty());
    QObject::connect(dialog, &CommandDialog::succeeded, &shell.backend(), &Backend::changed);
    dialog->ask([=]() -> std::optional<Command> {
        if (alternatives.empty())
            return std::nullopt;
        const auto &[row, picked] =
            alternatives.at(static_cast<std::size_t>(batches->currentIndex()));
        return RecordPick{.order = line.order,
                          .sku = line.sku,
                          .quantity = picked + quantity->value(),
                          .source = row.batch.reference,
                          .needsOwnList = true};
    });
}

} // namespace

void askForOtherBatch(Shell &shell, QWidget *parent, const OtherBatch &question) {
    readThen(
        shell, parent,
        [line = question.line](Queries &queries, Date today) {
            return readAlternatives(queries, line, today);
        },
        [&shell, parent, question](const std::vector<Alternative> &alternatives) {
            openOtherBatchDialog(shell, parent, question, alternatives);
        });
}

} // namespace allot::desktop

#include "ui/desktop/features/orders/line_actions.h"

#include "ui/desktop/features/lines/line_table.h"
#include "ui/desktop/features/lines/order_wording.h"
#include "ui/desktop/features/orders/why_dialog.h"
#include "ui/desktop/features/stock/batch_table.h"
#include "ui/desktop/framework/forms/command_dialog.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"

namespace allot::desktop {

namespace {

bool isOpen(const LineRow &line) {
    return line.promise.has_value();
}

/// Adds a table to choose one row from.
template <class Query>
Table<Query> *addChoice(Shell &shell, CommandDialog *dialog, TableSpec<Query> spec) {
    spec.look.isChooser = true;
    auto *table = new Table<Query>(shell, spec);
    dialog->addWide(table, 1);
    QObject::connect(table, &TablePanel::selectionChanged, dialog,
                     [table, dialog, chosen = std::optional<typename Query::Row::Key>()]() mutable {
                         const auto key = table->currentKey();
                         if (std::exchange(chosen, key) != key)
                             dialog->edited();
                     });
    QObject::connect(dialog, &CommandDialog::incomplete, table, [table] { table->setFocus(); });
    return table;
}

void askAmend(Shell &shell, const LineRow &line) {
    auto *dialog = new CommandDialog(
        shell, {"amendLineDialog", Tr::tr("Amend line"), describe(line), Tr::tr("Amend")});
    auto *quantity =
        dialog->add(Tr::tr("&Quantity"), quantityField("quantityEdit", line.lineQuantity));
    countInPacksOf(line.sku, quantity, shell.backend());
    dialog->ask([=] {
        return AmendLine{line.order, line.sku, quantity->value(), line.lineQuantity};
    });
}

void askReallocate(Shell &shell, const LineRow &line) {
    auto *dialog = new CommandDialog(
        shell, {"reallocateDialog", Tr::tr("Reallocate line"),
                Tr::tr("%1 goes to the best batch that has room for it today.").arg(describe(line)),
                Tr::tr("Reallocate")});
    dialog->ask([=] { return Reallocate{line.order, line.sku}; });
}

void askCancel(Shell &shell, const LineRow &line) {
    const QString subject = line.batch
                                ? Tr::tr("%1 gives up its stock. The line stays on record.")
                                : Tr::tr("%1 stops waiting for stock. The line stays on record.");
    auto *dialog = new CommandDialog(shell, {.name = "cancelLineDialog",
                                             .title = Tr::tr("Cancel line"),
                                             .subject = subject.arg(describe(line)),
                                             .confirm = Tr::tr("Cancel line"),
                                             .dismiss = Tr::tr("Keep it")});
    dialog->ask([=] { return CancelLine{line.order, line.sku}; });
}

void askBatch(Shell &shell, const LineRow &line) {
    auto *dialog = new CommandDialog(
        shell,
        {"placeLineDialog", Tr::tr("Move to a batch"),
         Tr::tr("Choose a batch for %1. Rebalancing will leave it there.").arg(describe(line)),
         Tr::tr("Move")});
    auto spec = batchTableSpec("batchChoice", BatchesOf::Product);
    spec.query = BatchQuery{.sku = line.sku};
    const auto *batches = addChoice(shell, dialog, spec);
    dialog->ask([=]() -> std::optional<Command> {
        if (const BatchRow *chosen = batches->current())
            return PlaceLine{line.order, line.sku, chosen->batch.reference};
        return std::nullopt;
    });
}

void askOtherLine(Shell &shell, const LineRow &line) {
    auto *dialog = new CommandDialog(
        shell, {"takePlaceDialog", Tr::tr("Take another line's place"),
                Tr::tr("Choose the line that gives up its place to %1.").arg(describe(line)),
                Tr::tr("Take its place")});
    auto spec = lineTableSpec("lineChoice", LinesOf::Choice);
    spec.filters = {{{}, LineQuery::Filter::Placed}};
    spec.query = LineQuery{.sku = line.sku, .exceptOrder = line.order};
    const auto *others = addChoice(shell, dialog, spec);
    dialog->ask([=]() -> std::optional<Command> {
        if (const LineRow *chosen = others->current())
            return TakePlace{line.order, line.sku, chosen->order};
        return std::nullopt;
    });
}

} // namespace

void addLineActions(Shell &shell) {
    const auto add = [&shell](const ActionSpec &spec, bool (*applies)(const LineRow &),
                              void (*run)(Shell &, const LineRow &)) {
        shell.addRowAction<LineRow>(
            {spec, applies, [&shell, run](const LineRow &line) { run(shell, line); }});
    };
    const auto isPlaced = [](const LineRow &line) { return isOpen(line) && line.batch; };

    add({.name = "explainLine",
         .text = Tr::tr("&Why?"),
         .icon = "circle-help",
         .shortcut = Qt::Key_F3,
         .needs = Permission::Viewer,
         .position = 100,
         .button = 10},
        nullptr,
        [](Shell &shell, const LineRow &line) { explainLine(shell, line.order, line.sku); });
    add(
        {.name = "amendLine",
         .text = Tr::tr("&Amend line…"),
         .icon = "pencil",
         .position = 200,
         .button = 20,
         .shortText = Tr::tr("Amend")},
        [](const LineRow &line) { return isOpen(line) || line.state == PartState::Dispatched; },
        askAmend);
    add({.name = "reallocate",
         .text = Tr::tr("&Reallocate line…"),
         .icon = "refresh-cw",
         .position = 210,
         .button = 30,
         .shortText = Tr::tr("Reallocate")},
        isPlaced, askReallocate);
    add({.name = "placeLine", .text = Tr::tr("&Move to a batch…"), .icon = "hand", .position = 220},
        isOpen, askBatch);
    add({.name = "takePlace",
         .text = Tr::tr("&Take another line's place…"),
         .icon = "arrow-left-right",
         .position = 230},
        isOpen, askOtherLine);
    add({.name = "showOrderOfLine",
         .text = Tr::tr("Go to the order"),
         .icon = "shopping-cart",
         .needs = Permission::Viewer,
         .position = 700},
        nullptr, [](Shell &shell, const LineRow &line) { shell.goTo(line.key()); });
    add(
        {.name = "showBatchOfLine",
         .text = Tr::tr("Go to the batch"),
         .icon = "boxes",
         .needs = Permission::Viewer,
         .position = 710},
        [](const LineRow &line) { return line.batch.has_value(); },
        [](Shell &shell, const LineRow &line) {
            shell.goTo(BatchKey{line.batch->reference, line.sku});
        });
    add({.name = "showProductOfLine",
         .text = Tr::tr("Go to the product"),
         .icon = "sofa",
         .needs = Permission::Viewer,
         .position = 720},
        nullptr, [](Shell &shell, const LineRow &line) { shell.goTo(line.sku); });
    add({.name = "cancelLine", .text = Tr::tr("Cancel &line…"), .icon = "ban", .position = 900},
        isOpen, askCancel);
}

} // namespace allot::desktop

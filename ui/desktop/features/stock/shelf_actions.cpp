#include "ui/desktop/features/stock/shelf_actions.h"

#include "app/attention/todo_queries.h"
#include "app/stock/batch_queries.h"
#include "app/stock/ledger_queries.h"
#include "ui/desktop/features/stock/move_dialog.h"
#include "ui/desktop/features/stock/stock_dialogs.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"

namespace allot::desktop {

namespace {

void addLocationActions(Shell &shell) {
    shell.addRowAction<StockRow>(
        {.spec = {.name = "moveFromHere",
                  .text = Tr::tr("Move…"),
                  .icon = "map-pin",
                  .position = 300,
                  .button = 1},
         .run = [&shell](const StockRow &row) {
             new MoveDialog(shell, row.place.location, BatchKey{row.reference, row.sku});
         }});
    shell.addRowAction<StockRow>(
        {.spec = {.name = "countHere",
                  .text = Tr::tr("Count…"),
                  .icon = "clipboard-check",
                  .shortcut = Qt::Key_F9,
                  .position = 310,
                  .button = 2},
         .run = [&shell](const StockRow &row) {
             askToCount(shell, {row.reference, row.sku}, row.place.location);
         }});
    shell.addRowAction<StockRow>(
        {.spec = {.name = "holdHere",
                  .text = Tr::tr("Hold…"),
                  .icon = "circle-pause",
                  .position = 330,
                  .button = 3},
         .applies = [](const StockRow &row) { return !row.hold; },
         .run =
             [&shell](const StockRow &row) {
                 askToHold(shell, {row.reference, row.sku}, row.place.location);
             }});
}

void addMenuActions(Shell &shell) {
    shell.addAction({.name = "moveStock",
                     .text = Tr::tr("&Move stock…"),
                     .icon = "map-pin",
                     .shortcut = Qt::CTRL | Qt::Key_M,
                     .menu = Menu::Warehouse,
                     .position = 210},
                    [&shell] { new MoveDialog(shell); });
    shell.addAction({.name = "holdLot",
                     .text = Tr::tr("&Hold a lot…"),
                     .icon = "circle-pause",
                     .menu = Menu::Warehouse,
                     .position = 230},
                    [&shell] { askToHoldLot(shell); });
    shell.addAction({.name = "releaseLot",
                     .text = Tr::tr("Re&lease a lot…"),
                     .icon = "circle-play",
                     .menu = Menu::Warehouse,
                     .position = 240},
                    [&shell] { askToReleaseLot(shell); });
}

} // namespace

void installShelfActions(Shell &shell) {
    addLocationActions(shell);
    addMenuActions(shell);
    const auto add = [&shell](const ActionSpec &spec, bool (*applies)(const BatchRow &),
                              void (*ask)(Shell &, const BatchRow &)) {
        shell.addRowAction<BatchRow>(
            {spec, applies, [&shell, ask](const BatchRow &row) { ask(shell, row); }});
    };
    add(
        {.name = "count",
         .text = Tr::tr("Count…"),
         .icon = "clipboard-check",
         .shortcut = Qt::Key_F9,
         .position = 310,
         .button = 5},
        [](const BatchRow &row) { return row.batch.inWarehouse(); },
        [](Shell &shell, const BatchRow &row) { askToCount(shell, row.key()); });
    add(
        {.name = "relocate",
         .text = Tr::tr("Move to another location…"),
         .icon = "map-pin",
         .position = 320},
        [](const BatchRow &row) { return row.batch.inWarehouse() && !row.batch.isFinished(); },
        [](Shell &shell, const BatchRow &row) {
            new MoveDialog(shell, row.batch.location, row.key());
        });
    // A recalled batch is held even when it is used up, in case some of it is found or comes back.
    add(
        {.name = "hold",
         .text = Tr::tr("Hold…"),
         .icon = "circle-pause",
         .position = 330,
         .button = 80},
        [](const BatchRow &row) { return !row.batch.hold; },
        [](Shell &shell, const BatchRow &row) { askToHold(shell, row.key()); });
    add(
        {.name = "release",
         .text = Tr::tr("Release…"),
         .icon = "circle-play",
         .position = 330,
         .button = 4},
        [](const BatchRow &row) { return row.batch.hold.has_value(); }, askToRelease);
    shell.addRowAction<TodoRow>(
        {.spec = {.name = "countExpiring",
                  .text = Tr::tr("Count…"),
                  .icon = "clipboard-check",
                  .shortcut = Qt::Key_F9,
                  .position = 310,
                  .button = 5},
         .applies = isAbout(TodoKind::Recount, TodoKind::Returned, TodoKind::ExpiringStock),
         .run = [&shell](const TodoRow &row) {
             askToCount(shell, {*row.batch, *row.sku});
         }});
}

} // namespace allot::desktop

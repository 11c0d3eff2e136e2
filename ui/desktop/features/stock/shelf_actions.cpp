#include "ui/desktop/features/stock/shelf_actions.h"

#include "app/attention/todo_queries.h"
#include "app/stock/batch_queries.h"
#include "ui/desktop/features/stock/stock_dialogs.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"

namespace allot::desktop {

void installShelfActions(Shell &shell) {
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
        askToRelocate);
    // A recalled batch is held even when it is used up, in case some of it is found or comes back.
    add(
        {.name = "hold",
         .text = Tr::tr("Hold…"),
         .icon = "circle-pause",
         .position = 330,
         .button = 80},
        [](const BatchRow &row) { return !row.batch.hold; }, askToHold);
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

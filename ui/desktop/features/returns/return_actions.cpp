#include "ui/desktop/features/returns/return_actions.h"

#include "app/attention/todo_queries.h"
#include "ui/desktop/features/returns/recall_dialog.h"
#include "ui/desktop/features/returns/return_dialog.h"
#include "ui/desktop/framework/forms/command_dialog.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

namespace allot::desktop {
namespace {

ActionSpec returning(int button) {
    return {.name = "returnGoods",
            .text = Tr::tr("Book a return…"),
            .icon = "undo-2",
            .shortcut = Qt::CTRL | Qt::Key_R,
            .position = 330,
            .button = button,
            .shortText = Tr::tr("Return")};
}

void askToScrap(Shell &shell, const TodoRow &todo) {
    auto *dialog = new CommandDialog(
        shell, {.name = "scrapDialog",
                .title = Tr::tr("Scrap"),
                .subject = Tr::tr("%1 of %2 in batch %3 are written off as damaged.")
                               .arg(wording::text(todo.quantity), wording::mention(*todo.sku),
                                    wording::text(*todo.batch)),
                .confirm = Tr::tr("Scrap"),
                .previews = false});
    dialog->ask([todo] {
        return CountBatch{*todo.batch, *todo.sku, Quantity{0}, "damaged", todo.quantity};
    });
}

} // namespace

void installReturns(Shell &shell) {
    const auto stands = [](const DispatchRow &row) { return !row.undone; };
    shell.addRowAction<OrderSummaryRow>(
        {returning(0), [](const OrderSummaryRow &row) { return !row.dispatched.isZero(); },
         [&shell](const OrderSummaryRow &row) { askToReturn(shell, {.order = row.id}); }});
    shell.addRowAction<DispatchRow>({returning(15), stands, [&shell](const DispatchRow &row) {
                                         askToReturn(shell, {.number = row.key()});
                                     }});
    shell.addRowAction<DispatchRow>(
        {{.name = "reverseDispatch",
          .text = Tr::tr("It did not leave…"),
          .icon = "rotate-ccw",
          .position = 900},
         stands,
         [&shell](const DispatchRow &row) { askToReverse(shell, row); }});
    shell.addRowAction<BatchRow>({{.name = "recallList",
                                   .text = Tr::tr("Recall list…"),
                                   .icon = "users",
                                   .needs = Permission::Viewer,
                                   .position = 340},
                                  {},
                                  [&shell](const BatchRow &row) { showRecallList(shell, row); }});
    shell.addRowAction<TodoRow>({{.name = "restock",
                                  .text = Tr::tr("Restock"),
                                  .icon = "circle-play",
                                  .position = 100,
                                  .button = 1},
                                 isAbout(TodoKind::Returned),
                                 [&shell](const TodoRow &todo) {
                                     sendAtOnce(shell, ReleaseBatch{*todo.batch, *todo.sku});
                                 }});
    shell.addRowAction<TodoRow>({{.name = "scrap",
                                  .text = Tr::tr("Scrap…"),
                                  .icon = "trash-2",
                                  .position = 110,
                                  .button = 2},
                                 isAbout(TodoKind::Returned),
                                 [&shell](const TodoRow &todo) { askToScrap(shell, todo); }});
}

} // namespace allot::desktop

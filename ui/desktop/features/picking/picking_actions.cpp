#include "ui/desktop/features/picking/picking_actions.h"

#include "app/attention/todo_queries.h"
#include "app/orders/order_queries.h"
#include "ui/desktop/features/picking/pick_dialog.h"
#include "ui/desktop/framework/forms/command_dialog.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"

namespace allot::desktop {
namespace {

ActionSpec puttingBack(const QString &name, int button) {
    return {.name = name,
            .text = Tr::tr("Put back"),
            .icon = "rotate-ccw",
            .position = 310,
            .button = button};
}

} // namespace

void installPicking(Shell &shell) {
    using Row = OrderSummaryRow;
    shell.addRowAction<Row>({.spec = {.name = "pick",
                                      .text = Tr::tr("Pick…"),
                                      .icon = "clipboard-list",
                                      .shortcut = Qt::Key_F7,
                                      .position = 300,
                                      .button = 5},
                             .applies = [](const Row &row) { return row.promise.has_value(); },
                             .runOnMany =
                                 [&shell](const std::vector<Row> &rows) {
                                     std::vector<OrderId> orders;
                                     orders.reserve(rows.size());
                                     for (const Row &row : rows)
                                         orders.push_back(row.id);
                                     PickDialog::start(shell, orders);
                                 }});
    shell.addRowAction<Row>({.spec = puttingBack("putBack", 0),
                             .applies = [](const Row &row) { return row.picking; },
                             .runOnMany =
                                 [&shell](const std::vector<Row> &rows) {
                                     for (const Row &row : rows)
                                         sendAtOnce(shell, PutBack{row.id});
                                 }});
    shell.addRowAction<TodoRow>(
        {.spec = puttingBack("putBackDisturbed", 5),
         .applies = isAbout(TodoKind::DisturbedPick),
         .run = [&shell](const TodoRow &row) { sendAtOnce(shell, PutBack{*row.order}); }});
}

} // namespace allot::desktop

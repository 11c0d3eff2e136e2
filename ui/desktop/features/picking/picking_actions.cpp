#include "ui/desktop/features/picking/picking_actions.h"

#include "app/attention/todo_queries.h"
#include "app/orders/order_queries.h"
#include "app/ports/queries.h"
#include "ui/desktop/features/picking/pick_dialog.h"
#include "ui/desktop/framework/forms/command_dialog.h"
#include "ui/desktop/framework/shell/read_then.h"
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

/// Orders that somebody has already are left out.
void pickAllReady(Shell &shell) {
    readThen(
        shell, &shell,
        [](Queries &queries, Date today) {
            auto orders = queries.orderIds({.filter = OrderQuery::Filter::Ready}, today);
            const auto picks = queries.picksOf(orders);
            std::erase_if(orders, [&](const OrderId &order) {
                return picks.contains(order) && !picks.at(order).picker.empty();
            });
            return orders;
        },
        [&shell](const std::vector<OrderId> &orders) {
            if (orders.empty())
                return shell.showResult({Tr::tr("No ready order is waiting to be picked.")});
            PickDialog::start(shell, orders);
        });
}

} // namespace

void installPicking(Shell &shell) {
    shell.addAction({.name = "pickAllReady",
                     .text = Tr::tr("&Pick all that is ready…"),
                     .icon = "clipboard-list",
                     .shortcut = Qt::SHIFT | Qt::Key_F7,
                     .menu = Menu::Orders,
                     .position = 300},
                    [&shell] { pickAllReady(shell); });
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

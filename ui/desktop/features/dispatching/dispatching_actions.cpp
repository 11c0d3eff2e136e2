#include "ui/desktop/features/dispatching/dispatching_actions.h"

#include "app/orders/order_queries.h"
#include "app/ports/queries.h"
#include "ui/desktop/features/dispatching/bench_dialog.h"
#include "ui/desktop/features/dispatching/dispatch_dialog.h"
#include "ui/desktop/features/printing/document_output.h"
#include "ui/desktop/framework/shell/read_then.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"

namespace allot::desktop {

namespace {

void dispatchAllReady(Shell &shell) {
    readThen(
        shell, &shell,
        [](Queries &queries, Date today) {
            return queries.orderIds({.filter = OrderQuery::Filter::Ready}, today);
        },
        [&shell](const std::vector<OrderId> &orders) {
            if (orders.empty())
                shell.showResult({Tr::tr("No order is ready.")});
            else if (!isInADialog(shell))
                new DispatchDialog(shell, {orders}, shell.window());
        });
}

void addDispatchingMenu(Shell &shell) {
    shell.addAction({.name = "dispatchAllReady",
                     .text = Tr::tr("&Dispatch all that is ready…"),
                     .icon = "send",
                     .shortcut = Qt::SHIFT | Qt::Key_F8,
                     .menu = Menu::Orders,
                     .position = 310},
                    [&shell] { dispatchAllReady(shell); });
    shell.addAction({.name = "packingBench",
                     .text = Tr::tr("Packing &bench…"),
                     .icon = "package-open",
                     .shortcut = Qt::CTRL | Qt::Key_F8,
                     .menu = Menu::Orders,
                     .position = 320},
                    [&shell] { new BenchDialog(shell); });
}

} // namespace

void installDispatching(Shell &shell) {
    addDispatchingMenu(shell);
    shell.addRowAction<LineRow>(
        {.spec = {.name = "dispatchPart",
                  .text = Tr::tr("Dispatch some of the line…"),
                  .icon = "send",
                  .position = 300},
         .applies = [](const LineRow &line) { return line.promise.has_value(); },
         .run =
             [&shell](const LineRow &line) {
                 new DispatchDialog(shell, {{line.order}, line.sku}, shell.window(), line.quantity);
             }});
    using Row = OrderSummaryRow;
    shell.addRowAction<Row>({.spec = {.name = "dispatch",
                                      .text = Tr::tr("Dispatch…"),
                                      .icon = "send",
                                      .shortcut = Qt::Key_F8,
                                      .position = 320,
                                      .button = 6},
                             .applies = [](const Row &row) { return row.promise.has_value(); },
                             .runOnMany =
                                 [&shell](const std::vector<Row> &rows) {
                                     DispatchScope scope;
                                     for (const Row &row : rows)
                                         scope.orders.push_back(row.id);
                                     new DispatchDialog(shell, scope, shell.window());
                                 }});

    const auto addSlipAction = [&shell](const QString &name, const QString &text, Output output) {
        const bool prints = output == Output::Printer;
        shell.addRowAction<Row>(
            {.spec = {.name = name,
                      .text = text,
                      .icon = prints ? "printer" : "file-down",
                      .needs = Permission::Viewer,
                      .position = 390,
                      .button = prints ? 90 : 0},
             .applies = [](const Row &row) { return !row.dispatched.isZero(); },
             .run = [&shell, output](const Row &row) { printOrSaveSlip(shell, row.id, output); }});
    };
    addSlipAction("printPackingSlip", Tr::tr("Print packing slip…"), Output::Printer);
    addSlipAction("savePackingSlip", Tr::tr("Save packing slip as PDF…"), Output::Pdf);
}

} // namespace allot::desktop

#include "ui/desktop/features/dispatching/dispatching_actions.h"

#include "app/orders/order_queries.h"
#include "ui/desktop/features/dispatching/dispatch_dialog.h"
#include "ui/desktop/features/printing/document_output.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"

namespace allot::desktop {

void installDispatching(Shell &shell) {
    using Row = OrderSummaryRow;
    shell.addRowAction<Row>(
        {.spec = {.name = "dispatch",
                  .text = Tr::tr("Dispatch…"),
                  .icon = "send",
                  .shortcut = Qt::Key_F8,
                  .position = 320,
                  .button = 6},
         .applies = [](const Row &row) { return row.promise.has_value(); },
         .run = [&shell](const Row &row) { new DispatchDialog(shell, row.id, shell.window()); }});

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

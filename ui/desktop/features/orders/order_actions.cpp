#include "ui/desktop/features/orders/order_actions.h"

#include "app/orders/order_queries.h"
#include "ui/desktop/features/orders/lines_editor.h"
#include "ui/desktop/features/orders/new_order_dialog.h"
#include "ui/desktop/features/orders/order_fields.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/forms/command_dialog.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

namespace allot::desktop {

namespace {

void askMoreLines(Shell &shell, const OrderSummaryRow &order) {
    auto *dialog = new LinesDialog(shell, {"addLinesDialog", Tr::tr("Add lines"),
                                           Tr::tr("Order %1").arg(wording::text(order.id)),
                                           Tr::tr("Add lines")});
    dialog->ask([id = order.id, dialog] { return EnterOrder{id, dialog->lines().lines()}; });
}

void askChange(Shell &shell, const OrderSummaryRow &order) {
    auto *dialog =
        new CommandDialog(shell, {"changeOrderDialog", Tr::tr("Change order"),
                                  Tr::tr("Order %1").arg(wording::text(order.id)), Tr::tr("Save")});
    const OrderFields fields(*dialog, order.terms, order.details, shell.backend().today());
    dialog->addWide(fields.detailsPanel());
    dialog->ask([id = order.id, fields] { return ChangeOrder{id, fields.change()}; });
}

void askRename(Shell &shell, const OrderSummaryRow &order) {
    auto *dialog = new CommandDialog(
        shell, {.name = "renameOrderDialog",
                .title = Tr::tr("Rename order"),
                .subject = Tr::tr("Order %1 keeps its lines and their stock. Its past dispatches "
                                  "keep the id that was on their slips.")
                               .arg(wording::text(order.id)),
                .confirm = Tr::tr("Rename"),
                .previews = false});
    auto *newId = dialog->add(Tr::tr("&New id"), orderField("orderEdit", order.id));
    QObject::connect(dialog, &CommandDialog::succeeded, &shell,
                     [&shell, newId] { shell.goTo(newId->value()); });
    dialog->ask([id = order.id, newId] { return RenameOrder{id, newId->value()}; });
}

void askCancelOrder(Shell &shell, const OrderSummaryRow &order) {
    auto *dialog = new CommandDialog(
        shell,
        {.name = "cancelOrderDialog",
         .title = Tr::tr("Cancel order"),
         .subject =
             Tr::tr("The open lines of order %1 give up their stock. The order stays on record.")
                 .arg(wording::text(order.id)),
         .confirm = Tr::tr("Cancel order"),
         .dismiss = Tr::tr("Keep it")});
    dialog->ask([id = order.id] { return CancelOrder{id}; });
}

} // namespace

void addOrderActions(Shell &shell) {
    using Row = OrderSummaryRow;
    const auto isOpen = [](const Row &order) { return order.promise.has_value(); };
    shell.addAction({.name = "newOrder",
                     .text = Tr::tr("&New order…"),
                     .icon = "plus",
                     .shortcut = QKeySequence::New,
                     .menu = Menu::Orders,
                     .position = 100,
                     .button = 60},
                    [&shell] { new NewOrderDialog(shell); });
    shell.addRowAction<Row>({{.name = "changeOrder",
                              .text = Tr::tr("C&hange order…"),
                              .icon = "pencil",
                              .position = 100,
                              .button = 60,
                              .shortText = Tr::tr("Change")},
                             isOpen,
                             [&shell](const Row &order) { askChange(shell, order); }});
    shell.addRowAction<Row>({{.name = "addLines",
                              .text = Tr::tr("&Add lines…"),
                              .icon = "plus",
                              .position = 110,
                              .button = 70},
                             {},
                             [&shell](const Row &order) { askMoreLines(shell, order); }});
    shell.addRowAction<Row>(
        {{.name = "renameOrder", .text = Tr::tr("&Rename order…"), .position = 120},
         {},
         [&shell](const Row &order) { askRename(shell, order); }});
    shell.addRowAction<Row>(
        {{.name = "cancelOrder", .text = Tr::tr("Cancel &order…"), .icon = "ban", .position = 900},
         isOpen,
         [&shell](const Row &order) { askCancelOrder(shell, order); }});
}

} // namespace allot::desktop

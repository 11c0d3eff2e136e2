#include "ui/desktop/features/orders/order_actions.h"

#include "app/orders/order_queries.h"
#include "app/ports/queries.h"
#include "ui/desktop/features/orders/lines_editor.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/forms/command_dialog.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

#include <QCheckBox>

namespace allot::desktop {

namespace {

/// Adds the fields of an order's terms. The result says what the user changed in them.
std::function<TermsChange()> addTerms(CommandDialog *dialog, const OrderTerms &shown, Date today) {
    auto *customer = dialog->add(Tr::tr("C&ustomer"), textField("customerEdit", shown.customer));
    auto *neededBy =
        dialog->add(Tr::tr("&Needed by"), optionalDateField("neededByEdit", today, shown.neededBy));
    auto *urgent = new QCheckBox(Tr::tr("U&rgent: serve it before normal orders"));
    urgent->setObjectName("urgentBox");
    urgent->setChecked(shown.priority == Priority::Urgent);
    dialog->add(Tr::tr("Priority"), urgent);
    return [=] {
        const Priority priority = urgent->isChecked() ? Priority::Urgent : Priority::Normal;
        return TermsChange{ifChanged(customer->value(), shown.customer),
                           ifChanged(neededBy->value(), shown.neededBy),
                           ifChanged(priority, shown.priority)};
    };
}

LinesEditor *addLines(Shell &shell, CommandDialog *dialog) {
    auto *lines = new LinesEditor(shell.backend());
    dialog->addWide(lines, 1);
    dialog->blame = [lines](const Error &error) { return lines->fieldAtFault(error); };
    QObject::connect(lines, &LinesEditor::edited, dialog, &CommandDialog::edited);
    return lines;
}

void warnOfKnownOrder(Backend &backend, Field<OrderId> *field) {
    const auto asking = std::make_shared<Latest>();
    QObject::connect(field, &FieldBase::edited, field, [&backend, field, asking] {
        *asking = backend.run(
            JobQueue::Reads, field,
            [id = field->read()](JobContext &context) {
                return id && context.database.queries()
                                     .list(OrderQuery{.orders = std::vector{*id}}, context.today)
                                     ->count() > 0;
            },
            [field](const Result<bool> &isKnown) {
                field->setHint(isKnown.value_or(false)
                                   ? Tr::tr("This order exists. The lines will be added to it.")
                                   : QString(),
                               Tone::Warning);
            });
    });
}

void askNewOrder(Shell &shell) {
    auto *dialog = new CommandDialog(
        shell, {"newOrderDialog", Tr::tr("New order"), {}, Tr::tr("Enter order")});
    auto *order = dialog->add(Tr::tr("&Order"), orderField("orderEdit"));
    warnOfKnownOrder(shell.backend(), order);
    const auto terms = addTerms(dialog, {}, shell.backend().today());
    const LinesEditor *lines = addLines(shell, dialog);
    QObject::connect(dialog, &CommandDialog::succeeded, &shell,
                     [&shell, order] { shell.goTo(order->value()); });
    dialog->ask([=] { return EnterOrder{order->value(), lines->lines(), terms()}; });
}

void askMoreLines(Shell &shell, const OrderSummaryRow &order) {
    auto *dialog = new CommandDialog(shell, {"addLinesDialog", Tr::tr("Add lines"),
                                             Tr::tr("Order %1").arg(wording::text(order.id)),
                                             Tr::tr("Add lines")});
    const LinesEditor *lines = addLines(shell, dialog);
    dialog->ask([id = order.id, lines] { return EnterOrder{id, lines->lines()}; });
}

void askChange(Shell &shell, const OrderSummaryRow &order) {
    auto *dialog =
        new CommandDialog(shell, {"changeOrderDialog", Tr::tr("Change order"),
                                  Tr::tr("Order %1").arg(wording::text(order.id)), Tr::tr("Save")});
    const auto terms = addTerms(dialog, order.terms, shell.backend().today());
    dialog->ask([id = order.id, terms] { return ChangeOrder{id, terms()}; });
}

void askCancel(Shell &shell, const OrderSummaryRow &order) {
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
                    [&shell] { askNewOrder(shell); });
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
        {{.name = "cancelOrder", .text = Tr::tr("Cancel &order…"), .icon = "ban", .position = 900},
         isOpen,
         [&shell](const Row &order) { askCancel(shell, order); }});
}

} // namespace allot::desktop

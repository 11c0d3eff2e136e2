#include "ui/desktop/features/returns/return_dialog.h"

#include "app/ports/queries.h"
#include "ui/desktop/framework/forms/command_dialog.h"
#include "ui/desktop/framework/shell/read_then.h"
#include "ui/desktop/framework/tr.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

namespace allot::desktop {
namespace {

QString describeGoods(const DispatchItemRow &row) {
    return joined(
        {QStringLiteral("%1 × %2").arg(wording::text(row.kept()), wording::text(row.item.sku)),
         wording::text(row.item.lot.empty() ? row.item.reference.text() : row.item.lot),
         Tr::tr("Dispatch no. %1").arg(wording::text(row.heading.number))});
}

bool isReturnRefusal(const Error &error, ReturnRefusal::Cause cause) {
    const auto *refusal = std::get_if<ReturnRefusal>(&error);
    return refusal && refusal->cause == cause;
}

void openReturnDialog(Shell &shell, const std::vector<DispatchItemRow> &goods) {
    const OrderId order = *goods.front().orderNow;
    auto *dialog =
        new CommandDialog(shell, {.name = "returnDialog",
                                  .title = Tr::tr("Return from %1").arg(wording::text(order)),
                                  .subject = Tr::tr("The goods come back with their lot. They are "
                                                    "held until someone restocks or scraps them."),
                                  .confirm = Tr::tr("Book the return"),
                                  .previewLook = PreviewLook::Folded});
    auto *choice = new QComboBox;
    choice->setObjectName("goodsBox");
    for (const DispatchItemRow &row : goods)
        choice->addItem(describeGoods(row));
    dialog->add(Tr::tr("&Goods"), choice);
    auto *quantity = dialog->add(Tr::tr("&Quantity"), quantityField("quantityEdit", Quantity{1}));
    const auto followGoods = [=, &shell] {
        countInPacksOf(goods.at(static_cast<std::size_t>(choice->currentIndex())).item.sku,
                       quantity, shell.backend());
    };
    QObject::connect(choice, &QComboBox::currentIndexChanged, quantity, followGoods);
    followGoods();
    auto *reason = dialog->add(Tr::tr("&Reason"), textField("reasonEdit"));
    auto *location = dialog->add(Tr::tr("&Location"), textField("locationEdit"));
    location->editor()->setPlaceholderText(Tr::tr("Where they left from"));
    auto *restocks = dialog->add(
        {}, makeButton<QCheckBox>("restockCheck", Tr::tr("They can be &sold again at once")));
    auto *replaces = dialog->add(
        {}, makeButton<QCheckBox>("replaceCheck", Tr::tr("Send a re&placement on the same order")));
    dialog->blame = [=](const Error &error) -> FieldBase * {
        if (isReturnRefusal(error, ReturnRefusal::Cause::TooMany))
            return quantity;
        return isReturnRefusal(error, ReturnRefusal::Cause::ReasonMissing) ? reason : nullptr;
    };
    dialog->ask([=] {
        const DispatchItemRow &row = goods.at(static_cast<std::size_t>(choice->currentIndex()));
        return ReturnGoods{order,
                           row.item.sku,
                           quantity->value(),
                           reason->value(),
                           row.item.reference,
                           row.heading.number,
                           location->isBlank() ? std::nullopt : std::optional{location->value()},
                           restocks->isChecked(),
                           replaces->isChecked()};
    });
}

} // namespace

void askToReturn(Shell &shell, const DispatchItemQuery &goods) {
    readThen(
        shell, &shell,
        [goods](Queries &queries, Date today) { return queries.list(goods, today)->all(); },
        [&shell](std::vector<DispatchItemRow> rows) {
            std::erase_if(rows, [](const DispatchItemRow &row) {
                return row.kept().isZero() || !row.orderNow;
            });
            if (rows.empty())
                shell.showResult({Tr::tr("All of it has come back already.")});
            else if (!isInADialog(shell))
                openReturnDialog(shell, rows);
        });
}

void askToReverse(Shell &shell, const DispatchRow &dispatch) {
    auto *dialog = new CommandDialog(
        shell,
        {"reverseDialog", Tr::tr("Reverse dispatch no. %1").arg(wording::text(dispatch.key())),
         Tr::tr("For goods that were booked, but did not leave. They are stock again, and order %1 "
                "is owed them.")
             .arg(wording::text(dispatch.orderNow.value_or(dispatch.heading.order))),
         Tr::tr("Reverse it")});
    auto *reason = dialog->add(Tr::tr("&Reason"), textField("reasonEdit"));
    dialog->blame = [reason](const Error &error) -> FieldBase * {
        return isReturnRefusal(error, ReturnRefusal::Cause::ReasonMissing) ? reason : nullptr;
    };
    dialog->ask([reason, number = dispatch.key()] {
        return ReverseDispatch{number, reason->value()};
    });
}

} // namespace allot::desktop

#include "ui/desktop/features/stock/batch_actions.h"

#include "app/ports/queries.h"
#include "app/products/product_queries.h"
#include "app/stock/batch_queries.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/forms/command_dialog.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

#include <QLineEdit>

namespace allot::desktop {

namespace {

QString describe(const BatchRow &row) {
    return Tr::tr("Batch %1 of %2")
        .arg(wording::text(row.batch.reference), wording::mention(row.sku));
}

/// Shows whether the SKU is a known product, so that a typo does not create one unnoticed.
void followProduct(Backend &backend, Field<Sku> *sku, FieldBase *name, FieldBase *quantity) {
    const auto ask = [&backend, sku, name, quantity, asking = std::make_shared<Latest>()] {
        *asking = backend.run(
            JobQueue::Reads, sku,
            [code = sku->read()](JobContext &context) {
                return code ? context.database.queries()
                                  .list(ProductQuery{.skus = std::vector{*code}}, context.today)
                                  ->all()
                            : std::vector<ProductRow>{};
            },
            [sku, name, quantity](const Result<std::vector<ProductRow>> &found) {
                const bool isKnown = found && !found->empty();
                const QString known = isKnown ? wording::text(found->front().name) : QString();
                if (found && !isKnown && !sku->isBlank())
                    sku->setHint(Tr::tr("This will be a new product."), Tone::Warning);
                else
                    sku->setHint({});
                name->editor()->setPlaceholderText(known);
                name->setEnabled(known.isEmpty());
                quantity->setMeasures(isKnown ? found->front().measures : Measures{});
            });
    };
    QObject::connect(sku, &FieldBase::edited, sku, ask);
    ask();
}

void askCancel(Shell &shell, const BatchRow &row) {
    auto *dialog = new CommandDialog(
        shell,
        {.name = "cancelBatchDialog",
         .title = Tr::tr("Cancel batch"),
         .subject = Tr::tr("%1 will hold no more stock. Its lines go to other batches if they can.")
                        .arg(describe(row)),
         .confirm = Tr::tr("Cancel batch"),
         .dismiss = Tr::tr("Keep it")});
    dialog->ask([=] { return CancelBatch{row.batch.reference, row.sku}; });
}

} // namespace

void askToChangeBatch(Shell &shell, const BatchRow &row, Quantity more) {
    const Batch &batch = row.batch;
    auto *dialog = new CommandDialog(
        shell, {"changeBatchDialog", Tr::tr("Change batch"), describe(row), Tr::tr("Save")});
    auto *quantity = dialog->add(Tr::tr("&Quantity"),
                                 quantityField("quantityEdit", batch.quantity + more, Quantity{0}));
    quantity->setMeasures(row.measures);
    quantity->setHint(
        batch.dispatched.isZero()
            ? Tr::tr("%1 allocated").arg(wording::text(batch.allocated))
            : Tr::tr("%1 allocated, %2 dispatched")
                  .arg(wording::text(batch.allocated), wording::text(batch.dispatched)));
    const Date today = shell.backend().today();
    Field<Date> *eta = nullptr;
    if (batch.eta)
        eta = dialog->add(Tr::tr("&ETA"), dateField("etaEdit", today, batch.eta, DateUse::Arrival));
    auto *lot = dialog->add(Tr::tr("L&ot"), textField("lotEdit", batch.lot));
    auto *expiry = dialog->add(
        Tr::tr("E&xpiry"), optionalDateField("expiryEdit", today, batch.expiry, DateUse::Expiry));
    dialog->ask([=] {
        return ChangeBatch{
            batch.reference,
            row.sku,
            ifChanged(quantity->value(), batch.quantity),
            eta ? ifChanged(eta->value(), *batch.eta) : std::nullopt,
            ChangeBatch::Seen{batch.quantity, batch.eta},
            {ifChanged(lot->value(), batch.lot), ifChanged(expiry->value(), batch.expiry)}};
    });
}

void askAddBatch(Shell &shell, const std::optional<Sku> &product, std::optional<Quantity> wanted) {
    const Date today = shell.backend().today();
    auto *dialog =
        new CommandDialog(shell, {"addBatchDialog", Tr::tr("Add batch"), {}, Tr::tr("Add batch")});
    auto *reference = dialog->add(Tr::tr("&Reference"), referenceField("referenceEdit"));
    reference->setHint(Tr::tr("Such as the number of the purchase order or shipment."));
    auto *sku = dialog->add(Tr::tr("&SKU"), skuField("skuEdit", shell.backend(), product));
    auto *name = dialog->add(Tr::tr("Product &name"), textField("nameEdit"));
    auto *quantity = dialog->add(Tr::tr("&Quantity"), quantityField("quantityEdit", wanted));
    followProduct(shell.backend(), sku, name, quantity);
    auto *eta =
        dialog->add(Tr::tr("&ETA"), optionalDateField("etaEdit", today, {}, DateUse::Arrival));
    eta->editor()->setPlaceholderText(Tr::tr("In the warehouse"));
    auto *location = dialog->add(Tr::tr("&Location"), textField("locationEdit"));
    auto *lot = dialog->add(Tr::tr("L&ot"), textField("lotEdit"));
    auto *expiry =
        dialog->add(Tr::tr("E&xpiry"), optionalDateField("expiryEdit", today, {}, DateUse::Expiry));
    for (const FieldBase *optional : std::initializer_list<FieldBase *>{location, lot, expiry})
        optional->editor()->setPlaceholderText(Tr::tr("Optional"));
    dialog->ask([=] {
        return AddBatch{sku->value(),
                        {reference->value(), quantity->value(), eta->value(), expiry->value(),
                         lot->value(), location->value()},
                        name->value()};
    });
}

void addBatchActions(Shell &shell) {
    shell.addAction({.name = "addBatch",
                     .text = Tr::tr("&Add batch…"),
                     .icon = "package-plus",
                     .shortcut = Qt::CTRL | Qt::Key_B,
                     .menu = Menu::Warehouse,
                     .position = 10,
                     .button = 50},
                    [&shell] { askAddBatch(shell); });
    shell.addRowAction<BatchRow>({{.name = "changeBatch",
                                   .text = Tr::tr("C&hange batch…"),
                                   .icon = "pencil",
                                   .position = 10,
                                   .button = 1,
                                   .shortText = Tr::tr("Change")},
                                  {},
                                  [&shell](const BatchRow &row) { askToChangeBatch(shell, row); }});
    shell.addRowAction<BatchRow>({{.name = "showProductOfBatch",
                                   .text = Tr::tr("Go to the product"),
                                   .icon = "sofa",
                                   .needs = Permission::Viewer,
                                   .position = 800},
                                  {},
                                  [&shell](const BatchRow &row) { shell.goTo(row.sku); }});
    shell.addRowAction<BatchRow>(
        {{.name = "cancelBatch", .text = Tr::tr("Cancel &batch…"), .icon = "ban", .position = 900},
         [](const BatchRow &row) { return !row.batch.isFinished(); },
         [&shell](const BatchRow &row) { askCancel(shell, row); }});
}

} // namespace allot::desktop

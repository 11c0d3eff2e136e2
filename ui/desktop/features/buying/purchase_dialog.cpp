#include "ui/desktop/features/buying/purchase_dialog.h"

#include "ui/desktop/features/buying/purchase_table.h"
#include "ui/desktop/features/printing/document_output.h"
#include "ui/desktop/framework/forms/command_dialog.h"
#include "ui/desktop/framework/shell/read_then.h"
#include "ui/desktop/framework/tr.h"

#include <QLineEdit>
#include <QPushButton>

namespace allot::desktop {
namespace {

Table<PurchaseQuery> *makeOrderTable(Shell &shell, const std::string &supplier) {
    auto spec = purchaseTableSpec("purchase");
    spec.look.title = Tr::tr("Purchase order");
    spec.look.isChooser = true;
    spec.filters = {{Tr::tr("Everything"), PurchaseQuery::Filter::ToBuy}};
    spec.query->supplier = supplier;
    return new Table<PurchaseQuery>(shell, spec);
}

void openPurchase(Shell &shell, const SupplierOrder &first, const BatchRef &suggested) {
    const QString title = first.supplier.empty()
                              ? Tr::tr("Order the products that have no supplier")
                              : Tr::tr("Order from %1").arg(wording::text(first.supplier));
    auto *dialog = new CommandDialog(
        shell,
        {.name = "purchaseDialog",
         .title = title,
         .subject = Tr::tr("Send this to the supplier. “Ordered” then enters it as a shipment."),
         .confirm = Tr::tr("&Ordered"),
         .previewLook = PreviewLook::Folded});
    auto *reference = dialog->add(Tr::tr("&Reference"), referenceField("referenceEdit"));
    reference->editor()->setText(wording::text(suggested));
    auto *eta = dialog->add(Tr::tr("&ETA"),
                            dateField("etaEdit", first.day, first.expected(), DateUse::Arrival));
    auto *table = makeOrderTable(shell, first.supplier);
    dialog->addWide(table, 3);

    // The table follows every change, and so must what is printed and entered.
    const auto order = std::make_shared<SupplierOrder>(first);
    QObject::connect(&shell.backend(), &Backend::changed, dialog, [=, &shell] {
        readThen(
            shell, dialog,
            [supplier = first.supplier](Queries &queries, Date today) {
                return SupplierOrder::read(queries, supplier, today);
            },
            [=](const SupplierOrder &now) {
                *order = now;
                dialog->edited();
            });
    });
    const auto offer = [&](const QString &name, const QString &text, Output output) {
        QObject::connect(dialog->addButton(name, text), &QPushButton::clicked, dialog, [=, &shell] {
            const auto number = reference->read();
            printOrSave(shell, dialog,
                        PurchaseOrder{*order, number ? std::optional{*number} : std::nullopt,
                                      shell.backend().database()->settings},
                        output);
        });
    };
    offer("printButton", Tr::tr("&Print…"), Output::Printer);
    offer("savePdfButton", Tr::tr("&Save as PDF…"), Output::Pdf);
    QObject::connect(dialog->addButton("exportButton", Tr::tr("E&xport table…")),
                     &QPushButton::clicked, table, &TablePanel::exportTable);
    dialog->ask([=] { return order->command(reference->value(), eta->value()); });
}

} // namespace

void askToOrder(Shell &shell, const std::string &supplier) {
    readThen(
        shell, &shell,
        [supplier](Queries &queries, Date today) {
            return std::pair{SupplierOrder::read(queries, supplier, today),
                             unusedReference(queries, "PO", today)};
        },
        [&shell](const auto &found) {
            if (!isInADialog(shell))
                openPurchase(shell, found.first, found.second);
        });
}

} // namespace allot::desktop

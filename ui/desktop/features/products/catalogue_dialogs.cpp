#include "ui/desktop/features/products/catalogue_dialogs.h"

#include "ui/desktop/framework/forms/command_dialog.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

#include <QLineEdit>
#include <QRegularExpression>
#include <QSpinBox>

namespace allot::desktop {
namespace {

using Packs = std::vector<Pack>;

wording::Typed<Packs> readPackList(const QString &typed) {
    // A comma within a number groups its digits.
    static const QRegularExpression between{QStringLiteral("[,，、](?![0-9]{3})")};
    Measures measures;
    for (const QString &text : typed.split(between)) {
        if (text.trimmed().isEmpty())
            continue;
        const auto pack = wording::readPack(text);
        if (!pack)
            return tl::make_unexpected(pack.error());
        measures.setPack(*pack);
    }
    return measures.packs;
}

/// Adds the fields to a dialog, and returns what reads the user's changes from them.
std::function<TradeChange()> addTradeFields(CommandDialog *dialog, const Measures &measures,
                                            const BuyingTerms &terms) {
    auto *unit = dialog->add(Tr::tr("&Unit"), textField("unitEdit", measures.unit));
    unit->editor()->setPlaceholderText(Tr::tr("Pieces"));
    unit->setHint(Tr::tr("The least that can be sold, such as g or cm."));
    QStringList shown;
    for (const Pack &pack : measures.packs)
        shown << wording::typedForm(pack);
    auto *packs = dialog->add(Tr::tr("&Packs"), new Field<Packs>("packsEdit", Topic::Barcodes,
                                                                 shown.join(u", "), readPackList));
    packs->setHint(Tr::tr("Such as box=24, pallet=960. A barcode follows a colon."));
    auto *supplier = dialog->add(Tr::tr("Supp&lier"), textField("supplierEdit", terms.supplier));
    auto *leadDays = new QSpinBox;
    leadDays->setObjectName("leadDaysSpin");
    leadDays->setRange(0, maxPolicyDays);
    leadDays->setValue(terms.leadDays);
    leadDays->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    dialog->add(Tr::tr("Lead time in &days"), leadDays);
    auto *point =
        dialog->add(Tr::tr("&Reorder point"),
                    optionalQuantityField("reorderPointEdit", terms.reorderPoint, Quantity{0}));
    point->setHint(Tr::tr("Buy once less than this will be left."));
    auto *level = dialog->add(Tr::tr("&Order up to"),
                              optionalQuantityField("reorderToEdit", terms.reorderTo, Quantity{0}));
    level->setHint(Tr::tr("Then buy up to this level."));

    const auto followPacks = [=] {
        for (FieldBase *field : {point, level})
            field->setMeasures({unit->value(), packs->read().value_or(Packs{})});
    };
    QObject::connect(packs, &FieldBase::edited, dialog, followPacks);
    followPacks();
    dialog->blame = [=](const Error &error) -> FieldBase * {
        using enum StockRefusal::Cause;
        const auto *refusal = std::get_if<StockRefusal>(&error);
        if (refusal && refusal->cause == LevelBelowPoint)
            return level;
        return refusal && (refusal->cause == BadPackName || refusal->cause == BadPackSize)
                   ? packs
                   : nullptr;
    };
    return [=] {
        const bool hasOtherPacks = packs->value() != measures.packs;
        return TradeChange{ifChanged(unit->value(), measures.unit),
                           hasOtherPacks,
                           hasOtherPacks ? packs->value() : Packs{},
                           ifChanged(supplier->value(), terms.supplier),
                           ifChanged(leadDays->value(), terms.leadDays),
                           ifChanged(point->value(), terms.reorderPoint),
                           ifChanged(level->value(), terms.reorderTo)};
    };
}

} // namespace

void askToAddProduct(Shell &shell) {
    auto *dialog = new CommandDialog(shell, {.name = "addProductDialog",
                                             .title = Tr::tr("New product"),
                                             .subject = Tr::tr("Only the SKU is needed."),
                                             .confirm = Tr::tr("Add product"),
                                             .previews = false});
    auto *sku =
        dialog->add(Tr::tr("&SKU"), new Field<Sku>("skuEdit", Topic::Sku, {}, wording::readSku));
    auto *name = dialog->add(Tr::tr("&Name"), textField("nameEdit"));
    const auto trade = addTradeFields(dialog, {}, {});
    QObject::connect(dialog, &CommandDialog::succeeded, &shell,
                     [&shell](const Outcome &outcome) { shell.goTo(outcome.act.sku.value()); });
    dialog->ask([=] { return AddProduct{sku->value(), name->value(), {}, trade()}; });
}

void askAboutTrade(Shell &shell, const Sku &sku, const Measures &measures,
                   const BuyingTerms &terms) {
    auto *dialog = new CommandDialog(shell, {.name = "tradeDialog",
                                             .title = Tr::tr("Packs and buying"),
                                             .subject = wording::text(sku),
                                             .confirm = Tr::tr("Save"),
                                             .previews = false});
    const auto trade = addTradeFields(dialog, measures, terms);
    dialog->ask([=] { return ChangeProducts{.skus = {sku}, .trade = trade()}; });
}

void askToRenameProduct(Shell &shell, const Sku &sku) {
    auto *dialog = new CommandDialog(
        shell, {.name = "renameProductDialog",
                .title = Tr::tr("Rename %1").arg(wording::mention(sku)),
                .subject = Tr::tr("The old SKU will still find it, in files and scans."),
                .confirm = Tr::tr("Rename"),
                .previews = false});
    auto *newSku =
        dialog->add(Tr::tr("&SKU"),
                    new Field<Sku>("skuEdit", Topic::Sku, wording::text(sku), wording::readSku));
    QObject::connect(dialog, &CommandDialog::succeeded, &shell,
                     [&shell, newSku] { shell.goTo(newSku->value()); });
    dialog->ask([=] { return RenameProduct{sku, newSku->value()}; });
}

} // namespace allot::desktop

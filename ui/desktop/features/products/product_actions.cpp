#include "ui/desktop/features/products/product_actions.h"

#include "app/ports/queries.h"
#include "app/products/product_queries.h"
#include "ui/desktop/features/products/catalogue_dialogs.h"
#include "ui/desktop/features/stock/batch_actions.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/forms/command_dialog.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QRegularExpression>
#include <QSpinBox>

#include <algorithm>
#include <array>
#include <set>

namespace allot::desktop {

namespace {

using Barcodes = std::vector<Barcode>;

Field<Barcodes> *barcodesField(const Barcodes &barcodes) {
    QStringList texts;
    for (const Barcode &barcode : barcodes)
        texts << wording::text(barcode);
    return new Field<Barcodes>("barcodesEdit", Topic::Barcodes, texts.join(", "),
                               [](const QString &typed) -> wording::Typed<Barcodes> {
                                   static const QRegularExpression comma(QStringLiteral("[,，、]"));
                                   std::set<Barcode> sorted;
                                   for (const QString &text : typed.split(comma)) {
                                       if (text.trimmed().isEmpty())
                                           continue;
                                       const auto barcode = wording::readBarcode(text);
                                       if (!barcode)
                                           return tl::make_unexpected(barcode.error());
                                       sorted.insert(*barcode);
                                   }
                                   return Barcodes(sorted.begin(), sorted.end());
                               });
}

/// The rules that a product can have, as its list offers them. None: it follows the warehouse's.
constexpr std::array<std::optional<AllocationRule>, 3> productRules{
    std::nullopt, AllocationRule::Flexible, AllocationRule::Whole};

QStringList titlesOfProductRules() {
    return {Tr::tr("As the warehouse"), Tr::tr("Flexible: from several batches"),
            Tr::tr("Whole: each line from one batch")};
}

void askSettingsOfOne(Shell &shell, const Sku &sku, const ProductSettings &shown) {
    auto *dialog = new CommandDialog(shell, {"productSettingsDialog", Tr::tr("Product settings"),
                                             wording::text(sku), Tr::tr("Save")});
    auto *name = dialog->add(Tr::tr("&Name"), textField("nameEdit", shown.name));
    auto *barcodes = dialog->add(Tr::tr("&Barcodes"), barcodesField(shown.barcodes));
    barcodes->setHint(Tr::tr("Put a comma between several."));
    auto *limit =
        dialog->add(Tr::tr("Order &limit"), optionalQuantityField("limitEdit", shown.orderLimit));
    limit->editor()->setPlaceholderText(Tr::tr("No limit"));
    limit->setHint(Tr::tr("The most that one line may ask for."));
    auto *shelfLife = new QSpinBox;
    shelfLife->setObjectName("shelfLifeSpin");
    shelfLife->setRange(0, maxPolicyDays);
    shelfLife->setValue(shown.shelfLifeDays);
    shelfLife->setToolTip(
        Tr::tr("For how long stock must still be good once the customer has it."));
    shelfLife->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    dialog->add(Tr::tr("Shelf life in &days"), shelfLife);
    QObject::connect(shelfLife, &QSpinBox::valueChanged, dialog, &CommandDialog::edited);
    auto *rules = new QComboBox;
    rules->setObjectName("ruleBox");
    rules->addItems(titlesOfProductRules());
    rules->setCurrentIndex(
        static_cast<int>(std::ranges::find(productRules, shown.rule) - productRules.begin()));
    dialog->add(Tr::tr("&Rule"), rules);
    const auto chosenRule = [rules] {
        return productRules.at(static_cast<std::size_t>(rules->currentIndex()));
    };
    auto *splits = new QCheckBox(Tr::tr("&Split a line that no single batch can take"));
    splits->setObjectName("splitBox");
    splits->setChecked(shown.splitsLines);
    dialog->add(Tr::tr("Splitting"), splits);
    const auto followRule = [=, usual = shell.backend().database()->settings.allocation.rule] {
        splits->setEnabled(chosenRule().value_or(usual) == AllocationRule::Whole);
    };
    QObject::connect(rules, &QComboBox::currentIndexChanged, splits, followRule);
    followRule();
    dialog->ask([=] {
        return ChangeProducts{{sku},
                              ifChanged(name->value(), shown.name),
                              ifChanged(splits->isChecked(), shown.splitsLines),
                              ifChanged(limit->value(), shown.orderLimit),
                              ifChanged(barcodes->value(), shown.barcodes),
                              ifChanged(chosenRule(), shown.rule),
                              ifChanged(shelfLife->value(), shown.shelfLifeDays)};
    });
}

void askSettingsOfMany(Shell &shell, const std::vector<Sku> &skus) {
    enum Choice { Leave, Set, Clear };
    auto *dialog = new CommandDialog(
        shell,
        {"productsSettingsDialog", Tr::tr("Product settings"),
         Tr::tr("For %Ln product(s)", nullptr, static_cast<int>(skus.size())), Tr::tr("Save")});
    const auto addChoice = [dialog](const QString &label, const QString &name, const QString &set,
                                    const QString &clear) {
        auto *box = new QComboBox;
        box->setObjectName(name);
        box->addItems({Tr::tr("Leave as it is"), set, clear});
        box->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
        return dialog->add(label, box);
    };
    auto *splitting =
        addChoice(Tr::tr("&Splitting"), "splitChoice",
                  Tr::tr("Split a line that no single batch can take"), Tr::tr("Keep lines whole"));
    auto *rules = new QComboBox;
    rules->setObjectName("ruleChoice");
    rules->addItems(QStringList{Tr::tr("Leave as it is")} + titlesOfProductRules());
    dialog->add(Tr::tr("&Rule"), rules);
    auto *limiting =
        addChoice(Tr::tr("Order &limit"), "limitChoice", Tr::tr("Set a limit"), Tr::tr("No limit"));
    auto *limit = dialog->add(Tr::tr("&Units per line"), quantityField("limitEdit"));
    limit->setEnabled(false);
    QObject::connect(limiting, &QComboBox::currentIndexChanged, limit, [limit, dialog](int choice) {
        limit->setEnabled(choice == Set);
        limit->showProblem({});
        dialog->edited();
    });
    dialog->ask([=]() -> std::optional<Command> {
        ChangeProducts command{skus};
        if (splitting->currentIndex() != Leave)
            command.splitsLines = splitting->currentIndex() == Set;
        if (rules->currentIndex() != Leave)
            command.rule.emplace(
                productRules.at(static_cast<std::size_t>(rules->currentIndex() - 1)));
        if (limiting->currentIndex() == Clear) {
            command.orderLimit.emplace();
        } else if (limiting->currentIndex() == Set) {
            if (!limit->read())
                return std::nullopt;
            command.orderLimit = limit->value();
        }
        return command;
    });
}

} // namespace

void askProductSettings(Shell &shell, const Sku &sku) {
    shell.backend().run(
        JobQueue::Reads, &shell,
        [sku](JobContext &context) -> Result<ProductSettings> {
            const auto found = context.database.queries().settingsOf({sku});
            if (!found.contains(sku))
                return fail(Refusal{UnknownSku{sku}});
            return found.at(sku);
        },
        [&shell, sku](const Result<ProductSettings> &settings) {
            if (settings)
                askSettingsOfOne(shell, sku, *settings);
            else
                shell.showResult({wording::describe(settings.error()), Tone::Bad});
        });
}

void askRebalance(Shell &shell, const std::vector<Sku> &skus) {
    QString subject = Tr::tr("Repacks the open lines of every product.");
    if (skus.size() == 1)
        subject = Tr::tr("Repacks the open lines of %1.").arg(wording::mention(skus.front()));
    else if (!skus.empty())
        subject = Tr::tr("Repacks the open lines of %Ln product(s).", nullptr,
                         static_cast<int>(skus.size()));
    subject = wording::paragraph(
        {subject, Tr::tr("That can fill backorders and bring promises forward. No line goes "
                         "short, and those being picked or placed by hand stay.")});
    auto *dialog = new CommandDialog(
        shell, {"rebalanceDialog", Tr::tr("Rebalance"), subject, Tr::tr("Rebalance")});
    dialog->ask([skus] { return Rebalance{skus}; });
}

void addProductActions(Shell &shell) {
    using Products = std::vector<ProductRow>;
    shell.addAction({.name = "addProduct",
                     .text = Tr::tr("New &product…"),
                     .icon = "sofa",
                     .menu = Menu::Warehouse,
                     .position = 20},
                    [&shell] { askToAddProduct(shell); });
    shell.addRowAction<ProductRow>({.spec = {.name = "productTrade",
                                             .text = Tr::tr("Packs and buying…"),
                                             .icon = "truck",
                                             .needs = Permission::Manager,
                                             .position = 105,
                                             .button = 40},
                                    .run = [&shell](const ProductRow &row) {
                                        askAboutTrade(shell, row.sku, row.measures, row.buying);
                                    }});
    shell.addRowAction<ProductRow>(
        {.spec = {.name = "renameProduct",
                  .text = Tr::tr("Rename…"),
                  .icon = "pencil",
                  .needs = Permission::Manager,
                  .position = 900},
         .run = [&shell](const ProductRow &row) { askToRenameProduct(shell, row.sku); }});
    shell.addRowAction<ProductRow>(
        {.spec = {.name = "retireProduct",
                  .text = Tr::tr("Retire"),
                  .icon = "ban",
                  .needs = Permission::Manager,
                  .position = 910},
         .applies = [](const ProductRow &row) { return !row.isRetired; },
         .run = [&shell](const ProductRow &row) { sendAtOnce(shell, RetireProduct{row.sku}); }});
    shell.addRowAction<ProductRow>({.spec = {.name = "restoreProduct",
                                             .text = Tr::tr("Bring back"),
                                             .icon = "rotate-ccw",
                                             .needs = Permission::Manager,
                                             .position = 920},
                                    .applies = &ProductRow::isRetired,
                                    .run = [&shell](const ProductRow &row) {
                                        sendAtOnce(shell, RetireProduct{row.sku, false});
                                    }});
    shell.addAction({.name = "rebalanceAll",
                     .text = Tr::tr("&Rebalance all products…"),
                     .icon = "scale",
                     .menu = Menu::Orders,
                     .position = 810},
                    [&shell] { askRebalance(shell, {}); });
    shell.addRowAction<ProductRow>({.spec = {.name = "productSettings",
                                             .text = Tr::tr("Product &settings…"),
                                             .icon = "settings",
                                             .needs = Permission::Manager,
                                             .position = 100,
                                             .button = 10,
                                             .shortText = Tr::tr("Settings")},
                                    .runOnMany = [&shell](const Products &products) {
                                        if (products.size() == 1)
                                            askProductSettings(shell, products.front().sku);
                                        else
                                            askSettingsOfMany(shell, skusOf(products));
                                    }});
    shell.addRowAction<ProductRow>({.spec = {.name = "rebalance",
                                             .text = Tr::tr("&Rebalance…"),
                                             .icon = "scale",
                                             .position = 110,
                                             .button = 20},
                                    .runOnMany = [&shell](const Products &products) {
                                        askRebalance(shell, skusOf(products));
                                    }});
    shell.addRowAction<ProductRow>(
        {.spec = {.name = "addBatchOfProduct",
                  .text = Tr::tr("&Add a batch of this product…"),
                  .icon = "package-plus",
                  .position = 120,
                  .button = 30,
                  .shortText = Tr::tr("Add batch")},
         .run = [&shell](const ProductRow &product) { askAddBatch(shell, product.sku); }});
}

} // namespace allot::desktop

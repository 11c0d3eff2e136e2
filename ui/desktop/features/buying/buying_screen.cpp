#include "ui/desktop/features/buying/buying_screen.h"

#include "ui/desktop/features/buying/purchase_dialog.h"
#include "ui/desktop/features/buying/purchase_table.h"
#include "ui/desktop/features/products/catalogue_dialogs.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/forms/command_dialog.h"
#include "ui/desktop/framework/look/widgets.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/shell/work_groups.h"
#include "ui/desktop/framework/tables/list_detail_screen.h"
#include "ui/wording/wording.h"

namespace allot::desktop {
namespace {

Summary summaryOfPurchase(const PurchaseRow &row) {
    const Purchase &purchase = row.purchase;
    return {
        .title = wording::text(row.sku),
        .subtitle = joined({wording::text(row.name), wording::text(row.terms.supplier)}),
        .status =
            purchase.quantity.isZero()
                ? Cell{}
                : Cell::status(Tr::tr("Buy %1").arg(wording::text(purchase.quantity, row.measures)),
                               Tone::Warning),
        .facts = {{Tr::tr("Available"), row.position.free},
                  {Tr::tr("Backordered"), row.position.backordered},
                  {Tr::tr("In transit"), row.coming},
                  {Tr::tr("Needed by"), row.position.neededBy},
                  {Tr::tr("Reorder point"), row.terms.reorderPoint},
                  {Tr::tr("Order up to"), row.terms.reorderTo},
                  {Tr::tr("Lead time in days"),
                   row.terms.leadDays > 0 ? Cell{std::int64_t{row.terms.leadDays}} : Cell{}}},
        .advice = purchase.toFree.isZero() ? QString{}
                                           : wording::adviceOnFreeStock(row.sku, purchase.toFree)};
}

void askToFreeStock(Shell &shell, const PurchaseRow &row) {
    auto *dialog = new CommandDialog(
        shell, {"freeStockDialog", Tr::tr("Use free stock"),
                Tr::tr("%1 gets the flexible rule, under which a line takes from several batches.")
                    .arg(wording::mention(row.sku)),
                Tr::tr("Save")});
    dialog->ask([sku = row.sku] {
        return ChangeProducts{.skus = {sku}, .rule = AllocationRule::Flexible};
    });
}

void addBuyingActions(Shell &shell) {
    using Row = PurchaseRow;
    shell.addRowAction<Row>({{.name = "orderFromSupplier",
                              .text = Tr::tr("Order…"),
                              .icon = "truck",
                              .position = 100,
                              .button = 1},
                             [](const Row &row) { return !row.purchase.quantity.isZero(); },
                             [&shell](const Row &row) { askToOrder(shell, row.terms.supplier); }});
    shell.addRowAction<Row>({{.name = "useFreeStock",
                              .text = Tr::tr("Use free stock…"),
                              .icon = "scale",
                              .needs = Permission::Manager,
                              .position = 110,
                              .button = 2},
                             [](const Row &row) { return !row.purchase.toFree.isZero(); },
                             [&shell](const Row &row) { askToFreeStock(shell, row); }});
    shell.addRowAction<Row>(
        {{.name = "buyingTerms",
          .text = Tr::tr("Packs and buying…"),
          .icon = "settings",
          .needs = Permission::Manager,
          .position = 120,
          .button = 3},
         {},
         [&shell](const Row &row) { askAboutTrade(shell, row.sku, row.measures, row.terms); }});
    shell.addRowAction<Row>({{.name = "showProductToBuy",
                              .text = Tr::tr("Go to the product"),
                              .icon = "sofa",
                              .needs = Permission::Viewer,
                              .position = 800},
                             {},
                             [&shell](const Row &row) { shell.goTo(row.sku); }});
}

void announceLowStock(Shell &shell) {
    static constexpr auto banner = "runningLow";
    const Backend *backend = &shell.backend();
    const auto hide = [&shell] { shell.hideBanner(banner); };
    QObject::connect(backend, &Backend::commandDone, &shell, hide);
    QObject::connect(backend, &Backend::opened, &shell, hide);
    QObject::connect(
        backend, &Backend::runningLow, &shell,
        [&shell, hide](const std::vector<BelowReorderPoint> &products) {
            const auto show = [&shell, hide] {
                hide();
                shell.showScreen("buying");
            };
            const QString text = products.size() == 1
                                     ? wording::describe(products.front())
                                     : Tr::tr("%Ln product(s) fell below the reorder point.",
                                              nullptr, static_cast<int>(products.size()));
            shell.showBanner(
                banner, {text, Tone::Warning, {{"runningLowShow", Tr::tr("Show"), show}}, true});
        });
}

} // namespace

void installBuying(Shell &shell) {
    addBuyingActions(shell);
    announceLowStock(shell);
    auto *list = new Table<PurchaseQuery>(shell, purchaseTableSpec("buying"));
    auto *screen = new ListDetailScreen(shell, list, 62);
    screen->follow(list, summaryOfPurchase);
    QObject::connect(list, &TablePanel::activated, &shell,
                     [&shell] { shell.action("orderFromSupplier")->trigger(); });
    shell.addScreen({"buying", Tr::tr("Buying"), "clipboard-list", 35, work_groups::supplying()},
                    screen);
}

} // namespace allot::desktop

#include "ui/desktop/features/planning/planning_views.h"

#include "ui/desktop/features/planning/plan_dialog.h"
#include "ui/desktop/features/planning/shortages_screen.h"
#include "ui/desktop/features/planning/supply_panel.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"

namespace allot::desktop {

void installPlanning(Shell &shell) {
    installShortages(shell);
    shell.addAction({.name = "plan",
                     .text = Tr::tr("P&lan for the most orders on time…"),
                     .icon = "chart-gantt",
                     .menu = Menu::Orders,
                     .position = 800},
                    [&shell] { new PlanDialog(shell); });

    auto *supply = new SupplyPanel(shell);
    shell.addProductView({Tr::tr("Supply and demand"), supply,
                          [supply](const Sku &sku) { supply->showProduct(sku); }});
}

} // namespace allot::desktop

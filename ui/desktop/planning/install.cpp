#include "ui/desktop/planning/install.h"

#include "ui/desktop/planning/command_palette.h"
#include "ui/desktop/planning/shortages_screen.h"
#include "ui/desktop/planning/supply_panel.h"
#include "ui/desktop/shell/shell.h"
#include "ui/desktop/tr.h"

namespace allot::desktop {

void installPlanning(Shell &shell) {
    installShortages(shell);

    auto *supply = new SupplyPanel(shell);
    shell.addProductView({Tr::tr("Supply and demand"), supply,
                          [supply](const Sku &sku) { supply->showProduct(sku); }});

    shell.addAction({.name = CommandPalette::opener,
                     .text = Tr::tr("Find &anything…"),
                     .icon = "search",
                     .shortcut = Qt::CTRL | Qt::Key_K,
                     .needs = Permission::Anyone,
                     .menu = Menu::Edit,
                     .button = 10,
                     .shortText = Tr::tr("Find")},
                    [&shell] { (new CommandPalette(shell))->open(); });
}

} // namespace allot::desktop

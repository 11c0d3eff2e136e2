#include "ui/desktop/features/admin/admin_actions.h"

#include "ui/desktop/features/admin/backups.h"
#include "ui/desktop/features/admin/roles_dialog.h"
#include "ui/desktop/features/admin/settings_dialog.h"
#include "ui/desktop/features/admin/upgrade_banner.h"
#include "ui/desktop/features/admin/warehouse_chooser.h"
#include "ui/desktop/features/admin/warehouse_watcher.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"

namespace allot::desktop {

void installAdmin(Shell &shell) {
    // The window is the parent of these three objects, and deletes them.
    auto *chooser = new WarehouseChooser(shell);
    auto *watcher = new WarehouseWatcher(shell);
    auto *backups = new Backups(shell, *chooser);
    QObject::connect(backups, &Backups::damageFound, watcher, &WarehouseWatcher::forbidChanges);
    showUpgrades(shell);

    shell.addAction({.name = "warehouseSettings",
                     .text = Tr::tr("Warehouse &settings…"),
                     .icon = "settings",
                     .needs = Permission::Manager,
                     .menu = Menu::Warehouse,
                     .position = 900},
                    [&shell] { new SettingsDialog(shell); });

    ShellAction *roles = shell.addAction({.name = "roles",
                                          .text = Tr::tr("Ro&les…"),
                                          .icon = "users",
                                          .needs = Permission::Manager,
                                          .menu = Menu::File,
                                          .position = 420},
                                         [&shell] { (new RolesDialog(shell))->open(); });
    QObject::connect(&shell.backend(), &Backend::opened, roles, [&shell, roles] {
        roles->setAvailable(shell.backend().database()->address.isServer());
    });
}

} // namespace allot::desktop

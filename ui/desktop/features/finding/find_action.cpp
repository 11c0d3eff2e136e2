#include "ui/desktop/features/finding/find_action.h"

#include "ui/desktop/features/finding/command_palette.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"

namespace allot::desktop {

void installFind(Shell &shell) {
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

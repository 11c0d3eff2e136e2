#include "ui/desktop/features/planning/rule_dialog.h"

#include "ui/desktop/framework/forms/command_dialog.h"
#include "ui/desktop/framework/tr.h"

namespace allot::desktop {

void askForFlexibleRule(Shell &shell) {
    auto *dialog = new CommandDialog(
        shell, {"flexibleRuleDialog", Tr::tr("Flexible rule"),
                Tr::tr("A line takes stock from several batches, keeps what there is while it "
                       "waits for the rest, and gives way to an earlier need if it can wait. This "
                       "holds for every desk, and can be changed in the warehouse settings."),
                Tr::tr("Use the flexible rule")});
    dialog->ask([] { return ChangeSettings{.rule = AllocationRule::Flexible}; });
}

} // namespace allot::desktop

#include "ui/cli/commands/command_verb.h"

namespace allot::cli {

std::vector<Verb> historyVerbs() {
    return {
        sending("undo", {}, Cli::tr("Take back your last change."),
                {{"physical", {}, Cli::tr("Needed to take back a receipt, dispatch or count.")}},
                [](Call &c) -> Command { return Undo{c.has("physical")}; }),
    };
}

} // namespace allot::cli

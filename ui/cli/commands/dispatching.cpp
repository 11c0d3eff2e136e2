#include "ui/cli/commands/command_verb.h"

namespace allot::cli {

std::vector<Verb> dispatchingVerbs() {
    return {
        sending("dispatch", "ORDER", Cli::tr("Record that an order has left."),
                {{"partial", {}, Cli::tr("Dispatch what is ready, and keep the rest open.")}},
                [](Call &c) -> Command {
                    return Dispatch{c.order(0), c.has("partial")};
                }),
    };
}

} // namespace allot::cli

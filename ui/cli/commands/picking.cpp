#include "ui/cli/commands/command_verb.h"

namespace allot::cli {

std::vector<Verb> pickingVerbs() {
    return {
        sending("put-back", "ORDER", Cli::tr("Stop picking an order."), {},
                [](Call &c) -> Command { return PutBack{c.order(0)}; }),
    };
}

} // namespace allot::cli

#include "ui/cli/commands/command_verb.h"

namespace allot::cli {

std::vector<Verb> dispatchingVerbs() {
    return {
        sending("dispatch", "ORDER", Cli::tr("Record that an order has left."),
                {{"partial", {}, Cli::tr("Dispatch what is ready, and keep the rest open.")},
                 {"carrier", "TEXT", Cli::tr("Who carries it.")},
                 {"tracking", "TEXT", Cli::tr("The carrier's tracking number.")}},
                [](Call &c) -> Command {
                    return DispatchOrder{
                        c.order(0),
                        c.has("partial"),
                        {c.text("carrier").value_or(""), c.text("tracking").value_or("")}};
                }),
    };
}

} // namespace allot::cli

#include "ui/cli/commands/command_verb.h"

namespace allot::cli {
namespace {

Command pick(Call &call) {
    RecordPick command{.order = call.order(0),
                       .sku = call.sku(1),
                       .quantity = call.quantity(2, Quantity{0}),
                       .isRestMissing = call.has("missing")};
    if (call.has("location") && call.has("batch"))
        throw Exit{ExitCode::Usage, Cli::tr("Give either --location or --batch.")};
    if (const auto location = call.text("location"))
        command.source = RecordPick::AtLocation{*location};
    if (const auto batch = call.reference("batch"))
        command.source = *batch;
    return command;
}

} // namespace

std::vector<Verb> pickingVerbs() {
    return {
        sending("pick", "ORDER SKU N",
                Cli::tr("Record how many units have been picked for a line."),
                {{"location", "TEXT", Cli::tr("They were picked there.")},
                 {"batch", "REF", Cli::tr("They were picked from that batch.")},
                 {"missing", {}, Cli::tr("The rest is not there. This corrects the stock.")}},
                pick),
        sending("put-down", "ORDER...",
                Cli::tr("Leave a pick list, with its ticks, for anyone to finish."), {},
                [](Call &c) -> Command { return PutDown{c.orders()}; }),
        sending("put-back", "ORDER", Cli::tr("Stop picking an order."), {},
                [](Call &c) -> Command { return PutBack{c.order(0)}; }),
    };
}

} // namespace allot::cli

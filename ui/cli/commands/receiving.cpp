#include "ui/cli/commands/command_verb.h"

namespace allot::cli {
namespace {

Command receive(Call &call) {
    const BatchRef reference = call.reference(0);
    if (call.arguments().size() == 1) {
        if (call.has("qty") || call.has("rest-eta") || call.has("lot"))
            throw Exit{ExitCode::Usage, Cli::tr("--qty, --rest-eta and --lot need a SKU.")};
        return ReceiveShipment{reference, call.date("eta"), call.text("location"),
                               call.date("expiry")};
    }
    if (call.has("eta"))
        throw Exit{ExitCode::Usage,
                   Cli::tr("--eta is for a whole shipment. A reference and a SKU name one batch.")};
    const Receipt receipt{call.quantity("qty", Quantity{0}), call.date("rest-eta"),
                          call.text("location"), call.date("expiry"), call.text("lot")};
    return ReceiveBatches{reference, {{reference, call.sku(1), receipt}}};
}

} // namespace

std::vector<Verb> receivingVerbs() {
    return {
        sending("move-shipment", "REF", Cli::tr("Give a whole shipment a new ETA."),
                {{.name = "to", .value = "DATE", .help = Cli::tr("The new ETA."), .required = true},
                 {"eta", "DATE", Cli::tr("Which batches, if they are due on different days.")}},
                [](Call &c) -> Command {
                    return MoveShipment{c.reference(0), c.date("eta"), *c.date("to")};
                }),
        sending("receive", "REF [SKU]",
                Cli::tr("Receive a shipment as advised, or one batch as counted."),
                {{"qty", "N", Cli::tr("How many came.")},
                 {"rest-eta", "DATE",
                  Cli::tr("When the rest comes. Without it, nothing more is expected.")},
                 {"eta", "DATE", Cli::tr("Which batches, if they are due on different days.")},
                 locationOption(),
                 expiryOption(),
                 lotOption()},
                receive),
    };
}

} // namespace allot::cli

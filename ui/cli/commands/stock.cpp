#include "ui/cli/commands/command_verb.h"

namespace allot::cli {
namespace {

Option reasonOption() {
    return {.name = "reason",
            .value = "TEXT",
            .help = Cli::tr("Why; the history keeps it."),
            .required = true};
}

Command addBatch(Call &call) {
    const auto textOf = [&](const QString &option) {
        return std::string{trimmed(call.text(option).value_or(""))};
    };
    const auto eta = call.value("eta") == "warehouse" ? std::nullopt : call.date("eta");
    return AddBatch{call.sku(1),
                    {call.reference(0), call.quantity(2), eta, call.date("expiry"), textOf("lot"),
                     textOf("location")},
                    textOf("name")};
}

Command changeBatch(Call &call) {
    requireAnyOf(call, {"qty", "eta", "lot", "expiry"});
    if (call.value("eta") == "warehouse")
        throw Exit{ExitCode::Refused, Cli::tr("To bring a batch into the warehouse, receive it.")};
    BatchCorrection correction{call.text("lot")};
    if (call.has("expiry"))
        correction.expiry.emplace(call.value("expiry") == "none" ? std::nullopt
                                                                 : call.date("expiry"));
    return ChangeBatch{call.reference(0), call.sku(1), call.quantity("qty", Quantity{0}),
                       call.date("eta"),  {},          correction};
}

} // namespace

std::vector<Verb> stockVerbs() {
    return {
        sending("add-batch", "REF SKU QTY", Cli::tr("Add a batch, and its product if that is new."),
                {{"eta", "DATE", Cli::tr("When it arrives. Without it, it is in the warehouse.")},
                 expiryOption(),
                 lotOption(),
                 locationOption(),
                 {"name", "TEXT", Cli::tr("The name of a product that has none yet.")}},
                addBatch),
        sending("change-batch", "REF SKU",
                Cli::tr("Change a batch's quantity or ETA, or correct its lot or expiry."),
                {{"qty", "N", Cli::tr("The new quantity.")},
                 {"eta", "DATE", Cli::tr("The new ETA.")},
                 {"lot", "TEXT", Cli::tr("The right lot.")},
                 {"expiry", "DATE|none", Cli::tr("The right expiry.")}},
                changeBatch),
        sending("cancel-batch", "REF SKU", Cli::tr("Cancel what is left of a batch."), {},
                [](Call &c) -> Command {
                    return CancelBatch{c.reference(0), c.sku(1)};
                }),
        sending("count", "REF SKU N", Cli::tr("Say how many of a batch are on the shelf."),
                {reasonOption()},
                [](Call &c) -> Command {
                    return CountBatch{c.reference(0), c.sku(1), c.quantity(2, Quantity{0}),
                                      *c.text("reason")};
                }),
        sending(
            "relocate", "REF SKU LOCATION", Cli::tr("Move a batch to another shelf."), {},
            [](Call &c) -> Command {
                return RelocateBatch{c.reference(0), c.sku(1), c.arguments().at(2).toStdString()};
            }),
        sending("hold", "REF SKU", Cli::tr("Take a batch's lines off it, and allow no new ones."),
                {reasonOption()},
                [](Call &c) -> Command {
                    return HoldBatch{c.reference(0), c.sku(1), *c.text("reason")};
                }),
        sending("release", "REF SKU", Cli::tr("End a hold."), {},
                [](Call &c) -> Command {
                    return ReleaseBatch{c.reference(0), c.sku(1)};
                }),
    };
}

} // namespace allot::cli

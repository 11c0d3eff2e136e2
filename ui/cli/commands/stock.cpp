#include "ui/cli/commands/command_verb.h"

#include "app/unit_of_work.h"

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

/// Throws Exit unless the verb names either a batch or a lot.
std::optional<std::string> lotMeantBy(const Call &call) {
    const bool isForLot = call.has("lot");
    if (call.arguments().size() != (isForLot ? 0 : 2) ||
        (isForLot && (call.has("qty") || call.has("location"))))
        throw Exit{ExitCode::Usage,
                   Cli::tr("Give either a batch, as REF SKU, or a whole lot, with --lot.")};
    return call.text("lot");
}

void hold(Call &call) {
    const std::string reason = *call.text("reason");
    const auto lot = lotMeantBy(call);
    if (!lot) {
        if (call.has("location") && !call.has("qty"))
            throw Exit{ExitCode::Usage, Cli::tr("--location needs --qty.")};
        return call.sendAndPrint(HoldBatch{call.reference(0), call.sku(1), reason,
                                           call.quantity("qty", Quantity{1}),
                                           call.text("location")});
    }
    call.sendAndPrint(HoldLot{*lot, reason});
    if (call.bus().snapshot()->lots().skusWith(*lot).empty())
        warn(Cli::tr("No batch of that lot is here or on its way. Any that comes will be held."));
}

Command release(Call &call) {
    if (const auto lot = lotMeantBy(call))
        return ReleaseLot{*lot};
    return ReleaseBatch{call.reference(0), call.sku(1)};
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
                {reasonOption(), {"location", "TEXT", Cli::tr("Only this location was counted.")}},
                [](Call &c) -> Command {
                    return CountBatch{c.reference(0),    c.sku(1), c.quantity(2, Quantity{0}),
                                      *c.text("reason"), {},       c.text("location")};
                }),
        sending("relocate", "REF SKU LOCATION",
                Cli::tr("Move a batch, or some of it, to another shelf."),
                {{"qty", "N", Cli::tr("How many. Without it, all.")},
                 {"from", "LOCATION", Cli::tr("Where they lie now.")}},
                [](Call &c) -> Command {
                    return RelocateBatch{c.reference(0), c.sku(1),
                                         c.arguments().at(2).toStdString(),
                                         c.quantity("qty", Quantity{1}), c.text("from")};
                }),
        {.name = "hold",
         .arguments = "[REF] [SKU]",
         .summary = Cli::tr("Take the lines off a batch or a lot, and allow no new ones."),
         .options = {reasonOption(),
                     {"qty", "N", Cli::tr("Hold only so many, as a batch of their own.")},
                     {"location", "TEXT", Cli::tr("Where they lie now.")},
                     {"lot", "TEXT",
                      Cli::tr("Every batch of this lot, in any product, now and later.")}},
         .run = hold},
        sending("release", "[REF] [SKU]", Cli::tr("End a hold."),
                {{"lot", "TEXT", Cli::tr("That of a whole lot.")}}, release),
    };
}

} // namespace allot::cli

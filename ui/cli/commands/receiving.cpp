#include "ui/cli/commands/command_verb.h"

namespace allot::cli {
namespace {

/// From "N[:LOCATION[:LOT[:EXPIRY]]]". A part that is left empty is as for the first units.
ReceivedUnits furtherUnitsOf(const Call &call, const QString &typed) {
    const auto part = [&](int first, int last) {
        const QString text = typed.section(u':', first, last).trimmed();
        return text.isEmpty() ? std::nullopt : std::optional{text.toStdString()};
    };
    ReceivedUnits units{
        call.readQuantity(typed.section(u':', 0, 0), Quantity{1}), part(1, 1), {}, part(2, 2)};
    if (const auto expiry = part(3, -1)) {
        units.expiry = parseIsoDate(*expiry);
        if (!units.expiry) {
            throw Exit{ExitCode::Refused,
                       Cli::tr("--%1: “%2” is not a date that exists, written as YYYY-MM-DD.")
                           .arg("also", QString::fromStdString(*expiry))};
        }
    }
    return units;
}

Receipt receiptOf(const Call &call) {
    Receipt receipt{call.quantity("qty", Quantity{0}), call.date("rest-eta"), call.text("location"),
                    call.date("expiry"), call.text("lot")};
    if (!receipt.counted && (call.has("also") || call.has("damaged") || call.has("unadvised")))
        throw Exit{ExitCode::Usage, Cli::tr("--also, --damaged and --unadvised need --qty.")};
    for (const QString &typed : call.values("also"))
        receipt.further.push_back(furtherUnitsOf(call, typed));
    if (const auto damaged = call.quantity("damaged", Quantity{1})) {
        if (damaged > receipt.counted)
            throw Exit{ExitCode::Refused,
                       Cli::tr("--damaged cannot be more than --qty, which includes them.")};
        *receipt.counted -= *damaged;
        receipt.further.push_back({.quantity = *damaged, .hold = std::string{damagedReason}});
    }
    return receipt;
}

Command receive(Call &call) {
    const BatchRef reference = call.reference(0);
    if (call.arguments().size() == 1) {
        for (const char *option : {"qty", "rest-eta", "lot", "also", "damaged", "unadvised"}) {
            if (call.has(option))
                throw Exit{ExitCode::Usage, Cli::tr("--%1 needs a SKU.").arg(option)};
        }
        return ReceiveShipment{reference, call.date("eta"), call.text("location"),
                               call.date("expiry")};
    }
    if (call.has("eta"))
        throw Exit{ExitCode::Usage,
                   Cli::tr("--eta is for a whole shipment. A reference and a SKU name one batch.")};
    return ReceiveBatches{reference,
                          {{reference, call.sku(1), receiptOf(call), call.has("unadvised")}}};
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
        sending(
            "receive", "REF [SKU]",
            Cli::tr("Receive a shipment as advised, or one batch as counted."),
            {{"qty", "N", Cli::tr("How many came.")},
             {"rest-eta", "DATE",
              Cli::tr("When the rest comes. Without it, nothing more is expected.")},
             {"eta", "DATE", Cli::tr("Which batches, if they are due on different days.")},
             locationOption(),
             expiryOption(),
             lotOption(),
             {"also", "N[:LOCATION[:LOT[:EXPIRY]]]",
              Cli::tr("Further units, elsewhere or of another lot. Repeat it for several."), true},
             {"damaged", "N", Cli::tr("How many of --qty go straight into a hold.")},
             {"unadvised", {}, Cli::tr("Nobody advised these goods. REF may be a new shipment.")}},
            receive),
    };
}

} // namespace allot::cli

#include "ui/cli/call.h"
#include "ui/wording/input.h"

#include <algorithm>

namespace allot::cli {
namespace {

/// A verb that sends one command, and prints the lines that it moved.
Verb sending(QString name, QString arguments, QString summary, std::vector<Option> options,
             Command (*commandOf)(Call &)) {
    return {std::move(name),       std::move(arguments),
            std::move(summary),    std::move(options),
            Verb::Effect::Changes, [commandOf](Call &call) { call.sendAndPrint(commandOf(call)); }};
}

void requireAnyOf(const Call &call, const QStringList &options) {
    if (std::ranges::none_of(options, [&](const QString &option) { return call.has(option); }))
        throw Exit{ExitCode::Usage,
                   Cli::tr("Give at least one of: %1.").arg("--" + options.join(", --"))};
}

Option locationOption() {
    return {"location", "TEXT", Cli::tr("Its place on the shelves.")};
}

Option expiryOption() {
    return {"expiry", "DATE", Cli::tr("The last day on which it is good.")};
}

Option lotOption() {
    return {"lot", "TEXT", Cli::tr("The supplier's lot.")};
}

Option reasonOption() {
    return {.name = "reason",
            .value = "TEXT",
            .help = Cli::tr("Why; the history keeps it."),
            .required = true};
}

std::vector<Option> termsOptions() {
    return {{"priority", "urgent|normal", Cli::tr("Urgent orders are served first.")},
            {"needed-by", "DATE|none", Cli::tr("When the customer needs the order.")},
            {"customer", "TEXT", Cli::tr("Whom the order is for.")}};
}

TermsChange termsOf(const Call &call) {
    TermsChange terms{.customer = call.text("customer")};
    if (const auto priority = call.choice("priority", {"normal", "urgent"}))
        terms.priority = *priority == 0 ? Priority::Normal : Priority::Urgent;
    if (call.has("needed-by"))
        terms.neededBy.emplace(call.value("needed-by") == "none" ? std::nullopt
                                                                 : call.date("needed-by"));
    return terms;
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
    requireAnyOf(call, {"qty", "eta"});
    if (call.value("eta") == "warehouse")
        throw Exit{ExitCode::Refused, Cli::tr("To bring a batch into the warehouse, receive it.")};
    return ChangeBatch{call.reference(0), call.sku(1), call.quantity("qty", Quantity{0}),
                       call.date("eta")};
}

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

Command changeProduct(Call &call) {
    requireAnyOf(call, {"name", "split", "order-limit", "barcode"});
    ChangeProducts change{.name = call.text("name")};
    for (int argument = 0; argument < call.arguments().size(); ++argument)
        change.skus.push_back(call.sku(argument));
    if (const auto split = call.choice("split", {"off", "on"}))
        change.splitsLines = *split == 1;
    if (call.has("order-limit")) {
        change.orderLimit.emplace(call.value("order-limit") == "none"
                                      ? std::nullopt
                                      : call.quantity("order-limit", Quantity{1}));
    }
    if (call.has("barcode"))
        change.barcodes.emplace();
    for (const QString &typed : call.values("barcode")) {
        const auto barcode = wording::readBarcode(typed);
        if (!barcode)
            throw Exit{ExitCode::Refused, barcode.error()};
        if (typed != u"none")
            change.barcodes->push_back(*barcode);
    }
    return change;
}

Command rebalance(Call &call) {
    return call.arguments().isEmpty() ? Rebalance{} : Rebalance{{call.sku(0)}};
}

void promise(Call &call) {
    const Sku sku = call.sku(0);
    const Quantity quantity = call.quantity(1);
    const auto answer = valueOrStop(call.bus().inspect(sku)).promise(quantity);
    if (!answer)
        stop(answer.error());
    switch (answer->kind) {
    case Promise::Kind::Now:
        return say("now");
    case Promise::Kind::Overdue:
        return say("overdue");
    case Promise::Kind::OnDate:
        return say(QString::fromStdString(toIso(*answer->date)));
    case Promise::Kind::Short:
        return say("never");
    }
}

} // namespace

std::vector<Verb> changingVerbs() {
    return {
        sending("add-batch", "REF SKU QTY", Cli::tr("Add a batch, and its product if that is new."),
                {{"eta", "DATE", Cli::tr("When it arrives. Without it, it is in the warehouse.")},
                 expiryOption(),
                 lotOption(),
                 locationOption(),
                 {"name", "TEXT", Cli::tr("The name of a product that has none yet.")}},
                addBatch),
        sending(
            "change-batch", "REF SKU", Cli::tr("Change a batch's quantity or ETA."),
            {{"qty", "N", Cli::tr("The new quantity.")}, {"eta", "DATE", Cli::tr("The new ETA.")}},
            changeBatch),
        sending("cancel-batch", "REF SKU", Cli::tr("Cancel what is left of a batch."), {},
                [](Call &c) -> Command {
                    return CancelBatch{c.reference(0), c.sku(1)};
                }),
        sending("move-shipment", "REF", Cli::tr("Give a whole shipment a new ETA."),
                {{.name = "to", .value = "DATE", .help = Cli::tr("The new ETA."), .required = true},
                 {"eta", "DATE", Cli::tr("Which batches, if they are due on different days.")}},
                [](Call &c) -> Command {
                    return MoveShipment{c.reference(0), c.date("eta"), *c.date("to")};
                }),
        sending("allocate", "ORDER SKU QTY", Cli::tr("Enter an order line and give it a batch."),
                termsOptions(),
                [](Call &c) -> Command {
                    return Allocate{c.order(0), c.sku(1), c.quantity(2), termsOf(c)};
                }),
        sending("amend-line", "ORDER SKU QTY", Cli::tr("Change a line's quantity."), {},
                [](Call &c) -> Command {
                    return AmendLine{c.order(0), c.sku(1), c.quantity(2)};
                }),
        sending("reallocate", "ORDER SKU",
                Cli::tr("Move a line to the best batch that has room now."), {},
                [](Call &c) -> Command {
                    return Reallocate{c.order(0), c.sku(1)};
                }),
        sending("place-line", "ORDER SKU REF", Cli::tr("Move a line to a batch of your choice."),
                {},
                [](Call &c) -> Command {
                    return PlaceLine{c.order(0), c.sku(1), c.reference(2)};
                }),
        sending("take-place", "ORDER SKU OTHER-ORDER",
                Cli::tr("Give a line another order's place."), {},
                [](Call &c) -> Command {
                    return TakePlace{c.order(0), c.sku(1), c.order(2)};
                }),
        sending("cancel-line", "ORDER SKU", Cli::tr("Cancel a line and free its stock."), {},
                [](Call &c) -> Command {
                    return CancelLine{c.order(0), c.sku(1)};
                }),
        sending("change-order", "ORDER", Cli::tr("Change an order's priority, date or customer."),
                termsOptions(),
                [](Call &c) -> Command {
                    requireAnyOf(c, {"priority", "needed-by", "customer"});
                    return ChangeOrder{c.order(0), termsOf(c)};
                }),
        sending("cancel-order", "ORDER", Cli::tr("Cancel all open lines of an order."), {},
                [](Call &c) -> Command { return CancelOrder{c.order(0)}; }),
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
        sending("put-back", "ORDER", Cli::tr("Stop picking an order."), {},
                [](Call &c) -> Command { return PutBack{c.order(0)}; }),
        sending("dispatch", "ORDER", Cli::tr("Record that an order has left."),
                {{"partial", {}, Cli::tr("Dispatch what is ready, and keep the rest open.")}},
                [](Call &c) -> Command {
                    return Dispatch{c.order(0), c.has("partial")};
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
        sending("change-product", "SKU...", Cli::tr("Change the settings of products."),
                {{"name", "TEXT", Cli::tr("The product's name.")},
                 {"split", "on|off", Cli::tr("Whether a line may be served from several batches.")},
                 {"order-limit", "N|none", Cli::tr("The most that one line may ask for.")},
                 {"barcode", "CODE|none", Cli::tr("Replaces its barcodes. Repeat it for several."),
                  true}},
                changeProduct),
        sending("rebalance", "[SKU]",
                Cli::tr("Repack lines to fill backorders and bring promises forward."), {},
                rebalance),
        sending("undo", {}, Cli::tr("Take back your last change."),
                {{"physical", {}, Cli::tr("Needed to take back a receipt, dispatch or count.")}},
                [](Call &c) -> Command { return Undo{c.has("physical")}; }),
        {"promise",
         "SKU QTY",
         Cli::tr("Say when a quantity could be had: now, a date, overdue or never."),
         {},
         Verb::Effect::Reads,
         promise},
    };
}

} // namespace allot::cli

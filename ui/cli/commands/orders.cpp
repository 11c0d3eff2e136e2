#include "ui/cli/commands/command_verb.h"

namespace allot::cli {
namespace {

std::vector<Option> termsOptions() {
    return {{"priority", "urgent|normal", Cli::tr("Urgent orders are served first.")},
            {"needed-by", "DATE|none", Cli::tr("When the customer needs the order.")},
            {"customer", "TEXT", Cli::tr("Whom the order is for.")},
            {"ship-to", "TEXT", Cli::tr("The address to deliver to. It may have several lines.")},
            {"phone", "TEXT", Cli::tr("The customer's phone number.")},
            {"mail", "TEXT", Cli::tr("The customer's mail address.")},
            {"note", "TEXT", Cli::tr("A note, which the packing slip shows.")}};
}

TermsChange termsOf(const Call &call) {
    TermsChange terms{.customer = call.text("customer"),
                      .shipTo = call.text("ship-to"),
                      .phone = call.text("phone"),
                      .mail = call.text("mail"),
                      .note = call.text("note")};
    if (const auto priority = call.choice("priority", {"normal", "urgent"}))
        terms.priority = *priority == 0 ? Priority::Normal : Priority::Urgent;
    if (call.has("needed-by"))
        terms.neededBy.emplace(call.value("needed-by") == "none" ? std::nullopt
                                                                 : call.date("needed-by"));
    return terms;
}

} // namespace

std::vector<Verb> orderVerbs() {
    return {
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
        sending("change-order", "ORDER",
                Cli::tr("Change an order's priority, date, customer, address or note."),
                termsOptions(),
                [](Call &c) -> Command {
                    requireAnyOf(c, {"priority", "needed-by", "customer", "ship-to", "phone",
                                     "mail", "note"});
                    return ChangeOrder{c.order(0), termsOf(c)};
                }),
        sending("rename-order", "OLD NEW", Cli::tr("Put a mistyped order id right."), {},
                [](Call &c) -> Command {
                    return RenameOrder{c.order(0), c.order(1)};
                }),
        sending("cancel-order", "ORDER", Cli::tr("Cancel all open lines of an order."), {},
                [](Call &c) -> Command { return CancelOrder{c.order(0)}; }),
    };
}

} // namespace allot::cli

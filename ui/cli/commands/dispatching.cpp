#include "ui/cli/commands/command_verb.h"

namespace allot::cli {
namespace {

Command dispatch(Call &call) {
    const std::vector<OrderId> orders = call.orders();
    const bool takesAllReady = call.has("ready");
    if (orders.empty() != takesAllReady)
        throw Exit{ExitCode::Usage, Cli::tr("Name the orders to dispatch, or else give --ready.")};
    const Carriage carriage{call.text("carrier").value_or(""), call.text("tracking").value_or("")};
    if (orders.size() == 1) {
        return DispatchOrder{orders.front(), call.has("partial"), carriage,
                             call.has("as-allocated"), call.quantitiesBySku("line")};
    }
    if (call.has("line"))
        throw Exit{ExitCode::Usage, Cli::tr("--line is for one order at a time.")};
    return DispatchOrders{takesAllReady ? std::nullopt : std::optional{orders}, call.has("partial"),
                          carriage, call.has("as-allocated"), takesAllReady};
}

Command returnGoods(Call &call) {
    ReturnGoods command{.order = call.order(0),
                        .sku = call.sku(1),
                        .quantity = call.quantity(2),
                        .reason = call.text("reason").value_or(""),
                        .batch = call.reference("batch"),
                        .location = call.text("location"),
                        .restocks = call.has("restock"),
                        .replaces = call.has("replace")};
    if (const auto number = call.quantity("dispatch", Quantity{1}))
        command.dispatch = DispatchNumber{number->units()};
    return command;
}

Option whyOption() {
    return {.name = "reason", .value = "TEXT", .help = Cli::tr("Why."), .required = true};
}

} // namespace

std::vector<Verb> dispatchingVerbs() {
    return {
        sending(
            "dispatch", "[ORDER...]", Cli::tr("Record that orders have left."),
            {{"ready", {}, Cli::tr("All orders that are ready, instead of named ones.")},
             {"partial", {}, Cli::tr("Dispatch what is ready or picked, and keep the rest open.")},
             {"line", "SKU=N", Cli::tr("Send just these units."), true},
             {"as-allocated",
              {},
              Cli::tr("Send what is allocated now, although the pick differs.")},
             {"carrier", "TEXT", Cli::tr("Who carries it.")},
             {"tracking", "TEXT", Cli::tr("The carrier's tracking number.")}},
            dispatch),
        sending("return", "ORDER SKU QTY", Cli::tr("Book goods that a customer has sent back."),
                {whyOption(),
                 {"batch", "REF", Cli::tr("The batch that they left from.")},
                 {"dispatch", "N", Cli::tr("The dispatch that they left with.")},
                 locationOption(),
                 {"restock", {}, Cli::tr("They can be sold again. Otherwise they are held.")},
                 {"replace", {}, Cli::tr("The order is owed as many again.")}},
                returnGoods),
        sending("reverse-dispatch", "NUMBER",
                Cli::tr("Record that a dispatch did not leave after all."), {whyOption()},
                [](Call &c) -> Command {
                    return ReverseDispatch{DispatchNumber{c.quantity(0).units()},
                                           c.text("reason").value_or("")};
                }),
    };
}

} // namespace allot::cli

#include "app/ports/queries.h"
#include "ui/cli/commands/command_verb.h"
#include "ui/wording/explanation.h"

#include <utility>

namespace allot::cli {
namespace {

void explainLine(Call &call) {
    const OrderId order = call.order(0);
    const Sku sku = call.sku(1);
    const auto explanation = explain(valueOrStop(call.bus().inspect(sku, order)), order);
    if (!explanation)
        stop(explanation.error());
    const auto moves =
        call.database().queries().list(MoveQuery{.order = order, .sku = sku}, call.today())->all();

    bool isFirst = true;
    for (const wording::Section &section : wording::describe(*explanation, moves)) {
        say(std::exchange(isFirst, false) ? section.heading : '\n' + section.heading);
        for (const QString &sentence : section.sentences)
            say("  " + sentence);
    }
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

std::vector<Verb> planningVerbs() {
    return {
        sending("rebalance", "[SKU]",
                Cli::tr("Repack lines to fill backorders and bring promises forward."), {},
                rebalance),
        {"promise",
         "SKU QTY",
         Cli::tr("Say when a quantity could be had: now, a date, overdue or never."),
         {},
         Verb::Effect::Reads,
         promise},
        {.name = "explain",
         .arguments = "ORDER SKU",
         .summary =
             Cli::tr("Say why a line is where it is, what moved it, and what would fill it."),
         .effect = Verb::Effect::Reads,
         .run = explainLine},
    };
}

} // namespace allot::cli

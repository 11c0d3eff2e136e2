#include "app/ports/queries.h"
#include "ui/cli/call.h"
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

} // namespace

std::vector<Verb> explainingVerbs() {
    return {{.name = "explain",
             .arguments = "ORDER SKU",
             .summary =
                 Cli::tr("Say why a line is where it is, what moved it, and what would fill it."),
             .effect = Verb::Effect::Reads,
             .run = explainLine}};
}

} // namespace allot::cli

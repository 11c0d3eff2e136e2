#include "app/planning/make_plan.h"
#include "app/ports/queries.h"
#include "ui/cli/commands/command_verb.h"
#include "ui/wording/explanation.h"
#include "ui/wording/wording.h"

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

PlanRequest planRequestOf(const Call &call) {
    constexpr int mostSeconds = 86'400;
    PlanRequest request{call.has("may-delay") ? Guarantee::UrgentOrders : Guarantee::AllOrders};
    if (const auto given = call.value("seconds")) {
        bool isNumber = false;
        const double seconds = given->toDouble(&isNumber);
        if (!isNumber || qIsNaN(seconds) || seconds < 0 || seconds > mostSeconds) {
            throw Exit{ExitCode::Refused,
                       Cli::tr("--seconds must be a number from 0 to %1, not “%2”.")
                           .arg(QString::number(mostSeconds), *given)};
        }
        request.timeLimit = std::chrono::milliseconds{qRound(seconds * 1000)};
    }
    return request;
}

void report(const PlanEffect &effect) {
    warn(Cli::tr("Orders on time: %1 before, %2 after, of %3.")
             .arg(effect.onTimeBefore.all)
             .arg(effect.onTimeAfter.all)
             .arg(effect.open.all));
    if (effect.onTimeAfter.urgent != effect.onTimeBefore.urgent) {
        warn(Cli::tr("Urgent orders on time: %1 before, %2 after, of %3.")
                 .arg(effect.onTimeBefore.urgent)
                 .arg(effect.onTimeAfter.urgent)
                 .arg(effect.open.urgent));
    }
    if (effect.losing.empty())
        return;
    constexpr std::size_t mostNamed = 20;
    QStringList orders;
    for (std::size_t index = 0; index < std::min(mostNamed, effect.losing.size()); ++index)
        orders << wording::text(effect.losing[index].order);
    if (effect.losing.size() > mostNamed)
        orders << Cli::tr("and %1 more").arg(effect.losing.size() - mostNamed);
    warn(Cli::tr("Orders that lose stock or get a later promise: %1.").arg(orders.join(", ")));
}

void planOrders(Call &call) {

    const PlanRequest request = planRequestOf(call);
    for (int tries = 1;; ++tries) {
        const MadePlan made = valueOrStop(makePlan(call.bus(), *call.services().planner, request,
                                                   call.progress(Cli::tr("Planning"))));
        auto result = call.send(made.command);
        if (!result && std::holds_alternative<PlanFault>(result.error()) && tries < mostPlanTries)
            continue;

        const Outcome outcome = valueOrStop(std::move(result));
        call.printMoves(outcome);
        if (outcome.plan)
            report(*outcome.plan);
        if (made.solverFailure) {
            warn(Cli::tr("The solver could not be used, so a better plan may exist: %1")
                     .arg(wording::text(*made.solverFailure)));
        }
        return;
    }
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
        {.name = "plan",
         .summary =
             Cli::tr("Move lines across all products, for the most orders complete on time."),
         .options = {{"may-delay", {}, Cli::tr("Let orders that are not urgent become late.")},
                     {"seconds", "N", Cli::tr("The most time for the solver. The default is 5.")}},
         .run = planOrders},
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

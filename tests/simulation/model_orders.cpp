#include "flexible_rules.h"
#include "model.h"

#include <algorithm>

namespace allot::simulation {
namespace {

void enterByHand(const Rules &rules, Demand line, Quantity quantity) {
    if (Demand *known = rules.findDemand(line.order)) {
        if (known->open() > 0)
            return refuseIf(known->total() != quantity.units(), "it exists with another quantity");
        refuseIf(!known->gone.empty(), "it has left");
        line.imported = known->imported;
        auto &demands = rules.goods().demands;
        demands.erase(demands.begin() + (known - demands.data()));
    }
    rules.checkLineSize(quantity);
    line.waiting = quantity.units();
    rules.goods().demands.push_back(std::move(line));
}

bool hasRoom(const Rules &rules, const Pile &pile, const Demand &demand, const Demand &leaving) {
    const Units room =
        rules.free(pile) + demand.held()[pile.reference] + leaving.held()[pile.reference];
    return rules.takesLines(pile) && room >= demand.open();
}

void putByHand(Demand &demand, const Pile &pile) {
    Rules::takeOff(demand);
    Rules::putOn(demand, pile, demand.waiting);
    demand.byHand = true;
}

} // namespace

std::vector<Draft::OrderLineOf> Draft::linesOf(const OrderId &order) {
    std::vector<OrderLineOf> lines;
    for (auto &[sku, goods] : m_warehouse) {
        const Rules rules{goods, m_today};
        if (Demand *demand = rules.findDemand(order.text()))
            lines.push_back({rules, *demand});
    }
    return lines;
}

Demand Draft::blankLine(const OrderId &order) {
    const std::vector<OrderLineOf> lines = linesOf(order);
    if (lines.empty())
        return {{}, order.text()};
    return {{}, lines[0].demand.order, lines[0].demand.terms, lines[0].demand.importedTerms};
}

void Draft::changeTerms(const OrderId &order, const TermsChange &change) {
    for (const auto &[rules, demand] : linesOf(order)) {
        const OrderTerms before = demand.terms;
        demand.terms.customer = change.customer.value_or(demand.terms.customer);
        demand.terms.neededBy = change.neededBy.value_or(demand.terms.neededBy);
        demand.terms.priority = change.priority.value_or(demand.terms.priority);
        const bool isRedated = before.neededBy != demand.terms.neededBy;
        const bool matters = rules.isFlexible()
                                 ? isRedated || before.priority != demand.terms.priority
                                 : isRedated && rules.goods().settings.shelfLifeDays > 0;
        if (matters && demand.open() > 0)
            rules.fillBackorders();
    }
}

void Draft::apply(const Allocate &command) {
    apply(EnterOrder{command.order, {{command.sku, command.quantity}}, command.terms});
}

void Draft::apply(const EnterOrder &command) {
    refuseIf(command.lines.empty(), "no lines");
    std::map<Sku, Quantity> totals;
    for (const EnterOrder::Line &line : command.lines)
        totals[line.sku] += Quantity{checked(line.quantity, 1)};
    changeTerms(command.order, command.terms);
    Demand line = blankLine(command.order);
    line.terms = {command.terms.customer.value_or(line.terms.customer),
                  command.terms.neededBy.value_or(line.terms.neededBy),
                  command.terms.priority.value_or(line.terms.priority)};
    for (const auto &[sku, quantity] : totals)
        enterByHand(rulesFor(sku), line, quantity);
}

void Draft::apply(const ChangeOrder &command) {
    refuseIf(linesOf(command.order).empty(), "no such order");
    changeTerms(command.order, command.terms);
}

void Draft::apply(const RenameOrder &command) {
    refuseIf(linesOf(command.order).empty(), "no such order");
    refuseIf(lower(command.order.text()) != lower(command.newId.text()) &&
                 !linesOf(command.newId).empty(),
             "the id is taken");
    for (const auto &[rules, demand] : linesOf(command.order))
        demand.order = command.newId.text();
}

void Draft::apply(const CancelOrder &command) {
    bool anyOpen = false;
    for (const auto &[rules, demand] : linesOf(command.order)) {
        if (demand.open() > 0) {
            Rules::cancel(demand);
            anyOpen = true;
        }
    }
    refuseIf(!anyOpen, "nothing is open");
}

void Draft::apply(const AmendLine &command) {
    const Rules rules = rulesFor(command.sku);
    Demand *known = rules.findDemand(command.order.text());
    refuseIf(known && command.seen && command.seen->units() != known->total(), "changed meanwhile");
    if (known && known->open() == 0 && !known->gone.empty()) {
        const Units more = checked(command.quantity, 1) - sum(known->gone);
        rules.checkLineSize(Quantity{more});
        known->cancelled = 0;
        known->byHand = false;
        known->waiting = more;
        return rules.fillBackorders();
    }
    Demand &demand = rules.openDemand(command.order);
    if (command.quantity.units() != demand.total())
        rules.checkLineSize(command.quantity);
    rules.amend(demand, command.quantity.units());
}

void Draft::apply(const Reallocate &command) {
    const Rules rules = rulesFor(command.sku);
    Demand &demand = rules.openDemand(command.order);
    if (demand.held().empty() || (demand.waiting > 0 && !rules.isFlexible()))
        return;
    demand.byHand = false;
    Rules::takeOff(demand);
    rules.place(demand);
    refuseIf(demand.waiting > 0 && !rules.isFlexible(), "no room");
}

void Draft::apply(const CancelLine &command) {
    const Rules rules = rulesFor(command.sku);
    const Demand *known = rules.findDemand(command.order.text());
    if (!known || known->cancelled == 0)
        Rules::cancel(rules.openDemand(command.order));
}

void Draft::apply(const PlaceLine &command) {
    const Rules rules = rulesFor(command.sku);
    Demand &demand = rules.openDemand(command.order);
    refuseIf(!hasRoom(rules, rules.pile(command.reference), demand, {}), "no room");
    putByHand(demand, rules.pile(command.reference));
}

void Draft::apply(const TakePlace &command) {
    const Rules rules = rulesFor(command.sku);
    Demand &demand = rules.openDemand(command.order);
    Demand &other = rules.openDemand(command.other);
    if (&demand == &other)
        return;
    if (rules.isFlexible())
        return flexible::takePlace(rules, demand, other);
    for (const Pile *pile : rules.usablePiles()) {
        if (other.held().contains(pile->reference) && hasRoom(rules, *pile, demand, other)) {
            Rules::takeOff(other);
            return putByHand(demand, *pile);
        }
    }
    throw Refused{"the other line has no place that would do"};
}

} // namespace allot::simulation

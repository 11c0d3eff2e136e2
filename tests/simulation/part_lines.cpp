#include "part_lines.h"

#include <algorithm>
#include <ranges>

namespace allot::simulation::part_lines {
namespace {

void tidy(Demand &demand) {
    for (Shares *shares : {&demand.placed, &demand.picking, &demand.gone})
        std::erase_if(*shares, [](const auto &share) { return share.second == 0; });
    const Shares held = demand.held();
    std::erase_if(demand.cut,
                  [&](const std::string &reference) { return !held.contains(reference); });
    demand.byHand = demand.byHand && !held.empty();
}

/// Takes up to `units` off one batch, those that are not marked first. Returns how many it took.
Units giveUpOn(Demand &demand, const std::string &reference, Units units) {
    Units taken = 0;
    for (Shares *shares : {&demand.placed, &demand.picking}) {
        const Units some = std::min(units - taken, (*shares)[reference]);
        (*shares)[reference] -= some;
        taken += some;
    }
    return taken;
}

/// Takes these units out of what is open of the line. Where it lacks them on their batch, it gives
/// up other shelf stock, then what it is short of, then what is on its way: each the last first.
void setAside(const Rules &rules, Demand &demand, const Shares &units) {
    Units lacking = 0;
    for (const auto &[reference, wanted] : units)
        lacking += wanted - giveUpOn(demand, reference, wanted);
    for (const bool isOnShelf : {true, false}) {
        for (const std::string &reference : std::views::reverse(demand.cut)) {
            if (!rules.findPile(reference)->eta == isOnShelf)
                lacking -= giveUpOn(demand, reference, lacking);
        }
        const Units ofWaiting = std::min(lacking, demand.waiting);
        demand.waiting -= ofWaiting;
        lacking -= ofWaiting;
    }
}

void book(const Rules &rules, Demand &demand, const Shares &units) {
    for (const auto &[reference, some] : units) {
        demand.gone[reference] += some;
        rules.findPile(reference)->here -= some;
        rules.findPile(reference)->gone += some;
    }
    demand.disturbed = false;
}

} // namespace

Sequence readyOf(const Rules &rules, const Demand &demand) {
    Sequence ready;
    Shares held = demand.held();
    for (const std::string &reference : demand.cut) {
        if (const Units units = std::exchange(held[reference], 0);
            units > 0 && rules.canLeave(reference))
            ready.emplace_back(reference, units);
    }
    return ready;
}

Units readyOn(const Rules &rules, const Demand &demand, const std::string &reference) {
    const Units units = demand.held()[reference];
    return units > 0 && rules.canLeave(reference) ? units : 0;
}

Units mark(const Rules &rules, Demand &demand) {
    Units ready = 0;
    for (const auto &[reference, units] : demand.held()) {
        if (!rules.canLeave(reference))
            continue;
        demand.placed.erase(reference);
        demand.picking[reference] = units;
        demand.disturbed = false;
        ready += units;
    }
    return ready;
}

void unmark(const Rules &rules, Demand &demand) {
    const bool wasMarked = !demand.picking.empty();
    demand.placed = demand.held();
    demand.picking.clear();
    demand.disturbed = false;
    if (wasMarked)
        rules.fillBackorders();
}

void holdPicked(const Rules &rules, Demand &demand, const Shares &picked) {
    bool isHeld = true;
    for (const auto &[reference, units] : picked) {
        const Pile &pile = *rules.findPile(reference);
        refuseIf(pile.eta || !rules.takesLines(pile), "that stock cannot be picked");
        Units room = pile.here;
        for (const Demand &other : rules.goods().demands)
            room -= &other != &demand && !other.picking.empty() ? other.held()[reference] : 0;
        refuseIf(units > room, "no room");
        isHeld = isHeld && units <= demand.held()[reference];
    }
    if (!isHeld) {
        setAside(rules, demand, picked);
        for (const auto &[reference, units] : std::views::reverse(picked)) {
            demand.picking[reference] += units;
            demand.cut.insert(demand.cut.begin(), reference);
        }
        tidy(demand);
        for (const auto &[reference, units] : picked)
            rules.evict(*rules.findPile(reference), rules.findPile(reference)->here);
        rules.fillBackorders();
        demand.disturbed = false;
    }
    mark(rules, demand);
}

void empty(const Rules &rules, Demand &reporting, Pile &pile, const Shares &pickedByOrder) {
    pile.here = 0;
    for (Demand &demand : rules.goods().demands) {
        const auto picked = pickedByOrder.find(lower(demand.order));
        const Units held = demand.held()[pile.reference];
        const Units kept = std::min(held, picked == pickedByOrder.end() ? 0 : picked->second);
        pile.here += kept;
        if (kept == held)
            continue;
        const Units marked = sum(demand.picking);
        demand.waiting += giveUpOn(demand, pile.reference, held - kept);
        demand.disturbed = demand.disturbed || sum(demand.picking) < marked;
        tidy(demand);
    }
    pile.handling = Handling::Counted;
    pile.needsRecount = true;
    rules.fillBackorders();
    reporting.disturbed = false;
    mark(rules, reporting);
}

void send(const Rules &rules, Demand &demand, const Shares &units) {
    setAside(rules, demand, units);
    book(rules, demand, units);
    tidy(demand);
    rules.fillBackorders();
}

Shares sendReady(const Rules &rules, Demand &demand) {
    const Sequence ready = readyOf(rules, demand);
    Shares units{ready.begin(), ready.end()};
    const bool wasByHand = demand.byHand;
    setAside(rules, demand, units);
    book(rules, demand, units);
    tidy(demand);
    if (demand.open() > 0)
        rules.fillBackorders();
    else
        demand.byHand = wasByHand;
    return units;
}

void takeBack(const Rules &rules, Demand &demand, const Shares &units) {
    demand.cancelled = 0;
    demand.byHand = demand.byHand && demand.open() > 0;
    for (const auto &[reference, some] : units) {
        Pile &pile = *rules.findPile(reference);
        demand.gone[reference] -= some;
        pile.gone -= some;
        pile.here += some;
        pile.needsRecount = pile.needsRecount || pile.handling == Handling::Counted;
        if (!rules.takesLines(pile)) {
            demand.waiting += some;
            continue;
        }
        if (!demand.placed.contains(reference))
            demand.cut.push_back(reference);
        demand.placed[reference] += some;
    }
    tidy(demand);
    if (!rules.isFlexible() && !rules.goods().settings.splitsLines && demand.picking.empty() &&
        demand.placed.size() > 1)
        Rules::takeOff(demand);
}

} // namespace allot::simulation::part_lines

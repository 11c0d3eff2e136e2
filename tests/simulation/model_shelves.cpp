#include "model.h"
#include "outcomes.h"

#include <algorithm>

namespace allot::simulation {
namespace {

Pile &shelvedPile(const Rules &rules, const BatchRef &reference) {
    Pile &pile = rules.pile(reference);
    refuseIf(pile.eta.has_value(), "not here yet");
    return pile;
}

bool hasOwnHold(const Pile &pile) {
    return pile.hold && !pile.isHeldForLot;
}

void addTo(Shelves &shelves, const Shelves &more, Units sign = 1) {
    for (const auto &[location, units] : more)
        shelves[location] += sign * units;
}

void restock(const Rules &rules, Pile &pile, const Shelves &shelves) {
    rules.resize(pile, sum(shelves));
    pile.lieOn(shelves);
}

/// Units that were set aside rejoin a batch that is still like them.
void endHold(const Rules &rules, Pile &pile) {
    pile.hold.reset();
    Pile *parent = pile.origin == Origin::Kind::SetAside ? rules.findPile(pile.parent) : nullptr;
    if (!parent || pile.gone > 0 || pile.here == 0 || parent->here == 0 || hasOwnHold(*parent) ||
        parent->lot != pile.lot || parent->expiry != pile.expiry)
        return;
    Shelves joined = parent->shelves();
    addTo(joined, pile.shelves());
    restock(rules, *parent, joined);
    restock(rules, pile, {});
}

} // namespace

void takeChoiceOfLocations(Pile &pile, const Pile &observed, bool mayRiseAnywhere) {
    if (pile.spread.empty() && !mayRiseAnywhere)
        return;
    if (const Units rise = pile.here - sum(pile.spread); rise != 0 && observed.here == pile.here) {
        Shelves changes = observed.shelves();
        addTo(changes, pile.spread, -1);
        for (const auto &[location, change] : changes)
            require(change == 0 || (change > 0) == (rise > 0), "Stock has moved by itself");
        pile.lieOn(observed.shelves());
    }
    Shelves shelves = pile.shelves();
    const auto isFuller = [&](const auto &shelf) {
        return shelf.second > shelves[observed.location];
    };
    if (std::ranges::none_of(pile.shelves(), isFuller))
        pile.location = observed.location;
}

void Draft::apply(const CountBatch &command) {
    const Rules rules = rulesFor(command.sku);
    Pile &pile = shelvedPile(rules, command.reference);
    refuseIf(command.reason.empty(), "no reason");
    Shelves shelves = pile.shelves();
    const Units expected = command.location ? shelves[*command.location] : pile.here;
    refuseIf(command.seen && command.seen->units() != expected, "changed meanwhile");
    const Units found = checked(command.onShelf, 0);
    if (command.location) {
        shelves[*command.location] = found;
        restock(rules, pile, shelves);
    } else {
        rules.resize(pile, found);
    }
    pile.handling = Handling::Counted;
    pile.needsRecount = false;
}

void Draft::apply(const RelocateBatch &command) {
    Pile &pile = shelvedPile(rulesFor(command.sku), command.reference);
    if (!command.quantity && !command.from) {
        pile.location = command.location;
        pile.spread.clear();
        return;
    }
    Shelves shelves = pile.shelves();
    Shelves sources = shelves;
    std::erase_if(sources, [&](const auto &shelf) {
        return command.from ? shelf.first != *command.from
                            : shelves.size() > 1 && shelf.first == command.location;
    });
    const Units units = checked(command.quantity.value_or(Quantity{sum(sources)}), 1);
    refuseIf(units > sum(sources), "not so many are there");
    refuseIf(units < sum(sources) && sources.size() > 1, "from where?");
    for (const auto &[location, there] : sources)
        shelves[location] -= std::min(there, units);
    shelves[command.location] += units;
    pile.lieOn(shelves);
}

void Draft::apply(const HoldBatch &command, const Warehouse &proposal) {
    const Rules rules = rulesFor(command.sku);
    Pile &pile =
        command.quantity ? shelvedPile(rules, command.reference) : rules.pile(command.reference);
    refuseIf(command.reason.empty(), "no reason");
    const Units units = command.quantity ? checked(*command.quantity, 1) : pile.here;
    refuseIf(command.quantity &&
                 units > (command.location ? pile.shelves()[*command.location] : pile.here),
             "not so many are there");
    if (units == pile.here) {
        pile.hold = command.reason;
        pile.isHeldForLot = false;
        return rules.evict(pile, 0);
    }

    const Shelves aside = command.location
                              ? Shelves{{*command.location, units}}
                              : proposal.at(lower(command.sku.text())).piles.back().shelves();
    Shelves left = pile.shelves();
    addTo(left, aside, -1);
    restock(rules, pile, left);
    if (pile.handling == Handling::None)
        pile.handling = Handling::Received;
    Pile &part = enterOffshoot(rules, Pile{pile}, Origin::Kind::SetAside,
                               {{}, {}, units, 0, {}, pile.expiry, pile.lot});
    part.hold = command.reason;
    part.isHeldForLot = false;
    part.lieOn(aside);
}

void Draft::apply(const ReleaseBatch &command) {
    const Rules rules = rulesFor(command.sku);
    Pile &pile = rules.pile(command.reference);
    refuseIf(pile.isHeldForLot && pile.here > 0, "its lot is held");
    if (hasOwnHold(pile))
        return endHold(rules, pile);
    for (Pile &part : rules.goods().piles) {
        if (part.origin == Origin::Kind::SetAside && part.parent == pile.reference &&
            hasOwnHold(part) && part.here > 0)
            endHold(rules, part);
    }
}

void Draft::apply(const HoldLot &command) {
    refuseIf(command.lot.empty() || command.reason.empty(), "no lot, or no reason");
    m_heldLots[command.lot] = command.reason;
    followLots(m_warehouse, m_heldLots, m_today);
}

void Draft::apply(const ReleaseLot &command) {
    refuseIf(command.lot.empty(), "no lot");
    m_heldLots.erase(command.lot);
    followLots(m_warehouse, m_heldLots, m_today);
}

std::set<std::string> followLots(Warehouse &warehouse, const LotHolds &lots, Date today) {
    std::set<std::string> changed;
    for (auto &[sku, goods] : warehouse) {
        goods.heldLots = lots;
        if (const Rules rules{goods, today}; rules.followLots()) {
            rules.fillBackorders();
            changed.insert(sku);
        }
    }
    return changed;
}

void Draft::takeCounts(const Warehouse &proposal) {
    for (auto &[sku, goods] : m_warehouse) {
        const Rules rules{goods, m_today};
        const Goods &proposed = proposal.at(sku);
        for (std::size_t index = 0; index < proposed.piles.size(); ++index) {
            const Pile &counted = proposed.piles[index];
            if (index == goods.piles.size())
                goods.piles.push_back({.reference = counted.reference,
                                       .shipment = counted.reference,
                                       .lot = counted.lot});
            Pile &pile = goods.piles[index];
            if (counted.handling != Handling::Counted || pile.eta)
                continue;
            restock(rules, pile, counted.shelves());
            pile.handling = Handling::Counted;
            pile.needsRecount = pile.needsRecount && counted.needsRecount;
        }
        if (proposed.version != goods.version)
            rules.fillBackorders();
    }
}

} // namespace allot::simulation

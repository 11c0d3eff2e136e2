#include "model.h"
#include "part_lines.h"

#include <algorithm>
#include <ranges>
#include <set>

namespace allot::simulation {
namespace {

using part_lines::readyOn;
using part_lines::Sequence;

void dropEmpty(Tote &tote) {
    for (auto &[sku, shares] : tote.picked)
        std::erase_if(shares, [](const auto &share) { return share.second == 0; });
    std::erase_if(tote.picked, [](const auto &shares) { return shares.second.empty(); });
}

/// Takes the units from the sources in turn, and refuses if they have too few.
Shares takeInTurn(const Sequence &sources, Units units) {
    Shares taken;
    for (const auto &[reference, most] : sources) {
        const Units some = std::min(units, most);
        if (some > 0)
            taken[reference] += some;
        units -= some;
    }
    refuseIf(units > 0, "more than is there");
    return taken;
}

Sequence sourcesOf(const RecordPick &command, const Rules &rules, const Demand &demand,
                   const Shares &picked) {
    Sequence sources;
    if (const auto *batch = std::get_if<BatchRef>(&command.source))
        return {{rules.pile(*batch).reference, 1'000'000'000}};
    if (const auto *place = std::get_if<RecordPick::AtLocation>(&command.source)) {
        Sequence beyond;
        for (const Pile *pile : rules.usablePiles()) {
            if (pile->eta || lower(pile->location) != lower(place->location))
                continue;
            sources.emplace_back(pile->reference, readyOn(rules, demand, pile->reference));
            beyond.emplace_back(pile->reference, pile->here - sources.back().second);
        }
        refuseIf(sources.empty(), "nothing is there");
        sources.insert(sources.end(), beyond.begin(), beyond.end());
        return sources;
    }
    sources = part_lines::readyOf(rules, demand);
    std::ranges::stable_partition(
        sources, [&](const auto &source) { return picked.contains(source.first); });
    return sources;
}

Shares unitsOnShelf(const Rules &rules, const Demand &demand, Quantity quantity) {
    refuseIf(checked(quantity, 1) > demand.open(), "more than is owed");
    Sequence sources = part_lines::readyOf(rules, demand);
    for (const Pile *pile : rules.pilesInOrder()) {
        if (!pile->eta && rules.canOffer(*pile))
            sources.emplace_back(pile->reference, rules.free(*pile));
    }
    return takeInTurn(sources, quantity.units());
}

int numberInId(const std::string &order) {
    return std::stoi(order.substr(order.find('-') + 1));
}

} // namespace

Tote *Draft::toteOf(const OrderId &order) {
    const auto found = m_door.totes.find(m_records.numberOf(order.text()));
    return found == m_door.totes.end() ? nullptr : &found->second;
}

bool Draft::dropStale(Tote &tote, const OrderId &order, const std::optional<Sku> &only) {
    const Tote before = tote;
    for (auto &[sku, shares] : tote.picked) {
        if (only && lower(only->text()) != sku)
            continue;
        const Rules rules = rulesFor(Sku{sku});
        const Demand *demand = rules.findDemand(order.text());
        for (auto &[reference, units] : shares)
            units = std::min(units, demand ? readyOn(rules, *demand, reference) : 0);
    }
    dropEmpty(tote);
    return tote != before;
}

void Draft::apply(const StartPicking &command) {
    m_hasMarked = true;
    Units ready = 0;
    for (const OrderId &order : command.orders) {
        Tote *tote = toteOf(order);
        refuseIf(tote && tote->picker.value_or(m_turn.user) != m_turn.user && !command.takesOver,
                 "another has it");
        Units open = 0;
        Units marked = 0;
        for (const auto &[rules, demand] : linesOf(order)) {
            open += demand.open();
            marked += part_lines::mark(rules, demand);
        }
        refuseIf(open == 0, "nothing is open");
        if (tote)
            dropStale(*tote, order);
        if (tote || marked > 0)
            m_door.totes[m_records.numberOf(order.text())].picker = m_turn.user;
        ready += marked;
    }
    refuseIf(ready == 0, "nothing is ready");
}

void Draft::apply(const RecordPick &command) {
    m_hasMarked = true;
    const Units units = checked(command.quantity, 0);
    const Tote *earlier = toteOf(command.order);
    refuseIf(command.needsOwnList && (!earlier || earlier->picker != m_turn.user), "not one's own");
    const Rules rules = rulesFor(command.sku);
    Demand &demand = rules.openDemand(command.order);
    for (const auto &[each, line] : linesOf(command.order)) {
        if (&line == &demand || (!earlier && !line.disturbed))
            part_lines::mark(each, line);
    }
    Tote &tote = m_door.totes[m_records.numberOf(command.order.text())];
    tote.picker = m_turn.user;
    dropStale(tote, command.order, command.sku);

    const std::string sku = lower(command.sku.text());
    Shares picked = tote.picked[sku];
    const Sequence sources = sourcesOf(command, rules, demand, picked);
    for (const auto &[reference, most] : sources)
        picked.erase(reference);
    picked.merge(takeInTurn(sources, units));
    refuseIf(sum(picked) > demand.open(), "more than the line wants");
    part_lines::holdPicked(rules, demand, picked);
    tote.picked[sku] = picked;
    dropEmpty(tote);
    if (!command.isRestMissing)
        return;
    for (const auto &[reference, held] : part_lines::readyOf(rules, demand)) {
        if (picked[reference] < held &&
            std::ranges::count(sources, reference, &Sequence::value_type::first) > 0)
            part_lines::empty(rules, demand, *rules.findPile(reference),
                              pickedFrom(sku, reference));
    }
}

Shares Draft::pickedFrom(const std::string &sku, const std::string &reference) const {
    Shares byOrder;
    for (const auto &[number, id] : m_records.orderIds()) {
        if (Tote tote = m_door.totes.contains(number) ? m_door.totes.at(number) : Tote{};
            tote.picked.contains(sku))
            byOrder[lower(id)] = tote.picked[sku][reference];
    }
    return byOrder;
}

void Draft::apply(const PutDown &command) {
    for (const OrderId &order : command.orders) {
        if (Tote *tote = toteOf(order); tote && tote->picker == m_turn.user)
            tote->picker.reset();
    }
}

void Draft::apply(const PutBack &command) {
    m_door.totes.erase(m_records.numberOf(command.order.text()));
    for (const auto &[rules, demand] : linesOf(command.order))
        part_lines::unmark(rules, demand);
}

Draft::Sending Draft::decide(const DispatchOrder &command) {
    const Tote *tote = toteOf(command.order);
    const bool hasPicks = tote && !tote->picked.empty();
    const bool goesByPicks = hasPicks && !command.asAllocated;
    Sending sending;
    refuseIf(hasPicks && !command.lines.empty(), "it has been picked");
    for (const auto &[sku, quantity] : command.lines) {
        const Rules rules = rulesFor(sku);
        const Demand &demand = rules.openDemand(command.order);
        refuseIf(demand.disturbed && !command.asAllocated, "the pick has changed");
        sending[lower(sku.text())] = unitsOnShelf(rules, demand, quantity);
    }
    if (!command.lines.empty())
        return sending;

    if (Tote copy = goesByPicks ? *tote : Tote{}; goesByPicks) {
        refuseIf(dropStale(copy, command.order), "the pick has changed");
        sending = {copy.picked.begin(), copy.picked.end()};
    }
    for (const auto &[rules, demand] : linesOf(command.order)) {
        const std::string sku = lower(rules.goods().sku);
        const Sequence ready = part_lines::readyOf(rules, demand);
        Units leaving = sum({ready.begin(), ready.end()});
        if (goesByPicks)
            leaving = sending.contains(sku) ? sum(*sending[sku]) : 0;
        else if (leaving > 0)
            sending[sku] = std::nullopt;
        refuseIf(!goesByPicks && demand.disturbed && !command.asAllocated, "the pick has changed");
        refuseIf(leaving < demand.open() && !command.partial, "not all of it");
    }
    refuseIf(sending.empty(), "nothing is ready");
    return sending;
}

void Draft::send(const DispatchOrder &command, const Sending &sending) {
    const int order = m_records.numberOf(command.order.text());
    const DispatchHeading heading = m_records.headingOf(command, m_warehouse, m_today);
    // Numbers may have gaps, so the product chooses them.
    const auto numbered = m_turn.dispatchNumbers.find(command.order);
    const std::int64_t number = numbered == m_turn.dispatchNumbers.end() ? 0 : numbered->second;
    for (const auto &[sku, named] : sending) {
        const Rules rules = rulesFor(Sku{sku});
        Demand &demand = rules.openDemand(command.order);
        if (named)
            part_lines::send(rules, demand, *named);
        for (const auto &[reference, units] :
             named ? *named : part_lines::sendReady(rules, demand)) {
            const Pile &pile = *rules.findPile(reference);
            const DispatchItem item{Sku{rules.goods().sku},
                                    rules.goods().settings.name,
                                    Quantity{units},
                                    {},
                                    BatchRef{reference},
                                    pile.lot,
                                    pile.expiry};
            m_door.parcels.push_back(
                {number, order, sku, pile, units, dispatchFact(heading, item), m_turn.entry});
        }
    }
    const bool isStillPicked =
        std::ranges::any_of(linesOf(command.order), [](const OrderLineOf &line) {
            return !line.demand.picking.empty() || line.demand.disturbed;
        });
    if (!isStillPicked || command.lines.empty())
        apply(PutBack{command.order});
}

void Draft::apply(const DispatchOrder &command) {
    send(command, decide(command));
}

std::vector<OrderId> Draft::readyOrders() {
    std::vector<OrderId> ready;
    for (const auto &[number, id] : m_records.orderIds()) {
        Units open = 0;
        Units canLeave = 0;
        for (const auto &[rules, demand] : linesOf(OrderId{id})) {
            const Sequence units = part_lines::readyOf(rules, demand);
            open += demand.open();
            canLeave += sum({units.begin(), units.end()});
        }
        if (open > 0 && canLeave == open)
            ready.emplace_back(id);
    }
    std::ranges::sort(ready, {}, [](const OrderId &id) { return numberInId(id.text()); });
    return ready;
}

void Draft::apply(const DispatchOrders &command) {
    std::set<int> seen;
    for (const OrderId &order : command.orders ? *command.orders : readyOrders()) {
        if (!seen.insert(m_records.numberOf(order.text())).second)
            continue;
        const DispatchOrder one{order, command.partial, command.carriage, command.asAllocated};
        Sending sending;
        try {
            sending = decide(one);
        } catch (const Refused &) {
            if (!command.passesOver)
                throw;
            continue;
        }
        send(one, sending);
    }
}

void Draft::apply(const ReturnGoods &command) {
    refuseIf(command.reason.empty(), "no reason");
    const int order = m_records.numberOf(command.order.text());
    const Rules rules = rulesFor(command.sku);
    std::vector<Parcel *> parcels;
    Units withCustomer = 0;
    for (Parcel &parcel : m_door.parcels) {
        if (parcel.order == order && parcel.sku == lower(command.sku.text()) &&
            !parcel.reversedBy && parcel.returned() < parcel.units &&
            command.batch.value_or(BatchRef{parcel.pile.reference}) ==
                BatchRef{parcel.pile.reference}) {
            parcels.push_back(&parcel);
            withCustomer += parcel.units - parcel.returned();
        }
    }
    Units left = checked(command.quantity, 1);
    refuseIf(left > withCustomer, "more than left");
    std::ranges::stable_sort(parcels, std::greater{}, &Parcel::dispatch);
    for (Parcel *parcel : parcels) {
        const Pile &first = parcels.front()->pile;
        const Pile &source = parcel->pile;
        refuseIf(command.quantity.units() < withCustomer && source.reference != first.reference &&
                     (source.lot != first.lot || source.expiry != first.expiry),
                 "of which lot?");
        const Units units = std::min(left, parcel->units - parcel->returned());
        if (units == 0)
            continue;
        left -= units;
        parcel->returns[m_turn.entry] = units;
        const std::string stem = "RET-" + std::to_string(parcel->dispatch);
        Pile &pile =
            rules.enter({BatchRef{rules.findPile(stem) ? rules.furtherReference(stem) : stem},
                         Quantity{units},
                         {},
                         source.expiry,
                         source.lot,
                         command.location.value_or(rules.findPile(source.reference)->location)});
        pile.handling = Handling::Received;
        pile.isReturned = true;
        pile.hold = command.restocks ? std::nullopt : std::optional{command.reason};
        rules.fillBackorders();
    }
    if (const Demand &demand = *rules.findDemand(command.order.text()); command.replaces)
        apply(AmendLine{command.order, command.sku,
                        Quantity{demand.total() - demand.cancelled} + command.quantity});
}

void Draft::apply(const ReverseDispatch &command) {
    refuseIf(command.reason.empty(), "no reason");
    m_hasReversed = true;
    std::map<std::string, Shares> units;
    int order = 0;
    for (Parcel &parcel : m_door.parcels) {
        if (parcel.dispatch != static_cast<std::int64_t>(command.dispatch))
            continue;
        refuseIf(parcel.reversedBy || parcel.returned() > 0, "it is void, or did leave");
        parcel.reversedBy = m_turn.entry;
        units[parcel.sku][parcel.pile.reference] = parcel.units;
        order = parcel.order;
    }
    refuseIf(units.empty(), "no such dispatch");
    for (const auto &[sku, shares] : units) {
        const Rules rules = rulesFor(Sku{sku});
        part_lines::takeBack(rules, *rules.findDemand(m_records.orderIds().at(order)), shares);
        rules.fillBackorders();
    }
}

} // namespace allot::simulation

#include "door.h"

#include "outcomes.h"

namespace allot::simulation {

Units Parcel::returned() const {
    Units total = 0;
    for (const auto &[by, some] : returns)
        total += some;
    return total;
}

void Door::remember(std::size_t entry, const Door &before) {
    for (auto &[order, tote] : totes) {
        if (!before.totes.contains(order))
            tote.openedBy = entry;
    }
    for (const auto &[order, tote] : before.totes) {
        if (!totes.contains(order))
            closedTotes[entry].emplace(order, tote);
    }
}

void Door::undo(std::size_t entry) {
    std::erase_if(totes, [&](const auto &tote) { return tote.second.openedBy == entry; });
    for (const auto &[order, tote] : closedTotes[entry])
        totes[order] = tote;
    std::erase_if(parcels, [&](const Parcel &parcel) { return parcel.entry == entry; });
    for (Parcel &parcel : parcels) {
        parcel.returns.erase(entry);
        if (parcel.reversedBy == entry)
            parcel.reversedBy.reset();
    }
}

void Door::addFacts(std::multiset<std::string> &facts,
                    const std::map<int, std::string> &orders) const {
    for (const Parcel &parcel : parcels) {
        if (!parcel.reversedBy)
            facts.insert(parcelFact(parcel.fact, parcel.dispatch, parcel.returned()));
    }
    for (const auto &[order, tote] : totes) {
        if (!orders.contains(order))
            continue;
        facts.insert(toteFact(orders.at(order), !tote.picker));
        for (const auto &[sku, shares] : tote.picked) {
            for (const auto &[reference, units] : shares)
                facts.insert(tickFact(orders.at(order), sku, reference, units));
        }
    }
}

void Door::requireTraceable(const Warehouse &warehouse,
                            const std::map<int, std::string> &orders) const {
    Shares untraced;
    for (const auto &[sku, goods] : warehouse) {
        for (const Pile &pile : goods.piles)
            untraced[sku + ' ' + pile.reference] += pile.gone;
        for (const Demand &demand : goods.demands) {
            for (const auto &[reference, units] : demand.gone)
                untraced[tickFact(demand.order, sku, reference, 0)] += units;
        }
    }
    for (const Parcel &parcel : parcels) {
        if (parcel.reversedBy)
            continue;
        require(parcel.returned() <= parcel.units, "More came back than left");
        untraced[parcel.sku + ' ' + parcel.pile.reference] -= parcel.units;
        untraced[tickFact(orders.at(parcel.order), parcel.sku, parcel.pile.reference, 0)] -=
            parcel.units;
    }
    for (const auto &[what, units] : untraced)
        require(units == 0, "What left cannot be traced to its customers: " + what);
}

std::string parcelFact(const std::string &ofDispatch, std::int64_t number, Units returned) {
    return ofDispatch + "no. " + std::to_string(number) + "|returned " + std::to_string(returned);
}

std::string toteFact(const std::string &order, bool isPutDown) {
    return "on a list|" + lower(order) + (isPutDown ? "|put down" : "");
}

std::string tickFact(const std::string &order, const std::string &sku, const std::string &reference,
                     Units units) {
    return lower("picked|" + order + '|' + sku + '|' + reference + '|') + std::to_string(units);
}

} // namespace allot::simulation

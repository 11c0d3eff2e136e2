#include "stocktakes.h"

#include "outcomes.h"
#include "rules.h"

#include <algorithm>
#include <ranges>

namespace allot::simulation {
namespace {

Units tickedOf(const Door &door, const Goods &goods, const Pile &pile) {
    Units ticked = 0;
    for (auto [order, tote] : door.totes)
        ticked += tote.picked[lower(goods.sku)][pile.reference];
    return ticked;
}

/// By location and lot.
std::map<std::pair<std::string, std::string>, Units> risesBetween(const Goods &before,
                                                                  const Goods &after) {
    std::map<std::pair<std::string, std::string>, Units> rises;
    for (const auto &[goods, sign] : {std::pair{&before, -1}, std::pair{&after, 1}}) {
        for (const Pile &pile : goods->piles) {
            for (const auto &[location, units] : pile.shelves())
                rises[{location, pile.lot}] += sign * units;
        }
    }
    return rises;
}

} // namespace

Stocktakes::Take *Stocktakes::newest(const std::string &name) {
    const auto found = std::ranges::find(m_takes.rbegin(), m_takes.rend(), name, &Take::name);
    return found == m_takes.rend() ? nullptr : &*found;
}

Stocktakes::Take &Stocktakes::open(const StocktakeName &name) {
    Take *take = newest(name.text());
    refuseIf(!take || take->closedBy, "no such stocktake is open");
    return *take;
}

bool Stocktakes::apply(const Command &command, std::size_t entry, const Warehouse &warehouse,
                       const Door &door) {
    if (const auto *start = std::get_if<StartStocktake>(&command)) {
        const Take *namesake = newest(start->name.text());
        refuseIf(namesake && !namesake->closedBy, "it is open");
        m_takes.push_back({start->name.text(), start->scope.prefix, entry});
    } else if (const auto *record = std::get_if<RecordCount>(&command)) {
        count(*record, entry, warehouse, door);
    } else if (const auto *post = std::get_if<PostStocktake>(&command)) {
        open(post->name).closedBy = entry;
    } else if (const auto *cancel = std::get_if<CancelStocktake>(&command)) {
        open(cancel->name).closedBy = entry;
    } else {
        return false;
    }
    return true;
}

void Stocktakes::count(const RecordCount &command, std::size_t entry, const Warehouse &warehouse,
                       const Door &door) {
    Take &take = open(command.name);
    const std::string &location = command.found.location;
    const std::string sku = lower(command.sku.text());
    refuseIf(!warehouse.contains(sku) || !location.starts_with(take.prefix), "not within it");

    Count count{entry, sku, location, command.lot.value(), checked(command.found.quantity, 0),
                {},    true};
    for (const Pile &pile : warehouse.at(sku).piles) {
        if (pile.eta || pile.lot != count.lot || !pile.shelves().contains(location))
            continue;
        const Units ticked = tickedOf(door, warehouse.at(sku), pile);
        count.difference -= std::max<Units>(pile.shelves().at(location) - ticked, 0);
        count.isExact = count.isExact && (pile.spread.empty() || ticked == 0);
        count.piles.push_back(pile.reference);
    }
    take.counts.push_back(count);
}

void Stocktakes::undo(std::size_t entry) {
    const auto isCount = [&](const Count &count) { return count.entry == entry; };
    const auto take = std::ranges::find_if(m_takes, [&](const Take &each) {
        return each.startedBy == entry || each.closedBy == entry ||
               std::ranges::any_of(each.counts, isCount);
    });
    if (take == m_takes.end())
        return;
    refuseIf(newest(take->name) != &*take, "its name is in use again");
    refuseIf(take->closedBy && take->closedBy != entry, "it is closed");
    take->closedBy.reset();
    std::erase_if(take->counts, isCount);
    if (take->startedBy == entry) {
        refuseIf(!take->counts.empty(), "it has counts");
        m_takes.erase(take);
    }
}

void Stocktakes::noteDisturbed(const std::string &sku) {
    for (Take &take : m_takes) {
        for (Count &count : take.counts)
            count.isExact = count.isExact && count.sku != sku;
    }
}

void Stocktakes::checkPosting(const PostStocktake &command, const Goods &before, const Goods &after,
                              const Door &door) const {
    const Take &take =
        *std::ranges::find(m_takes.rbegin(), m_takes.rend(), command.name.text(), &Take::name);
    std::map<std::pair<std::string, std::string>, Count> counts;
    for (const Count &count : take.counts) {
        if (count.sku == lower(before.sku))
            counts.insert_or_assign({count.location, count.lot}, count);
    }
    if (!std::ranges::all_of(counts | std::views::values, &Count::isExact))
        return;

    auto rises = risesBetween(before, after);
    for (const auto &[place, count] : counts) {
        Units surelyThere = 0;
        for (const Pile &pile : before.piles) {
            if (std::ranges::count(count.piles, pile.reference) > 0)
                surelyThere += std::max<Units>(
                    pile.shelves()[count.location] - tickedOf(door, before, pile), 0);
        }
        const Units rise = std::exchange(rises[place], 0);
        require(rise >= count.difference && rise <= std::max(count.difference, -surelyThere),
                "A counted location is off by another amount than its count");
    }
    for (const auto &[place, rise] : rises) {
        const bool mayFall = command.uncounted == PostStocktake::Uncounted::Zero &&
                             place.first.starts_with(take.prefix);
        require(rise == 0 || (rise < 0 && mayFall), "A location that was not counted has changed");
    }
}

} // namespace allot::simulation

#include "flexible_rules.h"

#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

namespace allot::simulation::flexible {
namespace {

constexpr int marginDays = 2;

Units unitsOn(const Shares &shares, const Pile &pile) {
    return shares.contains(pile.reference) ? shares.at(pile.reference) : 0;
}

void change(Shares &shares, const Pile &pile, Units units) {
    shares[pile.reference] += units;
    if (shares[pile.reference] == 0)
        shares.erase(pile.reference);
}

/// Backorders up to so many of the line's units on a pile, those being picked last.
Units giveUp(Demand &demand, const Pile &pile, Units units) {
    Units lost = 0;
    for (Shares *shares : {&demand.placed, &demand.picking}) {
        const Units share = std::clamp<Units>(units - lost, 0, unitsOn(*shares, pile));
        change(*shares, pile, -share);
        demand.disturbed = demand.disturbed || (share > 0 && shares == &demand.picking);
        lost += share;
    }
    demand.waiting += lost;
    demand.byHand = demand.byHand && (lost == 0 || !demand.held().empty());
    return lost;
}

/// The line's shares, the one that it would give up last first.
std::vector<std::pair<Shares *, const Pile *>> sharesByValue(const Rules &rules, Demand &demand) {
    std::vector<std::pair<Shares *, const Pile *>> ranked;
    for (const bool isExpired : {false, true}) {
        for (Shares *shares : {&demand.picking, &demand.placed}) {
            for (const Pile *pile : rules.pilesInOrder()) {
                if (rules.isExpired(*pile) == isExpired && shares->contains(pile->reference))
                    ranked.emplace_back(shares, pile);
            }
        }
    }
    return ranked;
}

/// A line, or only its backordered units if the rest must stay.
struct Want {
    Demand *demand;
    Shares has;
    Units units;
    Date needed;
    bool stays;
};

/// The pile that gives a line its next units, of these, which have one ETA and something free.
const Pile *nextOf(std::vector<const Pile *> piles, const Shares &free, const Want &want,
                   Units missing) {
    const Pile *first = piles.front();
    std::erase_if(piles, [&](const Pile *pile) {
        return pile->expiry != first->expiry || unitsOn(free, *pile) < missing;
    });
    std::ranges::stable_partition(
        piles, [&](const Pile *pile) { return want.has.contains(pile->reference); });
    return piles.empty() ? first : piles.front();
}

/// What the line would have of the piles that are due by one day and last until another.
Shares choose(const Rules &rules, Shares free, const Want &want, Date dueBy, Date leaving) {
    std::map<Day, std::vector<const Pile *>> byEta;
    for (const Pile *pile : rules.pilesInOrder()) {
        if (rules.due(*pile) <= dueBy && rules.lastDay(*pile) >= leaving)
            byEta[pile->eta].push_back(pile);
    }
    Shares chosen;
    const auto missing = [&] { return want.units - sum(chosen); };
    for (auto &[eta, piles] : byEta) {
        for (const Pile *pile : piles)
            change(chosen, *pile, std::min(missing(), unitsOn(want.has, *pile)));
        std::erase_if(piles, [&](const Pile *pile) { return unitsOn(free, *pile) == 0; });
        while (missing() > 0 && !piles.empty()) {
            const Pile *next = nextOf(piles, free, want, missing());
            change(chosen, *next, std::min(missing(), unitsOn(free, *next)));
            std::erase(piles, next);
        }
    }
    return chosen;
}

/// Of all the days on which the line could leave, the first on which it would have the most.
Shares chooseBest(const Rules &rules, const Shares &free, const Want &want) {
    std::set<Date> days{want.needed};
    for (const Pile *pile : rules.pilesInOrder())
        days.insert(std::max(want.needed, rules.due(*pile)));
    Shares best;
    for (const Date day : days) {
        if (Shares shares = choose(rules, free, want, day, day); sum(shares) > sum(best))
            best = std::move(shares);
    }
    return best;
}

class Server {
public:
    explicit Server(const Rules &rules) : m_rules(rules), m_piles(rules.pilesInOrder()) {
        std::vector<Demand *> demands = rules.queue();
        std::ranges::stable_partition(demands,
                                      [&](Demand *demand) { return rules.isOnExpired(*demand); });
        for (Demand *demand : demands)
            m_wants.push_back(wantOf(*demand));
    }

    void run() {
        while (round(&Server::serveIfShortOrLate) || round(&Server::bringForward)) {
        }
        for (Want &want : m_wants) {
            for (const auto &[reference, units] : want.has)
                want.demand->placed[reference] += units;
            want.demand->waiting = want.units - sum(want.has);
        }
    }

private:
    /// Takes what may move out of the line, until run() puts it back.
    Want wantOf(Demand &demand) const {
        for (const Pile *pile : m_piles) {
            if (m_rules.isExpired(*pile))
                giveUp(demand, *pile, demand.open());
        }
        const Date needed = m_rules.neededOn(demand);
        if (!demand.byHand && demand.picking.empty()) {
            const Units open = demand.open();
            return {&demand, std::exchange(demand.placed, {}), open, needed, false};
        }
        return {
            &demand, {}, demand.waiting, std::max(needed, m_rules.lastDue(demand.held())), true};
    }

    /// What lines leave in a round is free only in the next.
    bool round(bool (Server::*serve)(Want &)) {
        bool anyMoved = false;
        for (Want &want : m_wants)
            anyMoved = (this->*serve)(want) || anyMoved;
        m_left.clear();
        return anyMoved;
    }

    [[nodiscard]] Shares freeStock() const {
        Shares free;
        for (const Pile *pile : m_piles) {
            Units units = m_rules.free(*pile) - unitsOn(m_left, *pile);
            for (const Want &want : m_wants)
                units -= unitsOn(want.has, *pile);
            change(free, *pile, m_rules.canOffer(*pile) ? units : 0);
        }
        return free;
    }

    [[nodiscard]] bool canWait(const Want &want) const {
        return m_rules.lastDue(want.has) <= want.needed && m_rules.lasts(want.has, want.needed);
    }
    [[nodiscard]] bool isOnTime(const Want &want) const {
        return sum(want.has) == want.units && canWait(want);
    }

    void give(Want &want, const Shares &shares) {
        for (const Pile *pile : m_piles)
            change(m_left, *pile,
                   std::max<Units>(unitsOn(want.has, *pile) - unitsOn(shares, *pile), 0));
        want.has = shares;
    }

    bool serveIfShortOrLate(Want &want) {
        if (isOnTime(want))
            return false;
        const Shares best = chooseBest(m_rules, freeStock(), want);
        const bool isEnough = sum(best) == want.units && m_rules.lastDue(best) <= want.needed;
        if (!isEnough && want.needed == m_rules.neededOn(*want.demand) && makeWayFor(want))
            return true;
        const bool moves = best != want.has;
        give(want, best);
        return moves;
    }

    bool bringForward(Want &want) {
        if (want.stays || want.has.empty() || !isOnTime(want))
            return false;
        const Shares sooner =
            choose(m_rules, freeStock(), want, addDays(m_rules.lastDue(want.has), -1), want.needed);
        if (sum(sooner) < want.units)
            return false;
        give(want, sooner);
        return true;
    }

    /// The shares that could give way to the line: those needed last first, then those on later
    /// piles, then the newest.
    [[nodiscard]] std::vector<std::pair<Want *, const Pile *>> holdersBefore(const Want &want) {
        std::vector<std::pair<Want *, const Pile *>> holders;
        for (Want &other : m_wants) {
            if (other.stays || other.demand->terms.priority == Priority::Urgent || !canWait(other))
                continue;
            for (const Pile *pile : m_piles) {
                if (other.has.contains(pile->reference) && m_rules.due(*pile) <= want.needed)
                    holders.emplace_back(&other, pile);
            }
        }
        std::ranges::stable_sort(holders, std::greater{}, [](const auto &holder) {
            return std::tuple{holder.first->needed, holder.second->eta, holder.first->demand};
        });
        return holders;
    }

    bool makeWayFor(Want &want) {
        Shares free = freeStock();
        Shares inTime = choose(m_rules, free, want, want.needed, want.needed);
        const std::vector<Want> before = m_wants;
        for (const auto &[other, from] : holdersBefore(want)) {
            while (sum(inTime) < want.units && other->has.contains(from->reference)) {
                // The latest shipment that will do; of one day's, what the line itself leaves.
                const Pile *to = nullptr;
                Shares *source = nullptr;
                for (Shares *shares : {&free, &want.has}) {
                    for (const Pile *pile : m_piles) {
                        const Date due = m_rules.due(*pile);
                        if (shares->contains(pile->reference) && m_rules.canOffer(*pile) &&
                            due > want.needed && addDays(due, marginDays) <= other->needed &&
                            m_rules.lastDay(*pile) >= other->needed &&
                            (!to || due >= m_rules.due(*to)))
                            std::tie(to, source) = std::pair{pile, shares};
                    }
                }
                if (!to)
                    break;
                change(*source, *to, -1);
                change(other->has, *to, 1);
                change(other->has, *from, -1);
                change(inTime, *from, 1);
            }
        }
        if (sum(inTime) < want.units) {
            std::ranges::copy(before, m_wants.begin());
            return false;
        }
        give(want, inTime);
        return true;
    }

    const Rules &m_rules;
    std::vector<const Pile *> m_piles;
    std::vector<Want> m_wants;
    Shares m_left;
};

} // namespace

void place(const Rules &rules, Demand &demand) {
    Shares free;
    for (const Pile *pile : rules.pilesInOrder())
        change(free, *pile, rules.canOffer(*pile) ? rules.free(*pile) : 0);
    demand.placed =
        chooseBest(rules, free, {&demand, {}, demand.waiting, rules.neededOn(demand), false});
    demand.waiting -= sum(demand.placed);
}

void serve(const Rules &rules) {
    Server{rules}.run();
}

void amend(const Rules &rules, Demand &demand, Units open) {
    const Units more = open - demand.open();
    if (more > 0 && demand.byHand && demand.picking.empty() && demand.waiting == 0 &&
        demand.placed.size() == 1) {
        const Pile &chosen = *rules.findPile(demand.placed.begin()->first);
        if (rules.takesLines(chosen) && rules.free(chosen) >= more)
            return change(demand.placed, chosen, more);
    }
    demand.disturbed = demand.disturbed || (more > 0 && !demand.picking.empty());
    demand.waiting += more;
    for (auto shares = sharesByValue(rules, demand); demand.waiting < 0; shares.pop_back()) {
        const auto &[from, pile] = shares.back();
        giveUp(demand, *pile, std::min(-demand.waiting, unitsOn(*from, *pile)));
    }
}

void evict(const Rules &rules, const Pile &pile, Units room) {
    std::vector<Demand *> demands = rules.queue();
    std::ranges::reverse(demands);
    std::ranges::stable_sort(demands, {}, [](const Demand *demand) {
        return std::pair{!demand->picking.empty(), demand->byHand};
    });
    Units missing = pile.here - rules.free(pile) - room;
    for (Demand *demand : demands)
        missing -= giveUp(*demand, pile, std::max<Units>(missing, 0));
}

void takePlace(const Rules &rules, Demand &demand, Demand &other) {
    Place place{.byHand = true};
    Units left = demand.open();
    for (const Pile *pile : rules.usablePiles()) {
        if (!other.held().contains(pile->reference))
            continue;
        const Units room = rules.free(*pile) + unitsOn(demand.held(), *pile);
        const Units share = std::min(left, room + unitsOn(other.held(), *pile));
        giveUp(other, *pile, std::max<Units>(share - room, 0));
        const Units picked = std::min(share, unitsOn(demand.picking, *pile));
        change(place.picking, *pile, picked);
        change(place.placed, *pile, share - picked);
        left -= share;
    }
    refuseIf(left == demand.open(), "the other line has no place that would do");

    const Shares taken = place.held();
    for (const auto &[shares, pile] : sharesByValue(rules, demand)) {
        const Units kept =
            taken.contains(pile->reference) ? 0 : std::min(left, unitsOn(*shares, *pile));
        change(shares == &demand.picking ? place.picking : place.placed, *pile, kept);
        left -= kept;
    }
    place.disturbed = demand.disturbed || sum(place.picking) < sum(demand.picking);
    static_cast<Place &>(demand) = place;
    demand.waiting = left;
}

} // namespace allot::simulation::flexible

#include "rules.h"

#include "flexible_rules.h"

#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

namespace allot::simulation {
namespace {

constexpr Date longAgo = std::chrono::year{1900} / 1 / 1;
constexpr Date never = std::chrono::year{9999} / 1 / 1;

} // namespace

void refuseIf(bool condition, const char *why) {
    if (condition)
        throw Refused{why};
}

Units checked(Quantity quantity, Units least) {
    refuseIf(quantity.units() < least || quantity.units() > 1'000'000'000, "quantity out of range");
    return quantity.units();
}

void checkBarcodes(const Warehouse &warehouse) {
    std::set<std::string> seen;
    for (const auto &[sku, goods] : warehouse) {
        for (const Barcode &barcode : goods.settings.barcodes)
            refuseIf(!seen.insert(lower(barcode.text())).second, "the barcode is taken");
    }
}

Pile *Rules::findPile(const std::string &reference) const {
    const std::string key = lower(reference);
    for (Pile &pile : m_goods.piles) {
        if (pile.reference.size() == key.size() && lower(pile.reference) == key)
            return &pile;
    }
    return nullptr;
}

Demand *Rules::findDemand(const std::string &order) const {
    const std::string key = lower(order);
    for (Demand &demand : m_goods.demands) {
        if (lower(demand.order) == key)
            return &demand;
    }
    return nullptr;
}

Pile &Rules::pile(const BatchRef &reference) const {
    Pile *found = findPile(reference.text());
    refuseIf(!found, "no such batch");
    return *found;
}

Demand &Rules::openDemand(const OrderId &order) const {
    Demand *found = findDemand(order.text());
    refuseIf(!found || found->open() == 0, "no such open line");
    return *found;
}

Units Rules::free(const Pile &pile) const {
    Units units = pile.here;
    for (const Demand &demand : m_goods.demands) {
        for (const Shares *shares : {&demand.placed, &demand.picking})
            units -= shares->contains(pile.reference) ? shares->at(pile.reference) : 0;
    }
    return units;
}

bool Rules::isExpired(const Pile &pile) const {
    const Date arrival = std::max(pile.eta.value_or(m_today), m_today);
    return pile.expiry.value_or(never) < arrival;
}

bool Rules::takesLines(const Pile &pile) const {
    return !pile.hold && !isExpired(pile);
}

bool Rules::canLeave(const std::string &reference) const {
    const Pile &pile = *findPile(reference);
    return !pile.eta && !isExpired(pile);
}

bool Rules::isOnExpired(const Demand &demand) const {
    return std::ranges::any_of(
        demand.held(), [&](const auto &share) { return isExpired(*findPile(share.first)); });
}

Promise Rules::promiseOf(const Demand &demand) const {
    if (demand.waiting > 0 || isOnExpired(demand))
        return {Promise::Kind::Short};
    Date last = longAgo;
    for (const auto &[reference, units] : demand.held())
        last = std::max(last, findPile(reference)->eta.value_or(longAgo));
    if (last == longAgo)
        return {Promise::Kind::Now};
    return last < m_today ? Promise{Promise::Kind::Overdue} : Promise{Promise::Kind::OnDate, last};
}

bool Rules::wasHandled(const Pile &pile) const {
    bool handled =
        pile.gone > 0 || pile.handling == Handling::Received || pile.handling == Handling::Counted;
    for (const Demand &demand : m_goods.demands)
        handled = handled || (!demand.picking.empty() && demand.held().contains(pile.reference));
    return handled && !pile.eta;
}

bool Rules::isFlexible() const {
    return m_goods.settings.rule == AllocationRule::Flexible;
}

Date Rules::neededOn(const Demand &demand) const {
    return std::max(demand.terms.neededBy.value_or(m_today), m_today);
}

Date Rules::due(const Pile &pile) const {
    return pile.eta ? std::max(*pile.eta, addDays(m_today, -1)) : addDays(m_today, -2);
}

Date Rules::lastDue(const Shares &shares) const {
    Date last = longAgo;
    for (const auto &[reference, units] : shares)
        last = std::max(last, due(*findPile(reference)));
    return last;
}

Date Rules::lastDay(const Pile &pile) const {
    const int shelfLife = m_goods.settings.shelfLifeDays;
    return pile.expiry && (isFlexible() || shelfLife > 0) ? addDays(*pile.expiry, -shelfLife)
                                                          : never;
}

bool Rules::lasts(const Shares &shares, Date needed) const {
    return std::ranges::all_of(shares, [&](const auto &share) {
        return lastDay(*findPile(share.first)) >= std::max(needed, lastDue(shares));
    });
}

bool Rules::canOffer(const Pile &pile) const {
    return takesLines(pile) && lastDay(pile) >= std::max(due(pile), m_today);
}

std::vector<const Pile *> Rules::pilesInOrder() const {
    std::vector<const Pile *> piles;
    for (const Pile &pile : m_goods.piles) {
        if (pile.here > 0)
            piles.push_back(&pile);
    }
    std::ranges::stable_sort(piles, {}, [](const Pile *pile) {
        return std::tuple{pile->eta.value_or(longAgo), pile->expiry.value_or(never)};
    });
    return piles;
}

std::vector<const Pile *> Rules::usablePiles() const {
    std::vector<const Pile *> piles = pilesInOrder();
    std::erase_if(piles, [&](const Pile *pile) { return !takesLines(*pile); });
    return piles;
}

void Rules::place(Demand &demand) const {
    if (isFlexible())
        return flexible::place(*this, demand);
    const std::vector<const Pile *> piles = usablePiles();
    for (const Pile *pile : piles) {
        if (free(*pile) >= demand.waiting && lasts({{pile->reference, 1}}, neededOn(demand)))
            return putOn(demand, *pile, demand.waiting);
    }
    if (!m_goods.settings.splitsLines)
        return;
    // It is cut for the first day on which it could leave.
    for (const Pile *last : piles) {
        const Date leaving = std::max(neededOn(demand), due(*last));
        const Demand waiting = demand;
        for (const Pile *pile : piles) {
            const Units part = std::min(free(*pile), demand.waiting);
            if (part > 0 && due(*pile) <= leaving && lastDay(*pile) >= leaving)
                putOn(demand, *pile, part);
        }
        if (demand.waiting == 0)
            return;
        demand = waiting;
    }
}

void Rules::putOn(Demand &demand, const Pile &pile, Units units) {
    demand.placed[pile.reference] += units;
    demand.cut.push_back(pile.reference);
    demand.waiting -= units;
}

std::string Rules::furtherReference(const std::string &reference,
                                    const std::vector<std::string> &reserved) const {
    for (int number = 2;; ++number) {
        std::string name = reference + "/" + std::to_string(number);
        if (!findPile(name) && std::ranges::count(reserved, lower(name)) == 0)
            return name;
    }
}

void Rules::checkLineSize(Quantity quantity) const {
    refuseIf(m_goods.settings.isRetired, "it is retired");
    const auto &limit = m_goods.settings.orderLimit;
    refuseIf(checked(quantity, 1) > limit.value_or(quantity).units(), "above the order limit");
}

Pile &Rules::enter(const Advice &advice) const {
    return m_goods.piles.emplace_back(Pile{advice.reference.text(), advice.reference.text(),
                                           checked(advice.quantity, 1), 0, advice.eta,
                                           advice.expiry, advice.lot, advice.location});
}

void Rules::takeOff(Demand &demand) {
    if (demand.held().empty())
        return;
    Place &place = demand;
    demand.left = place;
    demand.waiting = demand.open();
    place = {.disturbed = place.disturbed || !place.picking.empty()};
}

void Rules::cancel(Demand &demand) {
    takeOff(demand);
    demand.cancelled = std::exchange(demand.waiting, 0);
}

void Rules::amend(Demand &demand, Units total) const {
    const Units open = total - sum(demand.gone);
    refuseIf(open <= 0, "no more than has left");
    if (isFlexible())
        return flexible::amend(*this, demand, open);
    if (demand.waiting > 0)
        demand.waiting = std::max<Units>(open - sum(demand.held()), 0);
    while (demand.waiting == 0 && open != demand.open()) {
        const Pile &last = *findPile(demand.cut.back());
        const Units more = open - demand.open();
        if (more > 0 && (!takesLines(last) || more > free(last))) {
            takeOff(demand);
            break;
        }
        const bool isPicked = !demand.placed.contains(last.reference);
        Shares &shares = isPicked ? demand.picking : demand.placed;
        demand.disturbed = demand.disturbed || isPicked;
        shares[last.reference] += more;
        if (shares[last.reference] <= 0) {
            shares.erase(last.reference);
            demand.cut.pop_back();
        }
    }
    if (demand.held().empty())
        demand.waiting = open;
}

std::vector<Demand *> Rules::queue() const {
    std::vector<Demand *> demands;
    for (const Priority priority : {Priority::Urgent, Priority::Normal}) {
        for (Demand &demand : m_goods.demands) {
            if (demand.terms.priority == priority)
                demands.push_back(&demand);
        }
    }
    return demands;
}

void Rules::evict(const Pile &pile, Units room) const {
    if (isFlexible())
        return flexible::evict(*this, pile, room);
    std::vector<Demand *> demands = queue();
    std::ranges::reverse(demands);
    std::ranges::stable_partition(demands, [](Demand *demand) { return demand->picking.empty(); });
    for (Demand *demand : demands) {
        if (pile.here - free(pile) > room && demand->held().contains(pile.reference))
            takeOff(*demand);
    }
}

void Rules::resize(Pile &pile, Units here) const {
    refuseIf(here < 0, "below what has left");
    pile.here = here;
    checked(Quantity{here + pile.gone}, 0);
    evict(pile, here);
}

void Rules::replaceExpired() const {
    for (bool anyMoved = true; std::exchange(anyMoved, false);) {
        for (Demand *demand : queue()) {
            if (!isOnExpired(*demand) || demand->byHand || !demand->picking.empty())
                continue;
            const Demand stranded = *demand;
            takeOff(*demand);
            place(*demand);
            if (demand->waiting > 0)
                *demand = stranded;
            else
                anyMoved = true;
        }
    }
}

void Rules::serveWhole() const {
    for (Demand &demand : m_goods.demands) {
        const bool mayMove = !demand.byHand && demand.picking.empty() && !isOnExpired(demand);
        if ((demand.waiting > 0 && demand.picking.empty()) ||
            (mayMove && !lasts(demand.placed, neededOn(demand))))
            takeOff(demand);
    }
    replaceExpired();
    for (Demand *demand : queue()) {
        if (demand->waiting > 0)
            place(*demand);
    }
}

bool Rules::followLots() const {
    const std::vector<Pile> before = m_goods.piles;
    for (Pile &pile : m_goods.piles) {
        if (pile.here == 0 || (pile.hold && !pile.isHeldForLot))
            continue;
        pile.isHeldForLot = m_goods.heldLots.contains(pile.lot);
        pile.hold.reset();
        if (pile.isHeldForLot) {
            pile.hold = m_goods.heldLots.at(pile.lot);
            evict(pile, 0);
        }
    }
    return m_goods.piles != before;
}

void Rules::fillBackorders() const {
    followLots();
    if (isFlexible())
        flexible::serve(*this);
    else
        serveWhole();
    for (Demand *demand : queue()) {
        // A line that is back where it was has not moved.
        const std::optional<Place> left = std::exchange(demand->left, std::nullopt);
        if (left && left->held() == demand->held()) {
            const bool byHand = demand->byHand || left->byHand;
            static_cast<Place &>(*demand) = *left;
            demand->byHand = byHand;
        }
    }
}

} // namespace allot::simulation
